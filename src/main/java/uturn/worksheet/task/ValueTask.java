package uturn.worksheet.task;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import uturn.engine.formula.PaperForm;
import uturn.identity.check.Comparison;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Evaluation;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.number.expression.LatexLines;
import uturn.number.syntax.Lines;
import uturn.work.Refusal;
import uturn.worksheet.file.Ask;

/** A number or a formula to give. */
final class ValueTask {
    private static final int MOST_SHOWN = 12;
    private static final int MOST_LINES = 12;
    private static final int LONGEST_EXACT = 140;

    private final Ask ask;
    private final Givens givens;
    private final Equation truth;

    /** Refuses a task whose own answer has no meaning. */
    ValueTask(Ask ask, Givens givens) {
        this.ask = ask;
        this.givens = givens;
        if (ask.answer().isBlank()) {
            throw new Refusal("It needs an answer: an expression such as f, states or weight.");
        }
        ClaimLaw law = givens.authors(ask.answer(), givens.boundary);
        law.require(Lines.Kind.EXPRESSION);
        if (!law.hasFixedIndices()) {
            throw new Refusal("Its answer is one value, so no line of it can start with “for”.");
        }
        law.unmet(givens.at()).ifPresent(unmet -> {
            throw new Refusal("The hypothesis of its answer is not met here. " + unmet.reason());
        });
        truth = law.equation(givens.at());
    }

    List<Boundary> boundaries() {
        return truth.spread().boundaries();
    }

    /** Refuses if there is none. */
    CertifiedValue value() {
        Comparison alone = givens.compare(truth);
        return alone.sides()
                .orElseThrow(() -> new Refusal("Its answer is undefined here: " + alone.remark() + "."))
                .left();
    }

    Grade grade(String text) {
        if (text.isBlank()) {
            return Grade.NONE;
        }
        CertifiedValue wanted = value();
        try {
            return grade(read(text), wanted);
        } catch (Refusal unreadable) {
            return Grade.open(Refusal.explain(unreadable).replaceFirst("^Line 1, column", "Column"));
        }
    }

    private Equation read(String text) {
        ClaimLaw law = givens.readers(text);
        if (law.kind() != Lines.Kind.EXPRESSION || law.hasUnknowns()) {
            throw new Refusal("Give the value alone, with no = and no ?.");
        } else if (!law.hasFixedIndices() || law.unmet(givens.at()).isPresent()) {
            throw new Refusal("Give the value alone, with no “for” and no “if”.");
        }
        Equation given = law.equation(givens.at());
        if (!given.ties().isEmpty()) {
            throw new Refusal("An answer cannot choose values for the parameters, so leave out the “with”.");
        } else if (sumsALattice(given)) {
            throw new Refusal(
                    "An answer cannot use f, F or a diagram, which would have the program add up the states for you.");
        }
        return given;
    }

    private Grade grade(Equation given, CertifiedValue wanted) {
        boolean number = given.left().stream()
                .allMatch(term -> term.quantity() instanceof Quantity.One
                        && term.coefficient().expanded().symbols().isEmpty());
        if (ask.kind() == Ask.Kind.NUMBER && !number) {
            return Grade.open("Put in the values of the parameters, and give a number.");
        }
        Comparison found = compare(given, truth.left());
        if (found.verdict() == Verdict.UNDEFINED) {
            return Grade.open("That has no value at the given parameters: " + found.remark() + ".");
        }
        // A number can only be meant for the given values. A formula must hold at all others too.
        boolean here = number && ask.kind() != Ask.Kind.FORMULA;
        Predicate<Comparison> equal = each -> here
                ? each.verdict().holds()
                : each.outcome().holdsGenerically().orElse(false);
        if (equal.test(found)) {
            return Grade.right("Right.");
        } else if (found.verdict().holds()) {
            return Grade.wrong(
                    number
                            ? "That is its value at the given parameters, but a formula in them is asked for."
                            : "That agrees at the given values of the parameters, but not at others.");
        } else if (number
                && found.sides()
                        .filter(sides -> sides.difference().logSize() < wanted.logSize() - 3)
                        .isPresent()
                && !asksFor("states")) {
            return Grade.wrong("That is close to its value here, but not equal. Give "
                    + (here ? "it exactly, with no rounding." : "a formula."));
        }
        return Grade.wrong(slips().filter(slip -> equal.test(compare(given, slip.gives())))
                .map(Slip::remark)
                .findFirst()
                .or(() -> miscount(found).filter(any -> number))
                .orElse("That is not it."));
    }

