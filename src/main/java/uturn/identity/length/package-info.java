/** Decides a linear relation between lattices for every L and μ at once. */
@NullMarked
package uturn.identity.length;

import org.jspecify.annotations.NullMarked;
