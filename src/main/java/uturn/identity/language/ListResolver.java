package uturn.identity.language;

import java.util.List;
import java.util.Optional;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.syntax.Lines;
import uturn.number.syntax.TextError;

/** Resolves a node in a place that asks for a list or a signed permutation, and tells which of the two a node is. */
record ListResolver(Resolver resolver) {

    Element element(Phrase node, Names names) {
        return resolver.nested(node, () -> {
            String name = Resolver.nameOf(node);
            Optional<Names.Running> running =
                    resolver.running(node, names).filter(each -> each.over().isGroup());
            if (node instanceof Phrase.Product product && isList(product.last(), names)) {
                return new Element.Product(
                        node.span(),
                        product.factors().stream()
                                .map(factor -> element(factor, names))
                                .toList());
            } else if (node instanceof Phrase.Indexed generator
                    && generator.name().equals("s")) {
                return new Element.Generator(node.span(), resolver.value(generator.index(), names));
            } else if (node instanceof Phrase.Power power && isList(power.base(), names)) {
                return new Element.Power(
                        node.span(), element(power.base(), names), resolver.value(power.exponent(), names));
            } else if (name.equals("sigma") || name.equals("id")) {
                return new Element.Own(node.span(), name.equals("sigma"));
            } else if (running.isPresent()) {
                return new Element.Running(node.span(), running.get().key());
            }
            return resolver.defined(node, names, this::element)
                    .orElseGet(() -> new Element.Written(node.span(), list(node, Entries.SIGMA, names)));
        });
    }

    /** The list by its name, written out, or after some signed permutations have acted on it. At n = 1 one number will do. */
    <T> Entries<T> list(Phrase node, Entries.Kind<T> kind, Names names) {
        return resolver.nested(node, () -> {
            Span span = node.span();
            if (node instanceof Phrase.Drawn drawn) {
                // Outside a diagram braces are brackets like any others.
                return resolver.diagrams
                        .entry(drawn, kind, names)
                        .orElseGet(() -> drawn.word() == Phrase.Word.SEVERAL
                                ? list(drawn.parts().get(0), kind, names)
                                : new Entries.Single<>(span, kind, resolver.value(node, names)));
            } else if (node instanceof Phrase.Tuple) {
                return new Entries.Joined<>(
                        span,
                        Optional.empty(),
                        node.parts().stream()
                                .map(part -> list(part, kind, names))
                                .toList());
            } else if (node instanceof Phrase.Fold fold && fold.kind() == Phrase.Folding.LIST) {
                return new Entries.Joined<>(
                        span,
                        Optional.of(resolver.loop(fold.loop(), names)),
                        List.of(list(fold.body(), kind, names.inside(fold.loop()))));
            } else if (node instanceof Phrase.Negation negation && isList(negation.operand(), names)) {
                return new Entries.Negated<>(span, kind, list(negation.operand(), kind, names));
            }
            return resolver.<Entries<T>>defined(node, names, (body, inner) -> list(body, kind, inner))
                    .or(() -> slot(node, names).map(known -> named(node, known, kind, names)))
                    .or(() -> moved(node, kind, names))
                    .orElseGet(() -> new Entries.Single<>(span, kind, resolver.value(node, names)));
        });
    }

    /** Whether a node is a σ, a μ or an x by itself. A list of whole numbers could be any of them. */
    Optional<Phrase.Slot> slot(Phrase node, Names names) {
        return resolver.nested(node, () -> {
            String name = Resolver.nameOf(node);
            Optional<Phrase.Over> over = resolver.running(node, names).map(Names.Running::over);
            if (node instanceof Phrase.Product product) {
                return slot(product.last(), names);
            } else if (node instanceof Phrase.Power || node instanceof Phrase.Negation) {
                return slot(node.parts().get(0), names);
            } else if (isWrittenOut(node)) {
                return Optional.of(Phrase.Slot.X).filter(any -> resolver.mentions(node, Lines::isX));
            } else if (name.equals("mu") || name.equals("x") || over.equals(Optional.of(Phrase.Over.MU))) {
                return Optional.of(name.equals("x") ? Phrase.Slot.X : Phrase.Slot.MU);
            } else if (name.equals("sigma")
                    || name.equals("id")
                    || over.filter(Phrase.Over::isGroup).isPresent()
                    || (node instanceof Phrase.Indexed generator
                            && generator.name().equals("s"))) {
                return Optional.of(Phrase.Slot.SIGMA);
            }
            return resolver.<Optional<Phrase.Slot>>defined(node, names, this::slot)
                    .flatMap(found -> found);
        });
    }

