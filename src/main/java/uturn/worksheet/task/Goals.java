package uturn.worksheet.task;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.states.StateGraph;
import uturn.identity.check.Outcome;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Probabilities;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.syntax.Lines;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.RandomView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Ask;
import uturn.worksheet.file.Goal;
import uturn.worksheet.file.PublicNames;

/** What each {@link Goal} means: a test of the reader's worksheet, against the one that the step starts with. */
final class Goals {
    private static final int MOST_TRIED = 3000;

    private static final Map<String, Function<Worksheet, Object>> CHANGES = new TreeMap<>(Map.of(
            "vertex", Worksheet::vertex,
            "state", sheet -> List.of(sheet.state(), sheet.diagram().state()),
            "case", sheet -> List.of(sheet.identity().index(), sheet.identity().labels()),
            "step", sheet -> List.of(sheet.identity().step(), sheet.diagram().step()),
            "word", sheet -> sheet.group().word(),
            "plot",
                    sheet -> List.of(
                            sheet.axis(), sheet.inputs().get(sheet.axis().name())),
            "run", sheet -> sheet.random().visited(),
            "seed", Worksheet::seed));

    private final Map<Goal, String> goals;
    private final Givens start;
    private final List<Predicate<Givens>> tests = new ArrayList<>();

    /** Refuses a goal whose text has no meaning. */
    Goals(Ask ask, Givens start) {
        goals = ask.goals();
        this.start = start;
        if (goals.isEmpty()) {
            throw new Refusal("It needs something to reach.");
        }
        goals.forEach((goal, text) -> tests.add(test(goal, text.strip())));
    }

    private Predicate<Givens> test(Goal goal, String text) {
        return switch (goal) {
            case BOUNDARY -> boundary(text);
            case STATE -> state(text);
            case VIEW -> view(text);
            case STEP -> step(text);
            case CLAIM -> new ClaimGoal(text, start)::isMet;
            case VERDICT ->
                choice(
                        text,
                        Map.of(
                                "holds",
                                        now -> outcome(now)
                                                .filter(Outcome::isGood)
                                                .isPresent(),
                                "fails",
                                        now -> outcome(now)
                                                .filter(found -> found.verdict() == Verdict.FAILS)
                                                .isPresent()));
            case WEIGHTS ->
                choice(
                        text,
                        Map.of(
                                "paper", now -> now.parameters.weights().arePapers(),
                                "changed",
                                        now -> !now.parameters.weights().arePapers()
                                                && now.parameters
                                                        .weights()
                                                        .faults()
                                                        .isEmpty(),
                                "probabilities",
                                        now -> Probabilities.firstOffender(now.calculator)
                                                        .isEmpty()
                                                && Probabilities.unbalanced(now.calculator)
                                                        .isEmpty()));
            case DIAGRAM -> choice(text, ChainGoals.ALL);
            case CHANGE -> change(text);
        };
    }

    Grade grade(Worksheet sheet) {
        try {
            Givens now = new Givens(sheet);
            return tests.stream().allMatch(test -> test.test(now)) ? Grade.right("Done.") : Grade.NONE;
        } catch (ClaimGoal.Near near) {
            return Grade.wrong(Refusal.explain(near));
        } catch (Refusal halfTyped) {
            // The field or the panel that is at fault says why.
            return Grade.NONE;
        }
    }

    /** A boundary or a state that will do, if one is asked for. */
    Solution solution() {
        Optional<String> condition = Optional.ofNullable(goals.get(Goal.BOUNDARY));
        Optional<Givens> place = condition.isEmpty()
                ? Optional.of(start)
                : nearby().map(each -> new Givens(start.sheet.with(each)))
                        .filter(boundary(condition.get()))
                        .findFirst();
        String words = place.filter(any -> condition.isPresent())
                .map(found -> "One such boundary has $L=" + found.boundary.columns() + "$, $\\sigma=["
                        + list(found.boundary.sigma().entries()) + "]$ and $\\mu=(" + list(found.boundary.mu()) + ")$.")
                .orElse("");
        String text = goals.getOrDefault(Goal.STATE, "").strip();
        return new Solution(
                words,
                List.of(),
                place
                        .filter(any -> !text.isEmpty() || condition.isPresent())
                        .flatMap(found -> example(text.isEmpty() ? "heaviest" : text, found))
                        .stream()
                        .toList());
    }

    private Optional<State> example(String text, Givens at) {
        if (text.equals("heaviest")) {
            return Optional.of(at.heaviest());
        } else if (text.matches("\\d+")) {
            return Optional.of(new StateGraph(at.boundary).state(new BigInteger(text)));
        } else if (!text.equals("other")) {
            return Optional.of(new StateGraph(at.boundary, pins(text)).state(BigInteger.ONE));
        }
        return Stream.of(BigInteger.ONE, at.graph().count())
                .map(at.graph()::state)
                .filter(state -> !state.equals(start.state()))
                .findFirst();
    }

    private Predicate<Givens> boundary(String condition) {
        // It is read here, where a fault is known to be the author's.
        start.authors("if " + condition + "\n1", start.boundary).kind();
        // Pins of the reader's own would change what is counted.
        return now -> new Givens(now.sheet.with(start.sheet.pins())).meets(condition, start.boundary);
    }

    private Predicate<Givens> state(String text) {
        Predicate<Givens> wanted;
        if (text.equals("other")) {
            wanted = now -> !now.sheet.state().equals(start.sheet.state())
                    && !now.state().equals(start.state());
        } else if (text.equals("heaviest")) {
            wanted = now -> size(now, now.state()) > size(now, now.heaviest()) - 1e-12;
        } else if (text.matches("\\d+")) {
            wanted = now -> now.sums.graph(now.boundary).index(now.state()).equals(new BigInteger(text));
        } else {
            Pins pins = pins(text);
            wanted = now -> pins.misfits(now.boundary).isEmpty() && pins.admits(now.state());
        }
        return now -> (goals.containsKey(Goal.BOUNDARY) || now.boundary.equals(start.boundary)) && wanted.test(now);
    }

