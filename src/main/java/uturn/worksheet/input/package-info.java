/** The fields of a worksheet as they were typed, and what they mean. */
@NullMarked
package uturn.worksheet.input;

import org.jspecify.annotations.NullMarked;
