/** The view models of the Identities tab. */
@NullMarked
package uturn.ui.model.identities;

import org.jspecify.annotations.NullMarked;
