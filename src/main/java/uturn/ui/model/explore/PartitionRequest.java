package uturn.ui.model.explore;

import java.util.Optional;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.ui.model.Context;
import uturn.ui.model.Request;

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
        return ExploreModel.Partition.of(
                "f",
                result.f(),
                result.remark(),
                result.method() == Method.LATTICE
                        ? "summed over all states"
                        : "by " + result.method().phrase());
    }
}
