package uturn.ui.model.identities;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import uturn.engine.formula.SpecialValues;
import uturn.figure.Figure;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.figure.lattice.EquationPicture;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.LatticePicture;
import uturn.figure.lattice.LocalStatesPicture;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Outcome;
import uturn.identity.check.StateSums;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.claim.Discovery;
import uturn.identity.explain.Explanation;
import uturn.identity.explain.Summand;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.ProofStep;
import uturn.identity.law.ProvedLaw;
import uturn.identity.law.Statement;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.number.ball.CertifiedValue;
import uturn.number.syntax.Lines;
import uturn.ui.model.Context;
import uturn.work.Refusal;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;

/** Works out what is shown of a statement: its two sides, a step of its proof, or why it says nothing here. */
public final class StatementDisplay {
    private static final int DIGITS = 12;

    private final Context context;
    private final Worksheet sheet;
    private final IdentityView shown;
    private final Statement statement;
    private final Boundary boundary;
    private final Display.Slow slow;
    private final FigureStyle style;
    private final Checker checker;
    private final StateSums sums;

    /** Of the equation on show, once there is one. */
    private List<Target.Lattice> lattices = List.of();

    StatementDisplay(Context context, Worksheet sheet, Display.Slow slow, FigureStyle style) {
        this.slow = slow;
        this.style = style;
        this.context = context;
        this.sheet = sheet;
        shown = sheet.identity();
        statement = sheet.statement();
        boundary = context.boundary();
        checker = new Checker(context.calculator(), false);
        sums = checker.sums();
    }

    /** The values that the user has set, and that no "with" line of the statement gives. */
    static SpecialValues untied(Context context, Statement statement) {
        return SpecialValues.of(
                context.setup().parameters(),
                name -> statement.law() instanceof ClaimLaw law && law.ties(name, context.boundary()));
    }

    private Lines.Kind kind() {
        return statement.law() instanceof ClaimLaw law ? law.kind() : Lines.Kind.EQUATION;
    }

    Display build() {
        if (kind() == Lines.Kind.DEFINITIONS) {
            return display(
                    Optional.empty(),
                    bareLattice(),
                    Display.Caption.plain(
                            "Shared definitions",
                            "This has only lines that start with let, so every other claim of the worksheet can use them."),
                    0);
        }
        Optional<Case> found = statement.nearest(boundary, shown.index(), shown.labels());
        if (found.isEmpty()) {
            Optional<Boundary> larger = statement.leastSize(boundary);
            return unmet(
                    found,
                    larger.map(size -> "This relation needs n ≥ " + size.n() + ".")
                            .orElse("Its loops have no case here."),
                    larger);
        }
        Case at = found.get();
        Optional<Law.Unmet> unmet = statement.law().unmet(at);
        if (unmet.isPresent()) {
            return unmet(found, unmet.get().reason(), statement.law().nearestMeeting(at));
        }
        if (statement.law() instanceof ClaimLaw law && law.hasUnknowns()) {
            return discovery(law, at);
        }
        if (shown.mode() == IdentityView.Mode.PROOF && statement.law() instanceof ProvedLaw law) {
            return proofStep(at, new ProofDisplay(context, shown, style, checker, law, law.proof(at)));
        }
        Equation equation = statement.law().equation(at);
        if (showsStates(equation)) {
            return states(at, statement.law(), equation);
        } else if (statement.law() instanceof ClaimLaw law && law.kind() == Lines.Kind.EXPRESSION) {
            lattices =
                    equation.lattices().stream().map(StatementDisplay::target).toList();
            return display(
                    found, new ExpressionDisplay(context, style, checker, law, at, slow.formula()).page(shown.step()));
        }
        Display display = bothSides(
                at,
                equation,
                "",
                statement.law().isLocal() || !equation.lattices().isEmpty()
                        ? statement.law().advice()
                        : "",
                0);
        if (shown.mode() == IdentityView.Mode.STATES
                && !Summand.canList(equation.spread())
                && sheet.claim().isPresent()) {
            return display.with(display.caption()
                    .withReason("A product or a limit of lattices has no states of its own."
                            + (equation.lattices().isEmpty() ? "" : " Click a lattice to see its states.")));
        }
        Display.Caption caption = display.caption();
        if (sheet.claim().isPresent() && caption.verdict().equals(Optional.of(Verdict.FAILS))) {
            return display.with(caption.withReason("Choose Check → All boundaries for its smallest counterexample."));
        }
        return sheet.claim().filter(Claim::isConjecture).isPresent()
                        && caption.outcome().filter(Outcome::isGood).isPresent()
                ? display.with(caption.withReason(Claim.STANDING))
                : display;
    }

