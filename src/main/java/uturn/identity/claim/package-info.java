/**
 * Identities that users type. docs/claims.md describes the language.
 *
 * <pre>
 * text ─ Lexer ─▸ tokens ─ ClaimParser ─▸ ParsedClaim ─┬─ ClaimTex ──▸ the typeset form
 *                                                      └─ Expansion ─▸ an Equation for each case
 * </pre>
 *
 * <p>From there a claim is a law like any other. Nothing here is ever compiled or run as code.
 */
@NullMarked
package uturn.identity.claim;

import org.jspecify.annotations.NullMarked;
