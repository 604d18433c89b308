/** The view models of the Explore tab. */
@NullMarked
package uturn.ui.model.explore;

import org.jspecify.annotations.NullMarked;
