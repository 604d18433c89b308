/** The Diagram tab. */
@NullMarked
package uturn.ui.diagram;

import org.jspecify.annotations.NullMarked;
