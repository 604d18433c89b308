package uturn.ui.model.identities;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import uturn.engine.derive.Derivation;
import uturn.engine.derive.RecursionStep;
import uturn.engine.derive.ShortForm;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.chart.RoutePicture;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.QuantityPicture;
import uturn.identity.check.Comparison;
import uturn.identity.check.Outcome;
import uturn.identity.check.StateSums;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.ui.model.Context;
import uturn.worksheet.Worksheet;

/** Works out what is shown of one step of a derivation: the route, the lattice, the operator and the two values. */
final class DerivationDisplay {
    private static final int MOST_WORDS = 24;
    private static final int DIGITS = 5;

    /** What the recursions give after a step. */
    private record Worked(Derivation derivation, int step) implements Quantity.Derived {
        @Override
        public <T> T at(ParameterValues<T> point) {
            return derivation.f(point, step);
        }
    }

    private DerivationDisplay() {}

    static Display of(Context context, Worksheet sheet) {
        context.requireFinite();
        Derivation derivation = new Derivation(context.boundary(), sheet.group().word());
        derivation.requireReach();
        context.calculator().weights().requirePapers("The derivation");
        List<SignedPermutation> route = derivation.route();
        int step = Math.max(0, Math.min(route.size() - 1, sheet.identity().step()));
        Boundary here = context.boundary().withSigma(route.get(step));
        Optional<RecursionStep> last = derivation.steps(step).stream().reduce((earlier, later) -> later);
        StateSums sums = new StateSums();
        Term f = Term.f(here, Spectral.upTo(here.n()));
        Comparison comparison = Comparison.of(
                Equation.of(f, new Term(Expr.of(1), new Worked(derivation, step), "")), context.calculator(), sums);
        Figure lattice = new QuantityPicture(context.brief(), sums, true, FigureStyle.USUAL)
                .of(f.quantity())
                .withoutSpots();
        Figure graph = RoutePicture.of(route, step);
        List<String> statement = last.map(DerivationDisplay::formula).orElseGet(() -> product(here));
        statement.forEach(Typeset::of);
        return new Display(
                sheet,
                Optional.empty(),
                statement,
                Figure.row(
                        List.of(
                                graph,
                                lattice.scaled(Math.min(
                                        380 / lattice.width(), Math.max(300, graph.height()) / lattice.height()))),
                        36),
                comparison
                        .sides()
                        .map(sides -> caption(context, derivation, step, comparison.outcome(), sides))
                        .orElseGet(() -> undefined(
                                derivation,
                                step,
                                comparison,
                                context.calculator().value(sums.graph(here)::sum))),
                route.size(),
                new Display.Extra.Words(derivation.word(), derivation.words(MOST_WORDS)));
    }

    private static Display.Caption undefined(
            Derivation derivation, int step, Comparison comparison, CertifiedValue summed) {
        return new Display.Caption(
                Optional.of(comparison.outcome()),
                count(derivation, step) + " · " + comparison.outcome().phrase(0),
                "The recursion divides by zero here: " + comparison.remark() + ". The sum over states does not.",
                List.of(StatementDisplay.line("sum over states", summed)),
                Optional.empty());
    }

    private static String count(Derivation derivation, int step) {
        return step == 0
                ? "The start"
                : "Step " + step + " of " + derivation.word().size();
    }

    private static Display.Caption caption(
            Context context, Derivation derivation, int step, Outcome outcome, Comparison.Sides sides) {
        int steps = derivation.word().size();
        Derivation.Worked worked = derivation.work(context.calculator(), step).get(step);
        List<String> parts =
                worked.parts().stream().map(DerivationDisplay::factor).toList();
        String value = step == 0
                ? StatementDisplay.line("product", sides.right())
                : parts.get(0) + "\\cdot" + parts.get(1) + "+" + parts.get(2) + "\\cdot" + parts.get(3)
                        + StatementDisplay.line("", sides.right());
        String reason = step == 0
                ? "This σ has a single state, so its f is a product."
                        + (steps == 0
                                ? " Choose another σ to see the recursions at work."
                                : " Press → to apply the first generator.")
                : "Theorem "
                        + (derivation.word().get(step - 1) < context.boundary().n() ? "3.2" : "3.3")
                        + " gives this f from the one before, at two points."
                        + (step == steps
                                ? " This is the worksheet’s σ. Any other reduced word arrives at the same number."
                                : "");
        return new Display.Caption(
                Optional.of(outcome),
                count(derivation, step) + " · " + outcome.phrase(sides.left().digits()),
                reason,
                List.of(value, StatementDisplay.line("sum over states", sides.left())),
                Optional.empty());
    }

    private static String factor(CertifiedValue value) {
        boolean real = value.im(1).isZero();
        String tex = value.tex(real ? DIGITS : 3);
        return real && !value.re(1).negative() ? " " + tex : "(" + tex + ")";
    }

    private static List<String> formula(RecursionStep step) {
        List<Spectral> x = Spectral.upTo(step.from().n());
        String before = "\\,f^{" + step.from().tex() + "}";
        String operator = "F^{" + step.to().tex() + "}=" + step.operatorTex() + "\\,F^{"
                + step.from().tex() + "}";
        return List.of(
                "f^{" + step.to().tex() + "}(x)=" + step.stay(x).tex() + before + "(x)+"
                        + step.move(x).tex() + before + "(s_{" + step.i() + "}x)",
                Typeset.words("that is, ")
                        + operator
                        + step.abbreviationTex().map(tex -> ",\\qquad " + tex).orElse(""));
    }

    /** The weight of the single state, with a few pairs of rows to a line. */
    private static List<String> product(Boundary start) {
        List<Expr> pairs = ShortForm.pairs(start, 0);
        List<String> lines = new ArrayList<>();
        int abreast = start.n() <= 4 ? 2 : 3;
        for (int k = 0; k < pairs.size(); k += abreast) {
            lines.add((k == 0 ? "f^{" + start.sigma().tex() + "}(x)=" : "\\times ")
                    + pairs.subList(k, Math.min(pairs.size(), k + abreast)).stream()
                            .map(pair -> pair.isNegative() ? "\\left(" + pair.tex() + "\\right)" : pair.tex())
                            .collect(Collectors.joining("\\times ")));
        }
        return lines;
    }
}