    /** The relation that was found, drawn at the worksheet's own μ. */
    private Display discovery(ClaimLaw law, Case at) {
        SpecialValues special = untied(context, statement);
        String generic =
                special.isEmpty() ? "" : " This is for generic values, and does not use " + special.text() + ".";
        Optional<Discovery.Relation> found = slow.relation()
                .get(law, at, () -> Discovery.find(law, at, context.setup().parameters()));
        if (found.isEmpty()) {
            return display(
                    Optional.of(at),
                    bareLattice(),
                    new Display.Caption(
                            Optional.of(Outcome.of(Verdict.FAILS)),
                            "No relation",
                            Discovery.NONE + generic,
                            List.of(),
                            Optional.empty()),
                    0);
        }
        Discovery.Relation relation = found.get();
        ClaimLaw solved = relation.law();
        if (showsStates(solved.equation(at))) {
            return states(at, solved, solved.equation(at));
        }
        String headline = relation.tested() == 0
                ? "Found, but not tested"
                : relation.free() > 0 ? "Several relations" : "A relation";
        Display display = bothSides(at, solved.equation(at), headline + " · ", relation.sentence() + generic, 0);
        Optional<Outcome> verdict = relation.tested() == 0
                ? Optional.of(Outcome.of(Verdict.NOT_APPLICABLE))
                : display.caption().outcome();
        return new Display(
                sheet,
                Optional.of(at),
                solved.equationTex(),
                display.figure(),
                new Display.Caption(
                        verdict, display.caption().headline(), display.caption().reason(), List.of(), Optional.empty()),
                0,
                new Display.Extra.Cases(
                        kind(),
                        law.indices(boundary),
                        Optional.of(relation),
                        special,
                        lattices,
                        Optional.empty(),
                        BigInteger.ZERO));
    }

    /** A count is drawn with its one state anyway. */
    private boolean showsStates(Equation equation) {
        return shown.mode() == IdentityView.Mode.STATES
                && (term(equation).isPresent()
                        || (Summand.canList(equation.spread())
                                && Summand.count(equation.spread(), sums).signum() > 0));
    }

    private Optional<Term> term(Equation equation) {
        return equation.lattices().stream()
                .skip(Math.max(0, shown.states().term() - 1))
                .findFirst()
                .filter(any -> shown.states().term() > 0);
    }

    private Display states(Case at, Law law, Equation equation) {
        StatesDisplay states = new StatesDisplay(context, shown, style, checker, law, equation);
        Optional<Term> term = term(equation);
        try {
            StatesDisplay.Page page = term.map(states::ofTerm)
                    .orElseGet(() -> states.ofGroups(slow.explanation()
                            .get(
                                    law,
                                    at,
                                    () -> kind() == Lines.Kind.EXPRESSION
                                            ? Explanation.ungrouped(equation, sums)
                                            : Explanation.of(
                                                    equation, context.setup().parameters(), sums))));
            Display display = display(Optional.of(at), page);
            return term.isEmpty()
                    ? display
                    : display.with(new Display.Extra.OneTerm(term.map(StatementDisplay::target)
                            .filter(any -> equation.ties().isEmpty()
                                    && term.get().quantity().replaced().isEmpty())));
        } catch (Summand.TooMany tooMany) {
            return display(
                    Optional.of(at),
                    bareLattice(),
                    Display.Caption.plain("Too many states", Refusal.explain(tooMany)),
                    0);
        }
    }

    private static Target.Lattice target(Term term) {
        return new Target.Lattice(
                term.quantity().lattice().orElseThrow(), term.quantity().rows());
    }

    /** The two sides and their difference. */
    static List<String> lines(Comparison.Sides sides) {
        return List.of(
                line("left", sides.left()), line("right", sides.right()), line("difference", sides.difference()));
    }

