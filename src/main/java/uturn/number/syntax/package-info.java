/**
 * The one reader of numbers, cells and claims.
 *
 * <pre>
 * typed text ─ Respelling ─▸ ASCII ─ Lexer ─▸ tokens ─ Parser ─▸ Phrase ─┬─ FormulaResolver ─▸ Expr, for a number or a cell
 *                                                     └ Ambiguities      └─ the Resolver of claims
 * </pre>
 *
 * <p>A {@link uturn.number.syntax.Dialect} says which of the three is being read. Nothing here is ever run as code.
 */
@NullMarked
package uturn.number.syntax;

import org.jspecify.annotations.NullMarked;
