/** What a statement is: an equation between sums over states, for each of its cases. */
@NullMarked
package uturn.identity.law;

import org.jspecify.annotations.NullMarked;
