/** Rational functions of many variables, kept as far factored as is known, and their printed form. */
@NullMarked
package uturn.number.symbolic;

import org.jspecify.annotations.NullMarked;
