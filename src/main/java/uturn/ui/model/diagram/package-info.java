/** The Diagram tab, with no screen. */
@NullMarked
package uturn.ui.model.diagram;

import org.jspecify.annotations.NullMarked;
