/** The user's lecture, and any view as a slide or a thumbnail. */
@NullMarked
package uturn.ui.model.lecture;

import org.jspecify.annotations.NullMarked;
