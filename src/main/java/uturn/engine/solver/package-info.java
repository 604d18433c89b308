/** f by the fastest engine that applies. The recursion assumes the paper's theorems, as {@code engine.derive} does. */
@NullMarked
package uturn.engine.solver;

import org.jspecify.annotations.NullMarked;
