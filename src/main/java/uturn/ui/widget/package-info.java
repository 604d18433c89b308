/** Controls that JavaFX lacks. */
@NullMarked
package uturn.ui.widget;

import org.jspecify.annotations.NullMarked;
