/** q, s, ν, t and the xᵢ, and the weights as numbers once these are put in. */
@NullMarked
package uturn.model.parameter;

import org.jspecify.annotations.NullMarked;