    private static double size(Givens at, State state) {
        return at.calculator
                .value(point -> point.product(state.factors()))
                .estimate()
                .logModulus();
    }

    private static Pins pins(String text) {
        if (!text.contains("=")) {
            throw new Refusal("A state to reach is “other”, “heaviest”, an index, or pins such as 2,0=1; 1,0=-1.");
        }
        return Pins.parse(List.of(text.split(";", -1)));
    }

    private static Predicate<Givens> view(String name) {
        List<String> all = Stream.concat(
                        Stream.<Enum<?>[]>of(
                                        Worksheet.Tab.values(),
                                        Worksheet.View.values(),
                                        Worksheet.Form.values(),
                                        IdentityView.Mode.values(),
                                        DiagramView.Kind.values(),
                                        RandomView.Kind.values())
                                .flatMap(Arrays::stream)
                                .map(PublicNames::of),
                        Stream.concat(PaperStatements.ALL.stream().map(Statement::key), Stream.of(Claim.KEY)))
                .distinct()
                .toList();
        requireAmong(name, all);
        return now -> onShow(now.sheet).contains(name);
    }

    private static List<String> onShow(Worksheet sheet) {
        List<String> names = new ArrayList<>(List.of(PublicNames.of(sheet.tab())));
        if (sheet.tab() == Worksheet.Tab.EXPLORE) {
            names.add(PublicNames.of(sheet.view()));
            if (sheet.view() == Worksheet.View.FORMULA) {
                names.add(PublicNames.of(sheet.form()));
            }
        } else if (sheet.tab() == Worksheet.Tab.IDENTITIES) {
            names.add(PublicNames.of(sheet.identity().mode()));
            if (sheet.identity().mode().hasStatement()) {
                names.add(sheet.statement().key());
            }
        } else if (sheet.tab() == Worksheet.Tab.DIAGRAM) {
            names.add(PublicNames.of(sheet.diagram().kind()));
        } else if (sheet.tab() == Worksheet.Tab.RANDOM) {
            names.add(PublicNames.of(sheet.random().kind()));
        }
        return names;
    }

    private static Predicate<Givens> step(String text) {
        if (!text.matches("\\d{1,6}")) {
            throw new Refusal("A step to reach is a whole number, and " + Refusal.quote(text) + " is not.");
        }
        return now -> now.sheet.tab() == Worksheet.Tab.IDENTITIES
                && now.sheet.identity().step() == Integer.parseInt(text);
    }

    private Predicate<Givens> change(String name) {
        List<String> parameters = start.sheet.inputs().parameterKeys();
        requireAmong(
                name,
                Stream.concat(CHANGES.keySet().stream(), parameters.stream()).toList());
        Function<Worksheet, Object> part = CHANGES.get(name);
        return part != null
                ? now -> !part.apply(now.sheet).equals(part.apply(start.sheet))
                : now -> !now.parameters
                        .get(name)
                        .value(CertifiedValue.LEAST_DIGITS)
                        .decimalText()
                        .equals(start.parameters
                                .get(name)
                                .value(CertifiedValue.LEAST_DIGITS)
                                .decimalText());
    }

    /** Of the case on show. */
    private static Optional<Outcome> outcome(Givens now) {
        IdentityView shown = now.sheet.identity();
        Statement statement = now.sheet.statement();
        boolean equation = !(statement.law() instanceof ClaimLaw law) || law.kind() == Lines.Kind.EQUATION;
        return statement
                .nearest(now.boundary, shown.index(), shown.labels())
                .filter(at -> equation
                        && now.sheet.tab() == Worksheet.Tab.IDENTITIES
                        && shown.mode().hasStatement())
                .filter(at -> statement.law().unmet(at).isEmpty())
                .map(at -> now.compare(statement.law().equation(at)).outcome());
    }

    private static Predicate<Givens> choice(String text, Map<String, Predicate<Givens>> choices) {
        requireAmong(text, choices.keySet().stream().sorted().toList());
        return Objects.requireNonNull(choices.get(text));
    }

    private static void requireAmong(String text, List<String> names) {
        if (!names.contains(text)) {
            throw new Refusal(Refusal.quote(text) + " cannot be reached. It can be "
                    + names.stream().limit(50).collect(Collectors.joining(", ")) + ".");
        }
    }

    /** Those that differ in σ or in μ alone come first. */
    private Stream<Boundary> nearby() {
        Boundary own = start.boundary;
        int n = own.n();
        List<SignedPermutation> group = n <= 4 ? SignedPermutation.all(n) : List.of(own.sigma());
        List<List<Integer>> ends = n <= 4 && own.columns() <= 10
                ? Boundary.everyMu(n, own.columns()).toList()
                : List.of(own.mu());
        List<Boundary> all = new ArrayList<>(group.stream().map(own::withSigma).toList());
        IntStream.rangeClosed(1, Math.min(own.columns() + 4, 20)).forEach(columns -> all.add(own.resize(n, columns)));
        for (int k = 0; k < group.size() && all.size() < MOST_TRIED; k++) {
            SignedPermutation sigma = own.sigma().times(group.get(k));
            ends.forEach(mu -> all.add(new Boundary(own.columns(), sigma, mu)));
        }
        return all.stream().limit(MOST_TRIED);
    }

    private static String list(List<Integer> entries) {
        return entries.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
}
