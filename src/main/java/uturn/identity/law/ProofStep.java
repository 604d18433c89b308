package uturn.identity.law;

import java.util.Optional;
import uturn.model.diagram.Patch;
import uturn.number.expression.Expr;

/**
 * One step of a proof. The equation's left side is what it draws, and its right side is the step before times a factor.
 *
 * @param patch where the two differ. The first step and the conclusion have none.
 */
public record ProofStep(String reason, Expr factor, Equation equation, Optional<Patch> patch) {}
