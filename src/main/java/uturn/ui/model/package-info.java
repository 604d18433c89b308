/** View models. They hold what the window shows, and need no screen. */
@NullMarked
package uturn.ui.model;

import org.jspecify.annotations.NullMarked;
