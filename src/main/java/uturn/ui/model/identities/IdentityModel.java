package uturn.ui.model.identities;

import uturn.number.syntax.TextError;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import uturn.figure.Target;
import uturn.identity.check.Labellings;
import uturn.identity.check.Tally;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.model.state.Pins;
import uturn.model.weight.Cell;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.work.Refusal;
import uturn.worksheet.GroupView;
import uturn.worksheet.IdentityView;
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
    private Display.Slow slow;

    /** Whether a worksheet is still one that the report speaks of. */
    private Predicate<Worksheet> reportIsAbout = sheet -> false;

    public IdentityModel(Session session) {
        this.session = session;
        slow = new Display.Slow(session.context());
        display = session.jobs().create();
        report = session.jobs().create();
        move = session.jobs().create();
        move.onResult(Runnable::run);
        report.onResult(found -> found.total().first().ifPresent(this::open));
    }

    public void refresh() {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        Display.Slow known = slow.context().equals(context) ? slow : new Display.Slow(context);
        slow = known;
        session.ask(
                display,
                List.of(context.inputs(), sheet.identity(), sheet.statement().law(), sheet.group(), sheet.cell()),
                () -> {
                    try {
                        return Display.of(context, sheet, known);
                    } catch (TextError marked) {
                        // The editor shows it where it stands.
                        throw new Job.BadInput();
                    }
                });
        if (!reportIsAbout.test(sheet)) {
            report.suspend();
        }
    }

    public void show(UnaryOperator<IdentityView> change) {
        session.look(sheet -> sheet.with(change.apply(sheet.identity())));
    }

    public void showGroup(UnaryOperator<GroupView> change) {
        session.look(sheet -> sheet.with(change.apply(sheet.group())));
    }

    /** To the next step of a proof or a derivation, or to the next non-trivial case or generator. */
    public void step(int direction, Display last) {
        Worksheet sheet = session.sheet();
        IdentityView shown = sheet.identity();
        if (shown.mode() == IdentityView.Mode.WEIGHTS) {
            List<Cell> cells = List.of(Cell.values());
            session.look(now ->
                    now.with(cells.get(Math.floorMod(cells.indexOf(now.cell()) + direction, cells.size()))));
        } else if (Set.of(IdentityView.Mode.PROOF, IdentityView.Mode.DERIVE, IdentityView.Mode.SOLVE)
                .contains(shown.mode())) {
            int most = Math.max(0, last.steps() - 1);
            show(now -> now.atStep(Math.max(0, Math.min(most, Math.min(most, now.step()) + direction))));
        } else if (shown.mode() == IdentityView.Mode.CHECK) {
            Context context = session.context();
            move.once(() -> {
                Statement statement = sheet.statement();
                Optional<Case> next = statement
                        .nearest(context.boundary(), shown.index(), shown.labels())
                        .map(at -> next(statement.law(), at, direction));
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
        try {
            session.edit(sheet -> sheet.with(
                            sheet.inputs().withRows(lattice.x(), parameters).with(lattice.boundary()))
                    .with(Worksheet.Tab.EXPLORE)
                    .with(Worksheet.View.LATTICE)
                    .with(Pins.NONE)
                    .withState(List.of()));
        } catch (Refusal undefined) {
            session.notice()
                    .set("This lattice cannot be opened, because one of its x has no value. "
                            + Refusal.explain(undefined));
        }
    }

    public void explore(SignedPermutation sigma) {
        explore(new Target.Lattice(
                session.context().boundary().withSigma(sigma), Spectral.formulas(Spectral.upTo(sigma.n()))));
    }

    /** Every boundary of this n and L, for the statement on show or for all of the paper. */
    public void sweep(boolean everyStatement, boolean symbolic) {
        Worksheet sheet = session.sheet();
        List<Statement> statements =
                everyStatement ? withPaper(sheet.identity().statement()) : List.of(sheet.statement());
        run(statements, sweeps -> sweeps.all(statements, symbolic));
    }

    /** A local identity is proved for all labels, and any other for this boundary. */
    public void prove() {
        Worksheet start = session.sheet();
        Statement statement = start.statement();
        if (statement.law() instanceof LocalLaw) {
            sweep(false, true);
            return;
        }
        Sweeps sweeps = new Sweeps(session.context(), start);
        reportIsAbout = sheet ->
                sheet.inputs().equals(start.inputs()) && sheet.statement().equals(statement);
        report.once(() -> sweeps.prove(statement));
    }

    /** Doubles a cell, and opens the first case that this makes fail. */
    public void breakCell(Cell cell) {
        session.edit(sheet -> sheet.with(sheet.inputs().withBroken(cell)).with(cell));
        List<Statement> statements = withPaper(session.sheet().identity().statement());
        run(statements, sweeps -> sweeps.untilFailure(statements));
    }

    private static Case next(Law law, Case at, int direction) {
        if (law instanceof LocalLaw local) {
            return new Labellings(local, at.boundary(), at.index(), false).step(at, direction);
        }
        List<Case.Index> indices = law.indices(at.boundary());
        return new Case(
                at.boundary(),
                indices.get(Math.floorMod(indices.indexOf(at.index()) + direction, indices.size())),
                List.of());
    }

    private static List<Statement> withPaper(Statement first) {
        return Stream.concat(Stream.of(first), PaperStatements.ALL.stream())
                .distinct()
                .toList();
    }

    private void run(List<Statement> statements, Function<Sweeps, SweepResult> work) {
        Worksheet start = session.sheet();
        Sweeps sweeps = new Sweeps(session.context(), start);
        reportIsAbout = about(start, statements);
        report.once(() -> work.apply(sweeps));
    }

    private static Predicate<Worksheet> about(Worksheet start, List<Statement> statements) {
        UnaryOperator<Inputs> withoutBoundary =
                inputs -> inputs.with("sigma", "").with("mu", "");
        return sheet -> withoutBoundary.apply(sheet.inputs()).equals(withoutBoundary.apply(start.inputs()))
                && (statements.contains(sheet.statement()) || statements.size() > 1);
    }

    private void open(Tally.Failure failure) {
        Worksheet before = session.sheet();
        IdentityView view =
                failure.statement().equals(before.statement()) && before.claim().isPresent()
                        ? IdentityView.ofClaim(before.identity().claim())
                        : IdentityView.of(failure.statement(), IdentityView.Mode.CHECK);
        Worksheet after = before.with(failure.at().boundary()).with(view.at(failure.at()));
        // The counterexample may be on a smaller lattice, and the report still speaks of it.
        reportIsAbout = reportIsAbout.or(about(after, List.of(failure.statement())));
        session.edit(sheet -> after);
    }
}
