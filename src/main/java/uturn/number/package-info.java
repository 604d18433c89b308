/**
 * Arithmetic. An algorithm is written once against {@link Field}, and then runs exactly, in
 * apfloat with an error bound, in double precision with an error bound, or on rational functions.
 */
@NullMarked
package uturn.number;

import org.jspecify.annotations.NullMarked;
