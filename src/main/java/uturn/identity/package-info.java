/** The paper's statements as equations between sums of states, and the verdicts on them. */
@NullMarked
package uturn.identity;

import org.jspecify.annotations.NullMarked;
