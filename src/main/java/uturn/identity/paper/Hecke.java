package uturn.identity.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Noumi;
import uturn.number.expression.Expr;

/** The relations among the Noumi operators, applied to F^σ. */
enum Hecke implements Law {
    QUADRATIC,
    BRAID,
    COMMUTATION;

    @Override
    public List<Case.Index> indices(Boundary size) {
        int n = size.n();
        return switch (this) {
            case QUADRATIC -> Case.Index.upTo(n);
            case BRAID -> Case.Index.upTo(n - 1);
            case COMMUTATION ->
                IntStream.rangeClosed(1, n)
                        .boxed()
                        .flatMap(i -> IntStream.rangeClosed(i + 2, n).mapToObj(j -> new Case.Index(i, j)))
                        .toList();
        };
    }

    @Override
    public List<String> tex(Case at) {
        if (this == QUADRATIC) {
            String t = "T_{" + at.i() + "}";
            String eigenvalue = Noumi.eigenvalue(at.i() == at.boundary().n()).tex();
            return List.of("\\left(" + t + "-" + eigenvalue + "\\right)(" + t + "+1)=0,\\quad\\textrm{that is,}\\quad "
                    + t + "^2F=\\left(" + eigenvalue + "-1\\right)" + t + "F+" + eigenvalue + "\\,F");
        }
        Function<List<Integer>, String> product =
                word -> word.stream().map(i -> "T_{" + i + "}").collect(Collectors.joining());
        return List.of(
                product.apply(word(at, 0)) + "\\,F_\\mu^\\sigma=" + product.apply(word(at, 1)) + "\\,F_\\mu^\\sigma");
    }

    @Override
    public Equation equation(Case at) {
        if (this != QUADRATIC) {
            return new Equation(terms(at, apply(word(at, 0), at.x())), terms(at, apply(word(at, 1), at.x())));
        }
        Expr eigenvalue = Noumi.eigenvalue(at.i() == at.boundary().n());
        Map<List<Spectral>, Expr> right = apply(List.of(at.i()), at.x());
        right.replaceAll((x, coefficient) -> eigenvalue.plus(Expr.of(-1)).times(coefficient));
        right.merge(at.x(), eigenvalue, Expr::plus);
        return new Equation(terms(at, apply(List.of(at.i(), at.i()), at.x())), terms(at, right));
    }

    @Override
    public String advice() {
        return "The coefficients agree point by point, so this holds for any function, even with a broken weight.";
    }

    @Override
    public Optional<String> asClaim() {
        return Optional.of(
                switch (this) {
                    case QUADRATIC -> """
                    for i in 1..n
                    let lambda = [i < n] q + [i = n] t / q
                    T_i^2(F) = (lambda - 1) T_i(F) + lambda F""";
                    case BRAID -> """
                    for i in 1..n-1
                    let A = T_i(T_(i+1)(T_i(F)))
                    let B = T_(i+1)(T_i(T_(i+1)(F)))
                    [i < n-1] A + [i = n-1] T_i(B) = [i < n-1] B + [i = n-1] T_n(A)""";
                    case COMMUTATION -> """
                    for i in 1..n
                    for j in i+2..n
                    T_i(T_j(F)) = T_j(T_i(F))""";
                });
    }

    /** Two generators in turn, starting with the first or the second. */
    private List<Integer> word(Case at, int start) {
        int other = this == BRAID ? at.i() + 1 : at.index().j();
        int length = this == COMMUTATION ? 2 : other == at.boundary().n() ? 4 : 3;
        return IntStream.range(start, start + length)
                .mapToObj(k -> k % 2 == 0 ? at.i() : other)
                .toList();
    }

    /** A product of operators at x, as a coefficient for each point at which it reads the function. */
    private static Map<List<Spectral>, Expr> apply(List<Integer> word, List<Spectral> start) {
        Map<List<Spectral>, Expr> coefficients = new LinkedHashMap<>(Map.of(start, Expr.of(1)));
        for (int i : word) {
            Map<List<Spectral>, Expr> next = new LinkedHashMap<>();
            coefficients.forEach((x, coefficient) -> {
                Noumi operator = Noumi.of(i, false, x);
                next.merge(x, coefficient.times(operator.stay()), Expr::plus);
                next.merge(Spectral.reflect(x, i), coefficient.times(operator.move()), Expr::plus);
            });
            coefficients = next;
        }
        return coefficients;
    }

    private static List<Term> terms(Case at, Map<List<Spectral>, Expr> coefficients) {
        return coefficients.entrySet().stream()
                .map(e -> Term.lattice(at.boundary(), e.getKey(), true).times(e.getValue()))
                .toList();
    }
}
