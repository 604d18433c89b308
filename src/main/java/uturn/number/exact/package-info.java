/**
 * Exact numbers, and {@link uturn.number.exact.Field}, which every arithmetic of the program implements. An algorithm is
 * written once against that interface. It then runs exactly, on balls of any precision, in double precision, or on
 * rational functions.
 */
@NullMarked
package uturn.number.exact;

import org.jspecify.annotations.NullMarked;
