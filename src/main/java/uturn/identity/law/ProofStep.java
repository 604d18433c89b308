package uturn.identity.law;

import uturn.number.expression.Expr;

/** One step of a proof. The equation's left side is what it draws, and its right side is the step before times a factor. */
public record ProofStep(String reason, Expr factor, Equation equation) {}
