/**
 * Why an identity holds, state by state: the states of all its terms, in groups within which the two sides agree.
 *
 * <pre>
 * Equation ─ Summand.all ─▸ every state ─ Grouping ─▸ an Explanation, in Groups ─ Weighing ─▸ what is left to check by hand
 * </pre>
 */
@NullMarked
package uturn.identity.explain;

import org.jspecify.annotations.NullMarked;