    boolean isList(Phrase node, Names names) {
        return resolver.nested(node, () -> {
            if (node instanceof Phrase.Product product) {
                return isList(product.last(), names);
            } else if (node instanceof Phrase.Negation || node instanceof Phrase.Power) {
                return isList(node.parts().get(0), names);
            }
            return isWrittenOut(node)
                    || resolver.defined(node, names, this::isList)
                            .orElseGet(() -> slot(node, names).isPresent());
        });
    }

    /** A σ, a μ or an x keeps its own rules, whatever kind of list it goes into. */
    @SuppressWarnings("unchecked") // The two kinds that hold formulas have the same type.
    private <T> Entries<T> named(Phrase node, Phrase.Slot slot, Entries.Kind<T> kind, Names names) {
        Span span = node.span();
        boolean holdsFormulas = kind.equals(Entries.X) || kind.equals(Entries.ANY);
        if (slot == Phrase.Slot.SIGMA) {
            return new Entries.Wholes<>(span, kind, entries(element(node, names)));
        } else if (slot == Phrase.Slot.MU) {
            Optional<String> key = resolver.running(node, names).map(Names.Running::key);
            resolver.dependsOnMu = true;
            return new Entries.Wholes<>(
                    span,
                    kind,
                    node instanceof Phrase.Name
                            ? new Entries.Given<>(
                                    span,
                                    scope -> key.map(each -> wholes(scope.running(each)))
                                            .orElseGet(scope::readMu))
                            : moved(node, Entries.MU, names).orElseThrow(() -> noList(node)));
        } else if (!holdsFormulas) {
            throw resolver.error(node, "This is a list of the xᵢ, and σ and μ are lists of whole numbers.");
        }
        return (Entries<T>)
                (node instanceof Phrase.Name
                        ? new Entries.Given<>(span, Scope::x)
                        : moved(node, Entries.X, names).orElseThrow(() -> noList(node)));
    }

    Entries<Linear> entries(Element w) {
        return new Entries.Given<>(w.span(), scope -> wholes(w.in(scope).entries()));
    }

    private <T> Optional<Entries<T>> moved(Phrase node, Entries.Kind<T> kind, Names names) {
        if (!(node instanceof Phrase.Product product
                && slot(product.factors().get(0), names).equals(Optional.of(Phrase.Slot.SIGMA)))) {
            return Optional.empty();
        }
        List<Element> acting = product.factors().subList(0, product.factors().size() - 1).stream()
                .map(factor -> element(factor, names))
                .toList();
        return Optional.of(new Entries.Moved<>(
                node.span(), kind, new Element.Product(node.span(), acting), list(product.last(), kind, names)));
    }

    private TextError noList(Phrase node) {
        return resolver.error(
                node,
                "Only a signed permutation or a minus sign can act on a list. For anything else write the entries, as in (j in 1..n: q x_j).");
    }

    private static List<Linear> wholes(List<Integer> entries) {
        return entries.stream().map(Linear::of).toList();
    }

    private static boolean isWrittenOut(Phrase node) {
        return node instanceof Phrase.Tuple
                || (node instanceof Phrase.Drawn drawn && drawn.word() == Phrase.Word.SEVERAL)
                || (node instanceof Phrase.Fold fold && fold.kind() == Phrase.Folding.LIST);
    }
}
