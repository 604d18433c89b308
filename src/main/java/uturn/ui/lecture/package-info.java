/** Lectures and their tasks: the strip of steps, and the controls with which a task is set, done and marked. */
@NullMarked
package uturn.ui.lecture;

import org.jspecify.annotations.NullMarked;
