/** Every picture, laid out once as shapes. The screen and all exports draw these same shapes. */
@NullMarked
package uturn.figure;

import org.jspecify.annotations.NullMarked;
