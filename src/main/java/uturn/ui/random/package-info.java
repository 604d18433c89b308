/** The Random tab. */
@NullMarked
package uturn.ui.random;

import org.jspecify.annotations.NullMarked;
