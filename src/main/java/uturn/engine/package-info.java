/** Everything that is read off the states without listing them. See docs/architecture.md for the algorithms. */
@NullMarked
package uturn.engine;

import org.jspecify.annotations.NullMarked;
