package uturn.number.expression;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import uturn.number.exact.Rational;
import uturn.number.text.NumberText;

/** Writes a tree down. Names are letters and digits, so nothing that a user typed can act as TeX. */
final class Printer implements Phrase.Visitor<Printer> {
    /** How tightly a node holds together. One that is looser than its place allows gets brackets. */
    private enum Binding {
        LOGIC,
        RELATION,
        SUM,
        PRODUCT,
        QUOTIENT,
        POWER,
        ATOM
    }

    private final Notation notation;
    private final boolean tex;

    /** Whether brackets must keep the very tree, and not just its value. */
    private final boolean typed;

    private final StringBuilder out = new StringBuilder();

    Printer(Notation notation) {
        this.notation = notation;
        tex = notation.isTex();
        typed = notation == Notation.TYPED;
    }

    String print(Phrase node) {
        return write(node, Binding.LOGIC).out.toString();
    }

    String print(Phrase.Loop loop) {
        return range(loop).out.toString();
    }

    @Override
    public Printer other(Phrase node) {
        throw new IllegalArgumentException("No way to print " + node);
    }

    @Override
    public Printer numeral(Phrase.Numeral node) {
        Rational value = node.value();
        return add(
                value.isInteger()
                        ? value.toString()
                        : new BigDecimal(value.numerator())
                                .divide(new BigDecimal(value.denominator()))
                                .toPlainString());
    }

    @Override
    public Printer name(Phrase.Name node) {
        return add(notation.symbol(node.name()));
    }

    @Override
    public Printer indexed(Phrase.Indexed node) {
        add(notation.symbol(node.name()));
        return node.name().equals("sigma") && !typed ? bracketed(node.index()) : script("_", node.index());
    }

    @Override
    public Printer unknown(Phrase.Unknown node) {
        return add(tex ? "\\mathbf{?}" : "?");
    }

    @Override
    public Printer sum(Phrase.Sum node) {
        Phrase first = node.terms().get(0);
        write(first, typed && first instanceof Phrase.Sum ? Binding.PRODUCT : Binding.SUM);
        for (Phrase term : node.terms().subList(1, node.terms().size())) {
            if (term instanceof Phrase.Negation negation) {
                add(" ").add(minus()).add(" ").write(negation.operand(), Binding.PRODUCT);
            } else {
                add(" + ").write(term, Binding.PRODUCT);
            }
        }
        return this;
    }

    @Override
    public Printer negation(Phrase.Negation node) {
        return add(minus()).write(node.operand(), Binding.PRODUCT);
    }

    @Override
    public Printer product(Phrase.Product node) {
        for (int k = 0; k < node.factors().size(); k++) {
            Phrase factor = node.factors().get(k);
            if (k > 0) {
                add(times(factor));
            }
            // A sum sign would seem to cover the factors after it.
            if (tex && k + 1 < node.factors().size() && endsInFold(factor)) {
                bracketed(factor);
            } else {
                write(factor, typed ? Binding.POWER : Binding.PRODUCT);
            }
        }
        return this;
    }

    @Override
    public Printer quotient(Phrase.Quotient node) {
        return tex
                ? add("\\frac{")
                        .write(node.above(), Binding.SUM)
                        .add("}{")
                        .write(node.below(), Binding.SUM)
                        .add("}")
                : write(node.above(), Binding.PRODUCT).add("/").write(node.below(), Binding.POWER);
    }

    @Override
    public Printer power(Phrase.Power node) {
        // f^sigma is the paper's way to write f, and no power.
        boolean looksLikeF = node.base() instanceof Phrase.Replaced && !(node.exponent() instanceof Phrase.Numeral);
        return (looksLikeF ? bracketed(node.base()) : write(node.base(), Binding.ATOM)).script("^", node.exponent());
    }

    @Override
    public Printer call(Phrase.Call node) {
        if (tex && node.function().equals("sqrt")) {
            return add("\\sqrt{").write(node.argument(), Binding.SUM).add("}");
        } else if (tex && node.function().equals("abs")) {
            return add("|").write(node.argument(), Binding.SUM).add("|");
        }
        return add(!typed && node.function().equals("len") ? "l" : notation.symbol(node.function()))
                .bracketed(node.argument());
    }

