package uturn.identity.language;

import uturn.number.expression.Span;

/** A part of a claim whose names are resolved. It gives a {@code V} in any scope. */
interface Typed<V> {
    Span span();

    /** Callers use {@link #in}. */
    V compute(Scope scope);

    /** A refusal gets the place of the innermost node that it came from. */
    default V in(Scope scope) {
        return scope.expansion().within(span(), () -> compute(scope));
    }
}
