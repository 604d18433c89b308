package uturn.ui.model;

import java.util.List;
import java.util.Optional;
import uturn.figure.EquationPicture;
import uturn.figure.Figure;
import uturn.figure.GroupPicture;
import uturn.figure.LatticePicture;
import uturn.figure.Typeset;
import uturn.identity.Case;
import uturn.identity.Comparison;
import uturn.identity.Equation;
import uturn.identity.Law;
import uturn.identity.LocalLaw;
import uturn.identity.Proof;
import uturn.identity.ProofStep;
import uturn.identity.StateSums;
import uturn.identity.Statement;
import uturn.identity.Verdict;
import uturn.model.Boundary;
import uturn.number.CertifiedValue;
import uturn.number.Expr;
import uturn.worksheet.Worksheet;

/**
 * All that is shown of one case.
 *
 * @param values left, right and their difference, or what a proof step computed, in TeX
 * @param offer a boundary that meets the hypothesis
 * @param steps of the proof, or 0
 */
public record Display(
        Worksheet.Shown shown,
        Optional<Case> at,
        List<String> statement,
        Figure figure,
        Optional<Verdict> verdict,
        String headline,
        String reason,
        List<String> values,
        Optional<Boundary> offer,
        int steps) {
    private static final int DIGITS = 12;

    static Display of(Context context, Worksheet.Shown shown) {
        Boundary boundary = context.boundary();
        if (shown.mode() == Worksheet.Mode.GROUP) {
            return new Display(
                    shown,
                    Optional.empty(),
                    List.of("\\sigma=" + boundary.sigma().tex() + ",\\qquad l(\\sigma)="
                            + boundary.sigma().length()),
                    GroupPicture.of(boundary),
                    Optional.empty(),
                    "Click an element, or press "
                            + (boundary.n() == 1 ? "1" : "a key from 1 to " + Math.min(9, boundary.n()))
                            + " to apply a generator",
                    "Click an edge to see its identity. A star marks each σ that has a single state for this μ.",
                    List.of(),
                    Optional.empty(),
                    0);
        }
        Statement statement = shown.statement();
        Optional<Case> found = statement.nearest(boundary, shown.index(), shown.labels());
        if (found.isEmpty()) {
            int needed = statement == Statement.COMMUTATION ? 3 : 2;
            return unmet(
                    shown,
                    found,
                    List.of(),
                    new Law.Unmet(
                            "This relation needs n ≥ " + needed + ".", boundary.resize(needed, boundary.columns())),
                    boundary);
        }
        Case at = found.get();
        List<String> tex = statement.law().tex(at);
        tex.forEach(Typeset::of);
        Optional<Law.Unmet> unmet = statement.law().unmet(at);
        if (unmet.isPresent()) {
            return unmet(shown, found, tex, unmet.get(), boundary);
        }
        boolean proof = shown.mode() == Worksheet.Mode.PROOF && statement.hasProof();
        List<ProofStep> steps = proof ? Proof.of(statement, at) : List.of();
        int step = Math.max(0, Math.min(steps.size() - 1, shown.step()));
        Equation equation = proof ? steps.get(step).equation() : statement.law().equation(at);
        StateSums sums = new StateSums();
        Comparison comparison = Comparison.of(equation, context.calculator(), sums);
        EquationPicture picture = new EquationPicture(equation, comparison, context.brief(), sums);
        String verdict = comparison.verdict().phrase(context.setup().digits());
        String pole = comparison.remark().isEmpty() ? "" : "A denominator vanishes: " + comparison.remark() + ".";
        if (proof && step < steps.size() - 1) {
            Expr factor = steps.get(step).factor();
            List<String> values = comparison
                    .sides()
                    .map(sides -> step == 0
                            ? List.of(line("this step", sides.left()))
                            : List.of(
                                    line("this step", sides.left()),
                                    (factor.equals(Expr.of(1)) ? "" : factor.tex() + "\\times")
                                            + line("step before", sides.right())))
                    .orElse(List.of());
            return new Display(
                    shown,
                    found,
                    tex,
                    picture.left(),
                    Optional.of(comparison.verdict()).filter(v -> step > 0 || !v.holds()),
                    "Step " + (step + 1) + " of " + steps.size() + (step == 0 && pole.isEmpty() ? "" : " · " + verdict),
                    (steps.get(step).reason() + " " + pole).strip(),
                    values,
                    Optional.empty(),
                    steps.size());
        }
        List<String> values = comparison
                .sides()
                .map(sides -> List.of(
                        line("left", sides.left()),
                        line("right", sides.right()),
                        line("difference", sides.difference())))
                .orElse(List.of());
        return new Display(
                shown,
                found,
                tex,
                statement.law() instanceof LocalLaw ? picture.states() : picture.terms(),
                Optional.of(comparison.verdict()),
                (proof ? "Step " + (step + 1) + " of " + steps.size() + " · " : "") + verdict,
                !pole.isEmpty() ? pole : proof ? steps.get(step).reason() : advice(statement),
                values,
                Optional.empty(),
                steps.size());
    }

    private static String advice(Statement statement) {
        if (statement.law() instanceof LocalLaw) {
            return "Click an outer edge to change it. The arrow keys go to the next non-trivial case.";
        }
        return switch (statement.family()) {
            case "noumi" -> "Values leave out the square roots, which all terms share. Click a lattice to explore it.";
            case "hecke" ->
                "The coefficients agree point by point, so this holds for any function, even with a broken weight.";
            default -> "Each lattice is summed over all its states. Click one to explore it.";
        };
    }

    private static Display unmet(
            Worksheet.Shown shown, Optional<Case> at, List<String> tex, Law.Unmet unmet, Boundary boundary) {
        Figure lattice = LatticePicture.labelled(boundary.n(), boundary.columns())
                .entries(boundary.sigma())
                .exits(boundary.mu())
                .figure();
        return new Display(
                shown,
                at,
                tex,
                new Figure(lattice.marks(), List.of(), lattice.bounds()),
                Optional.of(Verdict.NOT_APPLICABLE),
                Verdict.NOT_APPLICABLE.phrase(0),
                unmet.reason(),
                List.of(),
                Optional.of(unmet.nearest()),
                0);
    }

    private static String line(String name, CertifiedValue value) {

        int digits = Math.min(value.digits(), value.im(1).isZero() ? DIGITS : DIGITS / 2);
        return Typeset.words(name) + value.decimalEquationTex(digits);
    }
}