    @Override
    public Printer operator(Phrase.Operator node) {
        add("T").script("_", node.index());
        node.exponent().ifPresent(exponent -> script("^", exponent));
        return bracketed(node.argument());
    }

    @Override
    public Printer fold(Phrase.Fold node) {
        Phrase.Loop loop = node.loop();
        if (node.kind() == Phrase.Folding.DET || node.kind() == Phrase.Folding.LIST) {
            return table(node);
        } else if (typed || (!tex && !node.isCondition())) {
            return add(node.kind().word())
                    .add("(")
                    .range(loop)
                    .add(": ")
                    .write(node.body(), Binding.LOGIC)
                    .add(")");
        } else if (node.isCondition()) {
            write(node.body(), Binding.RELATION);
            return words(node.kind() == Phrase.Folding.ALL ? " for all " : " for some ")
                    .range(loop);
        }
        add("\\" + node.kind().word()).add("\\nolimits_{");
        if (loop.over() == Phrase.Over.RANGE) {
            add(notation.symbol(loop.name())).add("=").write(loop.bounds().get(0), Binding.SUM);
            add("}").script("^", loop.bounds().get(1));
        } else {
            range(loop).add("}");
        }
        return write(node.body(), Binding.PRODUCT);
    }

    /** A list or a determinant. */
    private Printer table(Phrase.Fold node) {
        boolean isList = node.kind() == Phrase.Folding.LIST;
        Phrase.Fold inner = isList ? node : (Phrase.Fold) node.body();
        List<Phrase.Loop> loops = isList ? List.of(node.loop()) : List.of(node.loop(), inner.loop());
        Runnable ranges = () -> IntStream.range(0, loops.size())
                .forEach(k -> add(k == 0 ? "" : tex ? ";\\;" : ", ").range(loops.get(k)));
        add(isList ? "" : tex ? "\\det" : "det");
        if (!tex) {
            return enclosed(false, () -> {
                ranges.run();
                add(": ").entries(inner.body());
            });
        }
        enclosed(isTall(inner.body()), () -> entries(inner.body())).add("_{");
        ranges.run();
        return add("}");
    }

    @Override
    public Printer applied(Phrase.Applied node) {
        return add(notation.symbol(node.name()))
                .enclosed(isTall(node), () -> entries(new Phrase.Tuple(node.span(), node.arguments())));
    }

    @Override
    public Printer limit(Phrase.Limit node) {
        add(tex ? "\\lim\\nolimits_{" : "lim(")
                .write(node.parameter(), Binding.SUM)
                .add(tex ? "\\to " : " -> ")
                .write(node.target(), Binding.SUM);
        return tex
                ? add("}").write(node.body(), Binding.PRODUCT)
                : add(": ").write(node.body(), Binding.LOGIC).add(")");
    }

    @Override
    public Printer replaced(Phrase.Replaced node) {
        List<Phrase.Replacement> all = node.replacements();
        if (tex
                && node.isLattice()
                && all.stream()
                        .allMatch(each ->
                                each.slot().isPresent() || each.parameter().isPresent())) {
            List<Phrase.Replacement> parameters =
                    all.stream().filter(each -> each.slot().isEmpty()).toList();
            return parameters.isEmpty()
                    ? lattice(node)
                    : lattice(node).add("|_{").replacements(parameters, "=").add("}");
        }
        add(notation.symbol(node.name()));
        return all.isEmpty()
                ? this
                : add("[").replacements(all, tex ? "\\to " : " = ").add("]");
    }

    private Printer replacements(List<Phrase.Replacement> all, String sign) {
        for (int k = 0; k < all.size(); k++) {
            Phrase.Replacement each = all.get(k);
            add(k == 0 ? "" : tex ? ",\\," : ", ");
            each.slot().ifPresent(slot -> add(notation.symbol(slot.word)).add(sign));
            each.parameter()
                    .ifPresent(parameter -> write(parameter, Binding.SUM).add(sign));
            write(each.value(), Binding.SUM);
        }
        return this;
    }

    @Override
    public Printer tuple(Phrase.Tuple node) {
        return enclosed(isTall(node), () -> entries(node));
    }

