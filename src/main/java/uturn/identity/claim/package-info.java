/** The claims that users type and keep, and finding the coefficients that they leave open. */
@NullMarked
package uturn.identity.claim;

import org.jspecify.annotations.NullMarked;
