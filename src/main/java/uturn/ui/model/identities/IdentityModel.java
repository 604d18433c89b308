package uturn.ui.model.identities;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import uturn.figure.Target;
import uturn.figure.lattice.FigureStyle;
import uturn.identity.check.Checker;
import uturn.identity.check.Labellings;
import uturn.identity.check.Tally;
import uturn.identity.claim.Claim;
import uturn.identity.explain.Carrying;
import uturn.identity.explain.SmallestCase;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.ProvedLaw;
import uturn.identity.law.Statement;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.model.state.Pins;
import uturn.model.weight.Cell;
import uturn.number.expression.LatexLines;
import uturn.number.syntax.TextError;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.work.Refusal;
import uturn.worksheet.GroupView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ValidInputs;

/** The Identities tab: one case as a picture with its verdict, and wider checks on request. */
public final class IdentityModel {
    /** {@code sheet} holds only what the tab shows. */
    private record Shown(Display.Slow slow, Worksheet sheet) implements Request<Display> {
        @Override
        public Display compute() {
            try {
                return Display.of(slow.context(), sheet, slow, FigureStyle.USUAL);
            } catch (TextError marked) {
                // The editor shows it where it stands.
                throw new Job.BadInput();
            }
        }
    }

    /** From one view to the next non-trivial case or generator. */
    private record Step(IdentityView from, IdentityView to) {}

    private record NextCase(Context context, Statement statement, IdentityView from, int direction)
            implements Request<Step> {
        @Override
        public Step compute() {
            return new Step(
                    from,
                    statement
                            .nearest(context.boundary(), from.index(), from.labels())
                            .map(this::next)
                            .map(from::at)
                            .orElse(from));
        }

        private Case next(Case at) {
            if (!at.labels().isEmpty()) {
                return new Labellings(statement.law(), at.boundary(), at.index(), false).step(at, direction);
            }
            List<Case.Index> indices = statement.law().indices(at.boundary());
            return new Case(
                    at.boundary(),
                    indices.get(Math.floorMod(indices.indexOf(at.index()) + direction, indices.size())),
                    List.of());
        }
    }

    private record FailingStep(Context context, IdentityView from, Case at) implements Request<Step> {
        @Override
        public Step compute() {
            ProvedLaw law = (ProvedLaw) from.statement().law();
            return new Step(
                    from,
                    new ProofDisplay(
                                    context,
                                    from.at(at),
                                    FigureStyle.USUAL,
                                    new Checker(context.calculator(), false),
                                    law,
                                    law.proof(at))
                            .culprit());
        }
    }

    private record Located(Statement statement, Case at) {}

    private record Smallest(Context context, Statement statement, Case.Index wish)
            implements Request<Optional<Located>> {
        @Override
        public Optional<Located> compute() {
            return SmallestCase.of(statement, context.boundary(), wish).map(at -> new Located(statement, at));
        }
    }

    public final Job<Display> display;
    public final Job<Report> report;
    public final LastVerdicts verdicts = new LastVerdicts();
    private final Job<Step> move;
    private final Job<Optional<Located>> smallest;
    private final Session session;
    private Display.Slow slow;

    /** Whether a worksheet is still one that the report speaks of. */
    private Predicate<Worksheet> reportIsAbout = sheet -> false;

    public IdentityModel(Session session) {
        this.session = session;
        slow = new Display.Slow(session.context());
        display = session.jobs().create();
        report = session.jobs().create();
        move = session.action(step -> show(now -> now.equals(step.from()) ? step.to() : now));

        smallest = session.action(found -> found.filter(
                        each -> each.statement().equals(session.sheet().statement()))
                .ifPresentOrElse(
                        each -> session.edit(sheet -> sheet.with(each.at().boundary())
                                .with(sheet.identity().at(each.at()).atStep(0))),
                        () -> session.notice().set("No boundary up to L = 3 was found at which this says something.")));
        display.onResult(this::remember);
        report.onResult(found -> {
            found.tallies()
                    .forEach((statement, tally) -> verdicts.note(
                            statement,
                            new LastVerdicts.Noted(
                                    tally.outcome(),
                                    found.title(),
                                    false,
                                    session.sheet().inputs())));
            found.total().culprit().ifPresent(this::open);
        });
    }

    public void refresh() {
        Worksheet sheet = session.sheet();
        slow = slow.context().equals(session.context()) ? slow : new Display.Slow(session.context());
        // A title changes nothing in the picture.
        List<Claim> untitled = sheet.claims().stream()
                .map(claim -> new Claim("", claim.text()))
                .toList();
        Worksheet shown = Worksheet.of(sheet.inputs())
                .withClaims(untitled)
                .with(sheet.identity())
                .with(sheet.group())
                .with(sheet.cell());
        display.ask(new Shown(slow, shown), session.isSliding());
        verdicts.keepOnly(sheet);
        if (!reportIsAbout.test(sheet)) {
            if (report.isRunning()) {
                session.hint().set("The check was stopped, because it was about what you have left.");
            }
            report.suspend();
        }
    }

    public void show(UnaryOperator<IdentityView> change) {
        session.look(sheet -> sheet.with(change.apply(sheet.identity())));
    }

