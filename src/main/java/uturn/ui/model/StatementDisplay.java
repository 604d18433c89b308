package uturn.ui.model;

import java.util.List;
import java.util.Optional;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.lattice.EquationPicture;
import uturn.figure.lattice.LatticePicture;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.check.Verdict;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.ProofStep;
import uturn.identity.law.ProvedLaw;
import uturn.identity.law.Statement;
import uturn.model.boundary.Boundary;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.worksheet.Worksheet;

/** Works out what is shown of a statement: its two sides, a step of its proof, or why it says nothing here. */
final class StatementDisplay {
    private static final int DIGITS = 12;

    private final Context context;
    private final Worksheet.Shown shown;
    private final Statement statement;
    private final Boundary boundary;
    private final StateSums sums = new StateSums();

    StatementDisplay(Context context, Worksheet.Shown shown) {
        this.context = context;
        this.shown = shown;
        statement = shown.statement();
        boundary = context.boundary();
    }

    Display build() {
        Optional<Case> found = statement.nearest(boundary, shown.index(), shown.labels());
        if (found.isEmpty()) {
            int needed = statement.leastN(boundary.n()).orElseThrow();
            return unmet(
                    found,
                    new Law.Unmet(
                            "This relation needs n ≥ " + needed + ".", boundary.resize(needed, boundary.columns())));
        }
        Case at = found.get();
        Optional<Law.Unmet> unmet = statement.law().unmet(at);
        if (unmet.isPresent()) {
            return unmet(found, unmet.get());
        }
        if (shown.mode() == Worksheet.Mode.PROOF && statement.law() instanceof ProvedLaw law) {
            return proofStep(at, law.proof(at));
        }
        return bothSides(at, statement.law().equation(at), "", statement.law().advice(), 0);
    }

    private Display bothSides(Case at, Equation equation, String prefix, String reason, int steps) {
        Comparison comparison = Comparison.of(equation, context.calculator(), sums);
        EquationPicture picture = new EquationPicture(equation, comparison, context.brief(), sums);
        List<String> values = comparison
                .sides()
                .map(sides -> List.of(
                        line("left", sides.left()),
                        line("right", sides.right()),
                        line("difference", sides.difference())))
                .orElse(List.of());
        return display(
                Optional.of(at),
                statement.law() instanceof LocalLaw ? picture.states() : picture.terms(),
                new Display.Caption(
                        Optional.of(comparison.verdict()),
                        prefix + phrase(comparison),
                        pole(comparison).orElse(reason),
                        values,
                        Optional.empty()),
                steps);
    }

    private Display proofStep(Case at, List<ProofStep> steps) {
        int index = Math.max(0, Math.min(steps.size() - 1, shown.step()));
        ProofStep step = steps.get(index);
        String count = "Step " + (index + 1) + " of " + steps.size();
        if (index == steps.size() - 1) {
            return bothSides(at, step.equation(), count + " · ", step.reason(), steps.size());
        }
        Comparison comparison = Comparison.of(step.equation(), context.calculator(), sums);
        // The first step has none before it to be equal to.
        Optional<Verdict> verdict = Optional.of(comparison.verdict()).filter(found -> index > 0 || !found.holds());
        String factor = step.factor().equals(Expr.of(1)) ? "" : step.factor().tex() + "\\times";
        List<String> values = comparison
                .sides()
                .map(sides -> List.of(line("this step", sides.left()), factor + line("step before", sides.right()))
                        .subList(0, index == 0 ? 1 : 2))
                .orElse(List.of());
        return display(
                Optional.of(at),
                new EquationPicture(step.equation(), comparison, context.brief(), sums).left(),
                new Display.Caption(
                        verdict,
                        count + (verdict.isEmpty() ? "" : " · " + phrase(comparison)),
                        step.reason()
                                + pole(comparison)
                                        .map(sentence -> " " + sentence)
                                        .orElse(""),
                        values,
                        Optional.empty()),
                steps.size());
    }

    private Display unmet(Optional<Case> at, Law.Unmet unmet) {
        Figure lattice = LatticePicture.labelled(boundary.n(), boundary.columns())
                .entries(boundary.sigma())
                .exits(boundary.mu())
                .figure();
        return display(
                at,
                new Figure(lattice.marks(), List.of(), lattice.bounds()),
                new Display.Caption(
                        Optional.of(Verdict.NOT_APPLICABLE),
                        Verdict.NOT_APPLICABLE.phrase(0),
                        unmet.reason(),
                        List.of(),
                        Optional.of(unmet.nearest())),
                0);
    }

    private Display display(Optional<Case> at, Figure figure, Display.Caption caption, int steps) {
        List<String> tex = at.map(statement.law()::tex).orElse(List.of());
        // Typeset here, off the window's thread.
        tex.forEach(Typeset::of);
        return new Display(shown, at, tex, figure, caption, steps);
    }

    private String phrase(Comparison comparison) {
        return comparison.verdict().phrase(context.setup().digits());
    }

    private static Optional<String> pole(Comparison comparison) {
        return Optional.of("A denominator vanishes: " + comparison.remark() + ".")
                .filter(any -> comparison.verdict() == Verdict.UNDEFINED);
    }

    static String line(String name, CertifiedValue value) {
        int digits = Math.min(value.digits(), value.im(1).isZero() ? DIGITS : DIGITS / 2);
        return Typeset.words(name) + value.decimalEquationTex(digits);
    }
}
