/** All that the user has set and all that is on show, as one immutable value, and its undo steps. */
@NullMarked
package uturn.worksheet;

import org.jspecify.annotations.NullMarked;
