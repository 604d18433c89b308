/** Solves the Yang–Baxter equation for the weights of an R vertex. */
@NullMarked
package uturn.identity.solve;

import org.jspecify.annotations.NullMarked;
