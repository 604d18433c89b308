package uturn.identity.length;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import uturn.engine.length.Columns;
import uturn.identity.check.Checker;
import uturn.identity.check.Generic;
import uturn.identity.check.Outcome;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.language.ClaimLaw;
import uturn.identity.language.Gaps;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.number.exact.Pole;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.work.SideBySide;

/**
 * Decides a claim that is linear in f for every L and μ at one n. For each σ it takes each order of the markers, splits it
 * wherever a condition depends on the length of a gap, and sums left minus right over all lengths in a {@link Trial}. A claim
 * that does not look at μ is summed over all orders at once.
 */
public final class EveryLength {
    /** Beyond this n, only one σ is checked at a time. */
    public static final int MOST_FOR_EVERY_SIGMA = 4;

    /** In decades: a trial passes a false claim with a chance of less than its degree in 10¹⁷, and all together less than 10⁻²⁰. */
    private static final double ONE_TRIAL = 17;

    private static final double ALL_TRIALS = 20;
    private static final int LONGEST_COUNTEREXAMPLE = 1000;

    private final Statement statement;
    private final ClaimLaw law;
    private final Calculator calculator;
    private final Predicate<Case.Index> wanted;
    private final Map<Integer, Lazy<Columns>> columns = new ConcurrentHashMap<>();
    private final Lazy<List<Gaps>> orders;

    private EveryLength(Statement statement, Calculator calculator, Predicate<Case.Index> wanted) {
        this.statement = statement;
        this.calculator = calculator;
        this.wanted = wanted;
        law = statement.law() instanceof ClaimLaw own
                ? own
                : ClaimLaw.own(
                        statement
                                .law()
                                .asClaim()
                                .filter(any -> appliesTo(statement))
                                .orElseThrow(
                                        () -> new Refusal(
                                                statement.law().isLocal()
                                                        ? "“" + statement.title()
                                                                + "” is about a few vertices, so it has no L."
                                                        : "“" + statement.title()
                                                                + "” counts states, so it is no linear relation that could be checked for every L.")));
        orders = new Lazy<>(() -> Gaps.all(calculator.parameters().n()));
    }

    public static boolean appliesTo(Statement statement) {
        return statement.law().asClaim().isPresent() && !statement.law().isLocal();
    }

    /** Of one σ, or else of all. A failure has a counterexample of least L, which is confirmed in numbers. */
    public static Tally check(
            Statement statement,
            Optional<SignedPermutation> sigma,
            Predicate<Case.Index> wanted,
            Calculator calculator) {
        int n = calculator.parameters().n();
        if (n > (sigma.isPresent() ? Columns.LARGEST_N : MOST_FOR_EVERY_SIGMA)) {
            throw tooManyPaths(n);
        }
        try {
            return new EveryLength(statement, calculator, wanted)
                    .decide(
                            sigma.map(List::of).orElseGet(() -> SignedPermutation.all(n)),
                            sigma.map(one -> " and σ = [" + one + "]").orElse(""));
        } catch (Pole pole) {
            return Tally.without(Verdict.UNDEFINED, 0, pole.equation());
        }
    }

    private static Refusal tooManyPaths(int n) {
        return new Refusal("Every L can be checked up to n = " + MOST_FOR_EVERY_SIGMA + " for all σ, and up to n = "
                + Columns.LARGEST_N + " for one σ. This has n = " + n + ".");
    }

    private Tally decide(List<SignedPermutation> sigmas, String which) {
        double decades = 0;
        while (true) {
            SideBySide<Search, Search> both =
                    SideBySide.of(() -> new Search().through(sigmas), () -> new Search().through(sigmas));
            Search search = both.first().counterexample.isPresent() ? both.first() : both.second();
            if (search.counterexample.isPresent()) {
                return confirmed(search.counterexample.get(), search.cases);
            } else if (search.cases == 0) {
                return Tally.notApplicable(
                        "no L and μ meet it at n = " + calculator.parameters().n() + which + ".");
            }
            double each = ONE_TRIAL - Math.log10(Math.max(1, search.trial.degree()));
            if (each < 2) {
                throw new Refusal("The degree of this claim is too high for a random point to decide it.");
            }
            decades += 2 * each;
            if (decades > ALL_TRIALS) {
                Outcome outcome = new Outcome(Verdict.EVERY_LENGTH, Generic.HOLDS, search.tested > 0);
                return new Tally(
                        outcome,
                        search.cases,
                        search.tested,
                        0,
                        Optional.empty(),
                        Optional.empty(),
                        outcome.phrase(0) + " at n = " + calculator.parameters().n() + which
                                + (outcome.isGood()
                                        ? ". It was tested at random points, and the chance of an error is below 10⁻²⁰."
                                        : "."));
            }
        }
    }

