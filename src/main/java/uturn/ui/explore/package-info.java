/** The Explore tab. */
@NullMarked
package uturn.ui.explore;

import org.jspecify.annotations.NullMarked;