    private Display bothSides(Case at, Equation equation, String prefix, String reason, int steps) {
        lattices = equation.lattices().stream().map(StatementDisplay::target).toList();
        Comparison comparison = checker.compare(statement.law(), equation);

        List<String> values = comparison.sides().map(StatementDisplay::lines).orElse(List.of());
        return display(
                Optional.of(at),
                statement.law().isLocal()
                        ? LocalStatesPicture.of(equation, comparison, context.brief(), sums, style)
                        : new EquationPicture(
                                        equation,
                                        comparison,
                                        comparison.sides().isPresent()
                                                ? context.brief().tied(equation.ties())
                                                : context.brief(),
                                        sums,
                                        style)
                                .terms(),
                new Display.Caption(
                        Optional.of(comparison.outcome()),
                        prefix + phrase(comparison),
                        trouble(comparison).orElse(reason),
                        values,
                        Optional.empty()),
                steps);
    }

    private Display proofStep(Case at, ProofDisplay proof) {
        int last = proof.steps().size() - 1;
        int index = Math.max(0, Math.min(last, shown.step()));
        ProofStep step = proof.steps().get(index);
        if (index == last) {
            return bothSides(at, step.equation(), proof.count(index) + " · ", step.reason(), last + 1);
        }
        Display display = display(Optional.of(at), proof.page(index));
        // Between the first step and the conclusion, the small equation has the room of the statement.
        return index == 0
                ? display
                : new Display(
                        sheet,
                        display.at(),
                        List.of(),
                        display.figure(),
                        display.caption(),
                        display.steps(),
                        display.extra());
    }

    private Display unmet(Optional<Case> at, String reason, Optional<Boundary> offer) {
        return display(
                at,
                bareLattice(),
                new Display.Caption(
                        Optional.of(Outcome.of(Verdict.NOT_APPLICABLE)),
                        Verdict.NOT_APPLICABLE.phrase(0),
                        reason,
                        List.of(),
                        offer),
                0);
    }

    private Figure bareLattice() {
        return LatticePicture.labelled(boundary.n(), boundary.columns())
                .entries(boundary.sigma())
                .exits(boundary.mu())
                .figure()
                .withoutSpots();
    }

    private Display display(Optional<Case> at, Figure figure, Display.Caption caption, int steps) {
        return display(at, new StatesDisplay.Page(figure, caption, steps, Optional.empty(), BigInteger.ZERO));
    }

    private Display display(Optional<Case> at, StatesDisplay.Page page) {
        Display.Caption caption = page.caption();
        List<String> tex = statement.law() instanceof ClaimLaw law
                ? law.tex()
                : at.map(statement.law()::tex).orElse(List.of());
        // Typeset here, off the window's thread.
        Stream.concat(tex.stream(), caption.values().stream()).forEach(Typeset::of);
        boolean couldTie = caption.outcome().filter(Outcome::isCoincidence).isPresent()
                || (statement.law() instanceof ClaimLaw law && law.hasUnknowns());
        return new Display(
                sheet,
                at,
                tex,
                page.figure(),
                caption,
                page.pages(),
                new Display.Extra.Cases(
                        kind(),
                        statement.law().indices(boundary),
                        Optional.empty(),
                        couldTie ? untied(context, statement) : SpecialValues.NONE,
                        lattices,
                        page.latex(),
                        page.states()));
    }

    private String phrase(Comparison comparison) {
        return comparison.outcome().phrase(context.setup().digits());
    }

    static Optional<String> trouble(Comparison comparison) {
        if (comparison.outcome().isCoincidence()) {
            return Optional.of("The sides differ at a random point, so this is no identity in the parameters.");
        }
        return Optional.of("A denominator vanishes: " + comparison.remark() + ".")
                .filter(any -> comparison.verdict() == Verdict.UNDEFINED);
    }

    public static String line(String name, CertifiedValue value) {
        int digits = Math.min(value.digits(), value.im(1).isZero() ? DIGITS : DIGITS / 2);
        boolean lost = value.vanishes() && value.caveat().isPresent();
        return Typeset.words(name)
                + (lost
                        ? Typeset.words(" is smaller than ") + "10^{" + (long) Math.ceil(value.logSize() + 0.2) + "}"
                        : value.decimalEquationTex(digits));
    }
}
