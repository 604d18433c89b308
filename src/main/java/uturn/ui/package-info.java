/** The window: FXML views and thin controllers. */
@NullMarked
package uturn.ui;

import org.jspecify.annotations.NullMarked;
