/** The statements of the paper, one law to a file, and the proofs that can be replayed. */
@NullMarked
package uturn.identity.paper;

import org.jspecify.annotations.NullMarked;
