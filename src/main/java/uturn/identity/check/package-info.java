/** Verdicts on any statement, for one case or for all. */
@NullMarked
package uturn.identity.check;

import org.jspecify.annotations.NullMarked;
