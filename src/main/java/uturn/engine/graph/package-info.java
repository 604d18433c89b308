/** Layered graphs whose routes are states, and all that is read off one: counts, sums and the heaviest routes. */
@NullMarked
package uturn.engine.graph;

import org.jspecify.annotations.NullMarked;
