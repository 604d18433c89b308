/** What all view models share: the session and its jobs. View models hold what the window shows, and need no screen. */
@NullMarked
package uturn.ui.model;

import org.jspecify.annotations.NullMarked;
