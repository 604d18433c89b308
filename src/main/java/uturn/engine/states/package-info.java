/** Builds the graph of the states of a lattice or a diagram. Nothing here assumes a theorem of the paper. */
@NullMarked
package uturn.engine.states;

import org.jspecify.annotations.NullMarked;