    public void showGroup(UnaryOperator<GroupView> change) {
        session.look(sheet -> sheet.with(change.apply(sheet.group())));
    }

    /** Through the steps or the pages of what is on show. */
    public void turn(int direction, Display last) {
        int most = Math.max(0, last.steps() - 1);
        show(now -> now.atStep(Math.max(0, Math.min(most, Math.min(most, now.step()) + direction))));
    }

    /** To the next non-trivial case or generator. */
    public void nextCase(int direction) {
        move.once(new NextCase(
                session.context(), session.sheet().statement(), session.sheet().identity(), direction));
    }

    /** Goes to a least boundary at which the statement says something. It is one step to undo. */
    public void showSmallestCase() {
        smallest.once(new Smallest(
                session.context(),
                session.sheet().statement(),
                session.sheet().identity().index()));
    }

    /** Goes to the first step of the proof that fails for the case on show, and to states that do not balance there. */
    public void showFailingStep() {
        display.fresh()
                .flatMap(Display::at)
                .ifPresent(at -> move.once(
                        new FailingStep(session.context(), session.sheet().identity(), at)));
    }

    /** Carries the state with this number on from the step on show. It says why, and returns false, if there is none. */
    public boolean pick(String typed) {
        Optional<Display> shown = display.fresh();
        BigInteger count = cases().map(Display.Extra.Cases::states).orElse(BigInteger.ZERO);
        String digits = typed.replaceAll("[\\s,#]", "");
        BigInteger number = digits.matches("\\d+") ? new BigInteger(digits) : BigInteger.ZERO;
        if (shown.isEmpty() || number.signum() == 0 || number.compareTo(count) > 0) {
            session.notice()
                    .set(
                            shown.isEmpty()
                                    ? "This step is not drawn yet."
                                    : "There is no state " + Refusal.quote(typed) + ": this step has "
                                            + NumberText.count(count, "state") + ".");
            return false;
        }
        show(now -> now.picking(List.of(new Carrying.Pick(
                Math.max(0, Math.min(now.step(), shown.get().steps() - 1)), number))));
        return true;
    }

    /** The statement, the claim or the found relation on show. */
    public Optional<Supplier<String>> statementLatex() {
        return display.fresh()
                .filter(shown -> shown.sheet().identity().mode().hasStatement())
                .flatMap(shown -> {
                    Law law = cases().flatMap(Display.Extra.Cases::found)
                            .<Law>map(found -> new ClaimLaw(
                                    found.claim(), shown.sheet().inputs().letters()))
                            .orElse(shown.sheet().statement().law());
                    return shown.at().map(at -> () -> LatexLines.block(law.latex(at)));
                });
    }

    public Optional<Supplier<String>> groupLatex() {
        return cases().flatMap(Display.Extra.Cases::group);
    }

    private Optional<Display.Extra.Cases> cases() {
        return display.fresh()
                .map(Display::extra)
                .filter(Display.Extra.Cases.class::isInstance)
                .map(Display.Extra.Cases.class::cast);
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

    /** Makes a lattice of an identity the worksheet's own, with its spectral parameters, and opens it in Explore. */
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

    public void check(Check.Reach reach) {
        Worksheet start = session.sheet();
        Check check = new Check(session.context(), start, reach);
        reportIsAbout = reach == Check.Reach.FORMULA && !start.statement().law().isLocal()
                ? sheet -> sheet.inputs().equals(start.inputs())
                        && sheet.statement().equals(start.statement())
                : about(start, check.statements());
        report.once(check);
    }

    /** Doubles a cell, and opens the first case that this makes fail. */
    public void breakCell(Cell cell) {
        session.edit(sheet -> sheet.with(sheet.inputs().withBroken(cell)).with(cell));
        check(Check.Reach.UNTIL_FAILURE);
    }

    private void remember(Display shown) {
        Worksheet sheet = shown.sheet();
        if (sheet.identity().mode() == IdentityView.Mode.CHECK && shown.at().isPresent()) {
            Boundary boundary = shown.at().get().boundary();
            String scope = "At σ = [" + boundary.sigma() + "] and μ = [" + Colors.list(boundary.mu()) + "]";
            shown.caption()
                    .outcome()
                    .ifPresent(outcome -> verdicts.note(
                            sheet.statement(), new LastVerdicts.Noted(outcome, scope, true, sheet.inputs())));
        }
    }

    private static Predicate<Worksheet> about(Worksheet start, List<Statement> statements) {
        UnaryOperator<Inputs> withoutBoundary =
                inputs -> inputs.with("sigma", "").with("mu", "");
        return sheet -> withoutBoundary.apply(sheet.inputs()).equals(withoutBoundary.apply(start.inputs()))
                && (statements.contains(sheet.statement()) || statements.size() > 1);
    }

    private void open(Tally.Failure failure) {
        Worksheet before = session.sheet();
        Worksheet after = before.with(failure.at().boundary()).showing(failure.statement(), failure.at());
        // The counterexample may be on a smaller lattice, and the report still speaks of it.
        reportIsAbout = reportIsAbout.or(about(after, List.of(failure.statement())));
        session.edit(sheet -> after);
        if (!after.inputs().equals(before.inputs())) {
            session.hint().set("This is the counterexample’s lattice. Undo returns to your own.");
        }
    }
}
