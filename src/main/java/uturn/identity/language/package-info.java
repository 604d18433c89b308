/**
 * What the language of claims means. docs/claims.md describes it.
 *
 * <pre>
 * Lines ─ Resolver ─▸ ResolvedClaim, a typed tree ─ Expansion ─▸ an Equation for each case
 * </pre>
 *
 * <p>Each node of the tree gives one kind of thing: a {@code Value}, a {@code Condition}, an {@code Element} of the group or
 * {@code Entries} of a list. From there a claim is a law like any other. Nothing here is ever compiled or run as code.
 */
@NullMarked
package uturn.identity.language;

import org.jspecify.annotations.NullMarked;
