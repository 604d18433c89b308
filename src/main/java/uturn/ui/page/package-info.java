/** What the tabs share: their frame, the Export menu, and the dialogs. */
@NullMarked
package uturn.ui.page;

import org.jspecify.annotations.NullMarked;
