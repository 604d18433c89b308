/** The paper's formulas. {@link uturn.model.weight.Cell} holds every weight table, and is the place to start reading. */
@NullMarked
package uturn.model.weight;

import org.jspecify.annotations.NullMarked;
