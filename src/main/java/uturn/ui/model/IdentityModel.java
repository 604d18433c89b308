package uturn.ui.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import uturn.figure.Target;
import uturn.identity.check.Checker;
import uturn.identity.check.Labellings;
import uturn.identity.check.Tally;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ValidInputs;

/** The Identities tab: one case as a picture with its verdict, and checks of many cases on request. */
public final class IdentityModel {

    public record SweepResult(String title, Map<Statement, Tally> tallies, Tally total, int digits) {}

    public final Job<Display> display;
    public final Job<SweepResult> report;
    private final Job<Runnable> move;
    private final Session session;
    /** Whether a worksheet is still one that the report speaks of. */
    private Predicate<Worksheet> reportIsAbout = sheet -> false;

    public IdentityModel(Session session) {
        this.session = session;
        display = session.jobs().create();
        report = session.jobs().create();
        move = session.jobs().create();
        move.onResult(Runnable::run);
        report.onResult(found -> found.total().first().ifPresent(this::open));
    }

    public void refresh() {
        Context context = session.context();
        Worksheet.Shown shown = session.sheet().identity();
        session.ask(display, List.of(context.inputs(), shown), () -> Display.of(context, shown));
        if (!reportIsAbout.test(session.sheet())) {
            report.suspend();
        }
    }

    public void show(UnaryOperator<Worksheet.Shown> change) {
        session.look(sheet -> sheet.with(change.apply(sheet.identity())));
    }

    /** To the next proof step, non-trivial case or generator. */
    public void step(int direction, Display last) {
        Worksheet.Shown shown = session.sheet().identity();
        if (shown.mode() == Worksheet.Mode.PROOF) {
            int most = Math.max(0, last.steps() - 1);
            show(now -> now.atStep(Math.max(0, Math.min(most, Math.min(most, now.step()) + direction))));
        } else if (shown.mode() == Worksheet.Mode.CHECK) {
            Context context = session.context();
            move.once(() -> {
                Law law = shown.statement().law();
                Optional<Case> next = shown.statement()
                        .nearest(context.boundary(), shown.index(), shown.labels())
                        .map(at -> {
                            List<Case.Index> indices = law.indices(at.boundary().n());
                            return law instanceof LocalLaw local
                                    ? new Labellings(local, at.boundary(), at.index(), false).step(at, direction)
                                    : new Case(
                                            at.boundary(),
                                            indices.get(Math.floorMod(
                                                    indices.indexOf(at.index()) + direction, indices.size())),
                                            List.of());
                        });
                return () -> next.ifPresent(at -> show(now -> now.equals(shown) ? now.at(at) : now));
            });
        }
    }

    /** σ becomes σsᵢ. */
    public void applyGenerator(int i) {
        session.context()
                .reading()
                .setup()
                .map(ValidInputs::boundary)
                .filter(boundary -> i <= boundary.n())
                .ifPresent(boundary -> session.edit(
                        sheet -> sheet.with(boundary.withSigma(boundary.sigma().times(i)))));
    }

    /** Opens a lattice of an identity in the Explore tab, with its own spectral parameters. */
    public void explore(Target.Lattice lattice) {
        Parameters parameters = session.context().setup().parameters();

        session.edit(sheet -> sheet.with(
                        sheet.inputs().withRows(lattice.x(), parameters).with(lattice.boundary()))
                .with(Worksheet.Tab.EXPLORE)
                .with(Worksheet.View.LATTICE)
                .withState(List.of()));
    }

    /** Every boundary of this n and L, for the statement on show or for all. */
    public void sweep(boolean everyStatement, boolean symbolic) {
        Statement shown = session.sheet().identity().statement();
        run(symbolic, everyStatement ? ordered(shown) : List.of(shown), false);
    }

    /** A local identity is proved for all labels, and any other for this boundary. */
    public void prove() {
        Worksheet.Shown shown = session.sheet().identity();
        if (shown.statement().law() instanceof LocalLaw) {
            sweep(false, true);
            return;
        }
        Context context = session.context();
        reportIsAbout = sheet -> sheet.inputs().equals(context.inputs())
                && sheet.identity().statement().equals(shown.statement());
        report.once(() -> {
            Optional<Case> at = shown.statement().nearest(context.boundary(), shown.index(), shown.labels());
            Tally tally = at.map(one -> new Checker(context.calculator(), true).check(shown.statement(), one))
                    .orElse(Tally.NONE);
            String index = at.map(Case::index)
                    .filter(one -> !one.equals(Case.Index.NONE))
                    .map(one -> ", " + shown.statement().law().describe(one))
                    .orElse("");
            return new SweepResult("This boundary" + index, Map.of(shown.statement(), tally), tally, 0);
        });
    }

    /** Breaks a cell and opens the first case that it makes fail, or repairs it. */
    public void breakCell(Optional<Cell> cell) {
        session.editInputs(inputs -> inputs.withBroken(cell));
        if (cell.isPresent()) {
            run(false, ordered(session.sheet().identity().statement()), true);
        }
    }

    private static List<Statement> ordered(Statement first) {
        return Stream.concat(Stream.of(first), PaperStatements.ALL.stream())
                .distinct()
                .toList();
    }

    private void run(boolean symbolic, List<Statement> statements, boolean untilFailure) {
        Context context = session.context();
        Worksheet.Shown shown = session.sheet().identity();
        Function<Inputs, Inputs> withoutBoundary =
                inputs -> inputs.with("sigma", "").with("mu", "");
        reportIsAbout = sheet -> withoutBoundary.apply(sheet.inputs()).equals(withoutBoundary.apply(context.inputs()))
                && statements.contains(sheet.identity().statement());
        report.once(() -> {
            Boundary boundary = context.boundary();
            if (statements.size() > 1 && !untilFailure) {
                Checker.requireFewBoundaries(boundary);
            }
            Checker checker = new Checker(context.calculator(), symbolic);
            Map<Statement, Tally> tallies = new LinkedHashMap<>();
            for (Statement statement : statements) {
                Tally tally = !untilFailure
                        ? Tally.NONE
                        : statement
                                .nearest(
                                        boundary,
                                        shown.index(),
                                        statement.equals(shown.statement()) ? shown.labels() : List.of())
                                .map(at -> checker.check(statement, at))
                                .orElse(Tally.NONE);
                if (!untilFailure || (tally.failures() == 0 && statement.law() instanceof LocalLaw)) {
                    tally = checker.sweep(statement, boundary, index -> true);
                }
                tallies.put(statement, tally);
                if (untilFailure && tally.failures() > 0) {
                    return new SweepResult(
                            "First counterexample: " + statement.title(),
                            Map.of(statement, tally),
                            tally,
                            context.setup().digits());
                }
            }
            boolean local = statements.stream().allMatch(statement -> statement.law() instanceof LocalLaw);
            String title = statements.size() > 1 ? "Every identity" : local ? "All outer labels" : "All boundaries";
            return new SweepResult(
                    title + " at n = " + boundary.n() + (local ? "" : ", L = " + boundary.columns()),
                    tallies,
                    tallies.values().stream().reduce(Tally.NONE, Tally::plus),
                    context.setup().digits());
        });
    }

    private void open(Tally.Failure failure) {
        session.edit(sheet -> sheet.with(failure.at().boundary())
                .with(Worksheet.Shown.of(failure.statement(), Worksheet.Mode.CHECK)
                        .at(failure.at())));
    }
}