    @Override
    public Printer drawn(Phrase.Drawn node) {
        Phrase.Word word = node.word();
        if (word == Phrase.Word.SEVERAL) {
            add(tex ? "\\{" : "{").entries(node.parts().get(0));
            return add(tex ? "\\}" : "}");
        } else if (word.keys.contains("")) {
            return tex
                    ? add(word == Phrase.Word.CROSS ? "R" : "\\" + word.text)
                            .script("_", node.parts().get(0))
                    : add(word.text + " ").write(node.parts().get(0), Binding.POWER);
        }
        boolean isTable = tex && word == Phrase.Word.DIAGRAM;
        if (isTable) {
            add("\\mathcal{Z}\\left[\\begin{array}{l}");
        } else {
            words(word.text).add(node.arguments().isEmpty() ? "" : "[");
        }
        int k = 0;
        for (Map.Entry<String, Phrase> each : node.arguments().entrySet()) {
            add(k == 0 ? "" : !isTable ? ", " : k % 2 == 0 ? "\\\\" : ",\\;\\;");
            (isTable ? words(each.getKey()).add("{:}\\;") : add(each.getKey() + (tex ? "=" : " = ")))
                    .write(each.getValue(), Binding.SUM);
            k++;
        }
        return add(isTable ? "\\end{array}\\right]" : k == 0 ? "" : "]");
    }

    @Override
    public Printer indicator(Phrase.Indicator node) {
        return add("[").write(node.condition(), Binding.LOGIC).add("]");
    }

    @Override
    public Printer relation(Phrase.Relation node) {
        write(node.operands().get(0), Binding.SUM);
        for (int k = 0; k < node.signs().size(); k++) {
            Phrase.Sign sign = node.signs().get(k);
            boolean set = sign == Phrase.Sign.IN;
            add(tex ? sign.tex : " " + sign.word + " ").add(set ? "[" : "");
            write(node.operands().get(k + 1), Binding.SUM).add(set ? "]" : "");
        }
        return this;
    }

    @Override
    public Printer logic(Phrase.Logic node) {
        for (int k = 0; k < node.operands().size(); k++) {
            if (k > 0 || node.connective() == Phrase.Connective.NOT) {
                words((k > 0 ? " " : "") + node.connective().word() + " ");
            }
            write(node.operands().get(k), Binding.RELATION);
        }
        return this;
    }

    /** As the paper writes f, with σ above, μ below and x in brackets. */
    private Printer lattice(Phrase.Replaced node) {
        Map<Phrase.Slot, Phrase> given = new EnumMap<>(Phrase.Slot.class);
        node.replacements().forEach(each -> each.slot().ifPresent(slot -> given.put(slot, each.value())));
        Function<Phrase.Slot, Phrase> value =
                slot -> given.getOrDefault(slot, new Phrase.Name(Span.NOWHERE, slot.word));
        add(node.name()).script("_", value.apply(Phrase.Slot.MU)).script("^", value.apply(Phrase.Slot.SIGMA));
        Phrase x = value.apply(Phrase.Slot.X);
        return enclosed(isTall(x), () -> {
            entries(x);
            if (given.containsKey(Phrase.Slot.L)) {
                add(";").write(value.apply(Phrase.Slot.L), Binding.SUM);
            }
        });
    }

    private void entries(Phrase list) {
        List<Phrase> entries = list instanceof Phrase.Tuple tuple ? tuple.entries() : List.of(list);
        for (int k = 0; k < entries.size(); k++) {
            add(k == 0 ? "" : tex ? "," : ", ").write(entries.get(k), Binding.LOGIC);
        }
    }

    private Printer range(Phrase.Loop loop) {
        add(notation.symbol(loop.name()));
        if (loop.over() == Phrase.Over.MU) {
            return add(tex ? "" : " in Mu");
        } else if (loop.over() != Phrase.Over.RANGE) {
            return add(tex ? "\\in " : " in ")
                    .add(loop.over().name())
                    .script("_", loop.bounds().get(0));
        }
        add(tex ? "=" : " in ").write(loop.bounds().get(0), Binding.SUM);
        return add(tex ? ",\\ldots," : "..").write(loop.bounds().get(1), Binding.SUM);
    }

