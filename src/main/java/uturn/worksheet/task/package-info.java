/** Checks what a reader did about the task of a step, and works out its solution. */
@NullMarked
package uturn.worksheet.task;

import org.jspecify.annotations.NullMarked;
