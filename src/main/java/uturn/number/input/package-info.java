/** Numbers as users type them, or paste them from other systems. */
@NullMarked
package uturn.number.input;

import org.jspecify.annotations.NullMarked;
