/** The Identities tab. */
@NullMarked
package uturn.ui.identities;

import org.jspecify.annotations.NullMarked;
