/** Sums of f over all lengths at once, modulo a prime. */
@NullMarked
package uturn.engine.length;

import org.jspecify.annotations.NullMarked;
