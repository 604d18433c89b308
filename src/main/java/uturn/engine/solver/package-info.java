/** f by the fastest engine that applies. This is the only package that uses the paper's theorems to compute. */
@NullMarked
package uturn.engine.solver;

import org.jspecify.annotations.NullMarked;
