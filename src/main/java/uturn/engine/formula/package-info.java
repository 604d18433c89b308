/** f and the weights of states as formulas in the parameters. */
@NullMarked
package uturn.engine.formula;

import org.jspecify.annotations.NullMarked;
