/** Numbers as text for people: rounded decimals, counts, subscripts and brackets. */
@NullMarked
package uturn.number.text;

import org.jspecify.annotations.NullMarked;
