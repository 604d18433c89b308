/** How the paper's recursions determine f: step by step from a single state, and for every σ at once. */
@NullMarked
package uturn.engine.derive;

import org.jspecify.annotations.NullMarked;
