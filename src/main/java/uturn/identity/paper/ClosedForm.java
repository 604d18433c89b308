package uturn.identity.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.FormulaReader;
import uturn.number.expression.Expr;

/** Theorem 3.1: f as a product, when σ is the identity and there is one state. */
final class ClosedForm implements Law {
    private static final Expr PER_PATH =
            FormulaReader.parse("phi(1 / (r x)) ((s - x) / (s (1 - s x)))^k ((-s x) / (1 - s x))");
    private static final Expr POCHHAMMER = FormulaReader.parse("1 - q^k s^-2");

    @Override
    public List<String> tex(Case at) {
        return List.of(
                "f_\\mu^{\\mathrm{id}}(x)=t^n\\prod_{i=1}^n\\phi\\left(\\frac{1}{\\sqrt{q}\\,x_i}\\right)"
                        + "\\left(\\frac{s-x_i}{s(1-sx_i)}\\right)^{L-\\mu_i-1}\\frac{-sx_i}{1-sx_i}\\;\\prod_{j=1}^L(s^{-2};q^{-1})_{m_j(\\mu)}");
    }

    @Override
    public Equation equation(Case at) {
        Boundary boundary = at.boundary();
        Expr product = new Expr.Symbol("t").power(boundary.n());
        Map<Integer, Integer> seen = new HashMap<>();
        for (int i = 1; i <= boundary.n(); i++) {
            int earlier = seen.merge(boundary.target(i), 1, Integer::sum) - 1;
            product = product.times(PER_PATH.substitute(Map.of(
                            "x", Spectral.of(i).expr(), "k", Expr.of(boundary.columns() - 1L - boundary.target(i)))))
                    .times(POCHHAMMER.substitute(Map.of("k", Expr.of(-earlier))));
        }
        return Equation.of(Term.f(boundary, at.x()), Term.constant(product));
    }

    @Override
    public boolean dependsOnMu() {
        return true;
    }

    @Override
    public Optional<Unmet> unmet(Case at) {
        Boundary boundary = at.boundary();
        Boundary nearest = new Boundary(
                boundary.columns(),
                SignedPermutation.identity(boundary.n()),
                boundary.mu().stream().map(entry -> -Math.abs(entry)).sorted().toList());
        List<String> reasons = new ArrayList<>();
        if (!boundary.sigma().equals(nearest.sigma())) {
            reasons.add("σ is not the identity");
        }
        IntStream.rangeClosed(1, boundary.n())
                .filter(k -> boundary.target(k) > 0)
                .findFirst()
                .ifPresent(k -> reasons.add(UniqueState.mu(boundary, k) + " is not negative"));
        IntStream.range(1, boundary.n())
                .filter(k -> Math.abs(boundary.target(k)) < Math.abs(boundary.target(k + 1)))
                .findFirst()
                .ifPresent(k -> reasons.add(
                        UniqueState.mu(boundary, k) + " is smaller in size than " + UniqueState.mu(boundary, k + 1)));
        return reasons.isEmpty()
                ? Optional.empty()
                : Optional.of(new Unmet(String.join(", and ", reasons) + ".", nearest));
    }

    @Override
    public Optional<String> asClaim() {
        return Optional.of("""
                if sigma = id and mu_n < 0
                if prod(k in 1..n-1: [mu_k <= mu_(k+1)]) = 1
                let m = sum(k in 1..j-1: [mu_k = mu_j])
                let a = (s - x_j) / (s (1 - s x_j))
                f = t^n prod(j in 1..n: phi(1 / (r x_j)) a^(L - mu_j - 1) (-s x_j / (1 - s x_j)) (1 - s^-2 q^-m))""");
    }
}
