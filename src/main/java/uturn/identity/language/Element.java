package uturn.identity.language;

import java.util.Collections;
import java.util.List;
import uturn.model.boundary.SignedPermutation;
import uturn.number.expression.Span;

/** A node that gives a signed permutation. */
sealed interface Element extends Typed<SignedPermutation> {
    /** The scope's σ, or else the identity. */
    record Own(Span span, boolean isSigma) implements Element {
        @Override
        public SignedPermutation compute(Scope scope) {
            return isSigma ? scope.readSigma() : SignedPermutation.identity(scope.n());
        }
    }

    /** The name of a loop over a group. */
    record Running(Span span, String key) implements Element {
        @Override
        public SignedPermutation compute(Scope scope) {
            return new SignedPermutation(scope.running(key));
        }
    }

    record Generator(Span span, Value index) implements Element {
        @Override
        public SignedPermutation compute(Scope scope) {
            scope.algebra().charge(scope.n());
            return SignedPermutation.identity(scope.n()).times(index.index(scope, scope.n()));
        }
    }

    record Written(Span span, Entries<Linear> entries) implements Element {
        @Override
        public SignedPermutation compute(Scope scope) {
            return new SignedPermutation(entries.in(scope).stream()
                    .map(entry -> Expansion.constant(entry, "An entry of σ"))
                    .toList());
        }
    }

    record Product(Span span, List<Element> factors) implements Element {
        @Override
        public SignedPermutation compute(Scope scope) {
            SignedPermutation product = factors.get(0).in(scope);
            for (Element factor : factors.subList(1, factors.size())) {
                SignedPermutation next = factor.in(scope);
                Entries.requireSameLength(product.n(), next.n());
                scope.algebra().charge(next.n());
                product = product.times(next);
            }
            return product;
        }
    }

    record Power(Span span, Element base, Value exponent) implements Element {
        @Override
        public SignedPermutation compute(Scope scope) {
            int times = exponent.whole(scope, "An exponent");
            SignedPermutation w = base.in(scope);
            scope.algebra().charge(10L * Math.abs(times) * w.n());
            return Collections.nCopies(Math.abs(times), times < 0 ? w.inverse() : w).stream()
                    .reduce(SignedPermutation.identity(w.n()), SignedPermutation::times);
        }
    }
}
