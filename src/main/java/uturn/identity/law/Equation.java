package uturn.identity.law;

import java.util.List;
import java.util.stream.Stream;

/** Two sums that should be equal. */
public record Equation(List<Term> left, List<Term> right) {
    public static Equation of(Term left, Term... right) {
        return new Equation(List.of(left), List.of(right));
    }

    public List<Term> terms() {
        return Stream.concat(left.stream(), right.stream()).toList();
    }
}
