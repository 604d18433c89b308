/** All that the user has set, as one immutable value: how it is read, edited and saved. */
@NullMarked
package uturn.worksheet;

import org.jspecify.annotations.NullMarked;