    /** An index or an exponent. */
    private Printer script(String sign, Phrase node) {
        boolean negative = node instanceof Phrase.Negation;
        Phrase size = negative ? node.parts().get(0) : node;
        boolean whole =
                size instanceof Phrase.Numeral numeral && numeral.value().isInteger();
        if (tex) {
            return add(sign).add("{").write(node, Binding.SUM).add("}");
        } else if (notation == Notation.PLAIN && whole) {
            return add(NumberText.translate(
                    (negative ? "-" : "") + ((Phrase.Numeral) size).value(),
                    NumberText.ORDINARY,
                    sign.equals("^") ? NumberText.SUPERSCRIPTS : NumberText.SUBSCRIPTS));
        }
        if (notation == Notation.PLAIN
                && sign.equals("_")
                && node instanceof Phrase.Name name
                && name.name().matches("[ijkn]")) {
            return add(NumberText.translate(name.name(), "ijkn", "ᵢⱼₖₙ"));
        }
        return (whole && !negative) || node instanceof Phrase.Name
                ? add(sign).write(node, Binding.ATOM)
                : add(sign).bracketed(node);
    }

    private String times(Phrase next) {
        if (!tex && !typed) {
            return notation == Notation.PLAIN ? "·" : "*";
        }
        return startsWithNumeral(next) ? (tex ? "\\cdot " : "*") : tex ? "\\," : " ";
    }

    private boolean startsWithNumeral(Phrase node) {
        if (node instanceof Phrase.Quotient quotient) {
            return tex && quotient.above() instanceof Phrase.Numeral && quotient.below() instanceof Phrase.Numeral;
        }
        return node instanceof Phrase.Numeral
                || (node instanceof Phrase.Power power && power.base() instanceof Phrase.Numeral)
                || (tex
                        && node instanceof Phrase.Product product
                        && startsWithNumeral(product.factors().get(0)));
    }

    private Printer write(Phrase node, Binding least) {
        return binding(node).compareTo(least) < 0 ? bracketed(node) : node.accept(this);
    }

    private Printer bracketed(Phrase node) {
        return enclosed(isTall(node), () -> node.accept(this));
    }

    private Printer enclosed(boolean tall, Runnable inside) {
        add(tall ? "\\left(" : "(");
        inside.run();
        return add(tall ? "\\right)" : ")");
    }

    private Printer add(String text) {
        out.append(text);
        return this;
    }

    private Printer words(String text) {
        return add(tex ? "\\textrm{" + text + "}" : text);
    }

    private String minus() {
        return notation == Notation.PLAIN ? "−" : "-";
    }

    private Binding binding(Phrase node) {
        if (node instanceof Phrase.Name || node instanceof Phrase.Numeral) {
            return Binding.ATOM;
        } else if (node instanceof Phrase.Power) {
            return Binding.POWER;
        } else if (isPrefixed(node)) {
            return !typed && node.isCondition() ? Binding.LOGIC : tex ? Binding.PRODUCT : Binding.ATOM;
        } else if (!tex
                && node instanceof Phrase.Drawn drawn
                && drawn.word() != Phrase.Word.SEVERAL
                && drawn.word().keys.contains("")) {
            return Binding.SUM;
        } else if (node instanceof Phrase.Product) {
            return Binding.PRODUCT;
        } else if (node instanceof Phrase.Sum || node instanceof Phrase.Negation) {
            return Binding.SUM;
        } else if (node.isCondition()) {
            return node instanceof Phrase.Logic ? Binding.LOGIC : Binding.RELATION;
        }
        return node instanceof Phrase.Quotient ? Binding.QUOTIENT : Binding.ATOM;
    }

    private boolean isTall(Phrase node) {
        if (!tex || node instanceof Phrase.Name || node instanceof Phrase.Numeral) {
            return false;
        }
        return node instanceof Phrase.Power power
                ? isTall(power.base())
                : node instanceof Phrase.Quotient
                        || isPrefixed(node)
                        || node.parts().stream().anyMatch(this::isTall);
    }

    /** Whether a sign such as Σ stands before it, and nothing closes it. */
    private static boolean isPrefixed(Phrase node) {
        return node instanceof Phrase.Limit
                || (node instanceof Phrase.Fold fold
                        && fold.kind() != Phrase.Folding.LIST
                        && fold.kind() != Phrase.Folding.DET);
    }

    private static boolean endsInFold(Phrase node) {
        return isPrefixed(node) || (node instanceof Phrase.Product product && endsInFold(product.last()));
    }
}