    private Comparison compare(Equation given, List<Term> other) {
        return givens.compare(new Equation(given.left(), other, truth.ties(), given.dropped()));
    }

    private Stream<Slip> slips() {
        List<State> summed = asksFor("weight") ? List.of(givens.state()) : summed(Slip.MOST_STATES);
        return Stream.concat(
                Stream.of(new Slip(
                        truth.left().stream()
                                .map(term -> term.times(Expr.of(-1)))
                                .toList(),
                        "The sign is wrong.")),
                Slip.inAdding(summed));
    }

    private Optional<String> miscount(Comparison found) {
        return found.sides()
                .filter(any -> asksFor("states"))
                .map(sides -> sides.difference().estimate().re() < 0
                        ? "There are more: a state was missed."
                        : "There are fewer. Does each of yours obey all the rules?");
    }

    Solution solution() {
        CertifiedValue value = value();
        String number = value.exactTex(60)
                .filter(exact -> exact.length() <= LONGEST_EXACT)
                .map(exact -> exact.matches("-?\\d+") ? exact : exact + value.decimalEquationTex(8))
                .orElseGet(() -> value.decimalEquationTex(8));
        List<State> states =
                asksFor("states") ? Givens.states(givens.graph(), MOST_SHOWN).orElse(List.of()) : summed(MOST_SHOWN);
        Optional<Expr> found = formula(states);
        boolean constant =
                found.filter(any -> any.expanded().symbols().isEmpty()).isPresent();
        List<String> lines = found.filter(any -> !constant && (ask.kind() != Ask.Kind.NUMBER || !states.isEmpty()))
                .map(formula -> LatexLines.lines(formula, LatexLines.PAGE))
                .filter(all -> all.size() <= MOST_LINES)
                .orElse(List.of());

        String words = (constant ? "It is $" : "At the given values it is $") + number.strip() + "$.";
        if (ask.kind() == Ask.Kind.FORMULA && !constant) {
            words = lines.isEmpty() ? "Its formula is too long to write out. " + words : "";
        }
        return new Solution(words, lines, states);
    }

    /** A small f is written state by state, as one finds it by hand. Empty if it is out of reach. */
    private Optional<Expr> formula(List<State> states) {
        try {
            if (asksFor("weight")) {
                return Optional.of(givens.weight(givens.state()));
            }
            return Optional.of(
                    !states.isEmpty() && !asksFor("states")
                            ? Expr.sum(states.stream().map(givens::weight).toList())
                            : PaperForm.of(new Evaluation(truth, givens.parameters, givens.sums).formula(Set.of())));
        } catch (Refusal tooLongOrNotRational) {
            return Optional.empty();
        }
    }

    /** The states, if the answer is one plain f that has so few. */
    private List<State> summed(int most) {
        return truth.left().size() == 1
                        && truth.ties().isEmpty()
                        && truth.left().get(0).coefficient().equals(Expr.of(1))
                        && truth.left().get(0).quantity() instanceof Quantity.Lattice f
                        && !f.normalized()
                        && f.x().equals(Spectral.upTo(f.boundary().n()))
                ? Givens.states(givens.sums.graph(f.boundary()), most).orElse(List.of())
                : List.of();
    }

    private boolean asksFor(String name) {
        return ask.answer().strip().equals(name);
    }

    private static boolean sumsALattice(Equation equation) {
        return Stream.concat(equation.terms().stream(), equation.dropped().stream())
                .map(Term::quantity)
                .anyMatch(quantity -> quantity instanceof Quantity.Limit limit
                        ? sumsALattice(limit.inside())
                        : !(quantity instanceof Quantity.One));
    }
}
