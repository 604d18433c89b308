/** The model as a Markov process with a free top boundary, and the law of its μ. */
@NullMarked
package uturn.engine.random;

import org.jspecify.annotations.NullMarked;
