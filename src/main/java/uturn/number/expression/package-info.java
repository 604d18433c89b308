/** Formulas as trees: how they are read, evaluated in any field, and printed. */
@NullMarked
package uturn.number.expression;

import org.jspecify.annotations.NullMarked;
