package uturn.ui.model.explore;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Rational;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.ui.model.Words;
import uturn.worksheet.input.Inputs;

/** f, with its exact form and how it was found. */
record PartitionRequest(Context context) implements Request<ExploreModel.Partition> {
    /** f in double precision, while a slider moves. */
    record Preview(Context context) implements Request<ExploreModel.Partition> {
        private static final int DIGITS = 6;

        @Override
        public ExploreModel.Partition compute() {
            String tex = context.solver()
                    .estimate(context.calculator(), DIGITS + 3)
                    .map(f -> "f\\approx " + f.value(DIGITS).tex(DIGITS))
                    .orElse("f\\approx\\;?");
            return new ExploreModel.Partition(Optional.empty(), tex, "", "Preview in double precision", "preview");
        }
    }

    @Override
    public ExploreModel.Partition compute() {
        context.requireFinite();
        Solver.Result result = context.partition();
        CertifiedValue f = result.f();
        int digits = Math.min(f.digits(), f.im(1).isZero() ? 12 : 6);
        String tex = "f" + f.decimalEquationTex(digits);
        String remark = Stream.of(
                        // Until the user asks for digits, the exact form says it all.
                        Optional.of(Words.shorten(f.plain(f.digits()), 84))
                                .filter(all -> !f.exact() || f.digits() != Inputs.DIGITS),
                        f.caveat(),
                        result.remark())
                .flatMap(Optional::stream)
                .collect(Collectors.joining("\n"));
        return new ExploreModel.Partition(
                Optional.of(f),
                tex,
                f.exactTex(f.number() instanceof Rational ? 26 : 10)
                        .filter(exact -> !tex.equals("f=" + exact))
                        .map(exact -> "=" + exact)
                        .orElse(""),
                remark,
                (f.exact() ? "exact" : NumberText.count(f.digits(), "digit")) + " · "
                        + (result.method() == Method.LATTICE
                                ? "summed over all states"
                                : "by " + result.method().phrase()));
    }
}
