/** The view model of the Random tab. */
@NullMarked
package uturn.ui.model.random;

import org.jspecify.annotations.NullMarked;