    /** The sum over its states is a second opinion, which shares nothing with the sums over all lengths. */
    private Tally confirmed(Case at, long cases) {
        Tally there = new Checker(calculator, false).check(statement, at);
        if (there.verdict().holds() && !there.outcome().isCoincidence()) {
            throw new IllegalStateException("The counterexample " + at + " is none");
        }
        return new Tally(
                Outcome.of(Verdict.FAILS),
                cases,
                cases,
                1,
                Optional.of(new Tally.Failure(statement, at)),
                Optional.empty(),
                "Fails at L = " + at.boundary().columns()
                        + (at.boundary().columns() == 1 ? "." : ", and at no smaller L.")
                        + (there.verdict() == Verdict.FAILS ? "" : " The given values hide that, so try others."));
    }

    private Columns columns(int n) {
        if (n > Columns.LARGEST_N) {
            throw tooManyPaths(n);
        }
        return columns.computeIfAbsent(n, any -> new Lazy<>(() -> new Columns(n)))
                .get();
    }

    /** One trial through all cases. A case is a σ with the values of the loops. */
    private final class Search {
        final Trial trial = new Trial(calculator.parameters(), EveryLength.this::columns);
        Optional<Case> counterexample = Optional.empty();
        long cases;
        long tested;

        Search through(List<SignedPermutation> sigmas) {
            for (int k = 0; k < sigmas.size() && shortest() > 1; k++) {
                SignedPermutation sigma = sigmas.get(k);
                Map<Case.Index, Boolean> met = new HashMap<>();
                double done = k;
                DoubleConsumer report = share -> Progress.report("Checking every L", (done + share) / sigmas.size());
                if (law.dependsOnMu() || !holdsForEveryMu(sigma, met, report)) {
                    List<Gaps> all = orders.get();
                    for (int order = 0; order < all.size(); order++) {
                        report.accept((double) order / all.size());
                        search(sigma, all.get(order), met);
                    }
                }
                cases += met.size();
                tested += met.values().stream().filter(Boolean::booleanValue).count();
            }
            return this;
        }

        /** If not, it may still hold, in a form that this shortcut cannot see. */
        private boolean holdsForEveryMu(SignedPermutation sigma, Map<Case.Index, Boolean> met, DoubleConsumer report) {
            Gaps widest = Gaps.widest(sigma.n());
            try {
                List<ClaimLaw.Open> all = law.open(sigma, widest, wanted);
                for (int k = 0; k < all.size(); k++) {
                    report.accept((double) k / all.size());
                    Optional<Trial.Sum> sum = trial.everyMu(all.get(k), widest).filter(each -> each.difference() == 0);
                    if (sum.isEmpty()) {
                        return false;
                    }
                    met.put(all.get(k).index(), sum.get().tested());
                }
                return true;
            } catch (Gaps.Undecided dependsOnL) {
                return false;
            }
        }

        private void search(SignedPermutation sigma, Gaps order, Map<Case.Index, Boolean> met) {
            Deque<Gaps> waiting = new ArrayDeque<>(List.of(order));
            while (!waiting.isEmpty()) {
                Gaps gaps = waiting.pop();
                try {
                    for (ClaimLaw.Open claim : gaps.columns().constant() < shortest()
                            ? law.open(sigma, gaps, wanted)
                            : List.<ClaimLaw.Open>of()) {
                        Trial.Sum sum = trial.sum(claim, gaps);
                        met.merge(claim.index(), sum.tested(), Boolean::logicalOr);
                        if (sum.difference() != 0) {
                            locate(sigma, claim, gaps);
                        }
                    }
                } catch (Gaps.Undecided split) {
                    waiting.add(gaps.fixing(split.gap));
                    waiting.add(gaps.widening(split.gap));
                }
            }
        }

        /** Finds the least length at which it fails, and then deals the extra columns out to the gaps, one gap after another. */
        private void locate(SignedPermutation sigma, ClaimLaw.Open claim, Gaps failing) {
            int room = Math.min(shortest() - 1, LONGEST_COUNTEREXAMPLE)
                    - failing.columns().constant();
            OptionalInt least = IntStream.rangeClosed(0, room)
                    .filter(trial.failsWith(claim, failing))
                    .findFirst();
            if (least.isEmpty() && counterexample.isEmpty()) {
                throw new Refusal("It fails, but only beyond L = " + NumberText.count(LONGEST_COUNTEREXAMPLE)
                        + ", where no counterexample is looked for.");
            }
            Gaps gaps = failing;
            for (int extra = least.orElse(0); extra > 0; ) {
                int gap = Collections.max(gaps.free());
                Gaps fixed = gaps.fixing(gap);
                boolean needsMore = !trial.failsWith(
                                law.open(sigma, fixed, claim.index()::equals).get(0), fixed)
                        .test(extra);
                gaps = needsMore ? gaps.widening(gap) : fixed;
                extra -= needsMore ? 1 : 0;
            }
            if (least.isPresent()) {
                counterexample = Optional.of(new Case(gaps.shortest(sigma), claim.index(), List.of()));
            }
        }

        private int shortest() {
            return counterexample.map(at -> at.boundary().columns()).orElse(Integer.MAX_VALUE);
        }
    }
}
