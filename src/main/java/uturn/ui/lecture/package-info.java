/** Preparing a lecture: the strip of its steps, and its file. */
@NullMarked
package uturn.ui.lecture;

import org.jspecify.annotations.NullMarked;
