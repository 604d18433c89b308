/** What the window holds: a worksheet or a lecture, and perhaps a lesson that is followed in front of it. */
@NullMarked
package uturn.ui.model.document;

import org.jspecify.annotations.NullMarked;
