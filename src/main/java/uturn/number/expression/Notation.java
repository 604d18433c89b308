package uturn.number.expression;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.number.exact.Rational;
import uturn.number.text.NumberText;

/** The ways to write a formula down. */
public enum Notation {
    /** TeX for the window and for figures, in the paper's √q. */
    SCREEN,
    /** Unicode for messages. */
    PLAIN,
    LATEX,
    SAGE,
    MATHEMATICA;

    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;
    private static final Pattern INDEXED = Pattern.compile("([xf])(\\d{1,9})");
    private static final Pattern GREEK = Pattern.compile(
            "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega");

    private static final int MOST_SPELLINGS = 1000;

    /** A long formula names its few variables hundreds of thousands of times. */
    @SuppressWarnings("ImmutableEnumChecker") // It only remembers what spell() gives.
    private final Map<String, String> spellings = new ConcurrentHashMap<>();

    public String print(Expr e) {
        StringBuilder out = new StringBuilder();
        write(e, SUM, out);
        return out.toString();
    }

    private boolean isTex() {
        return this == SCREEN || this == LATEX;
    }

    private void write(Expr e, int least, StringBuilder out) {
        if (binding(e) < least) {
            boolean tall = isTex() && isTall(e);
            out.append(tall ? "\\left(" : "(");
            write(e, SUM, out);
            out.append(tall ? "\\right)" : ")");
        } else if (e instanceof Expr.Literal literal) {
            out.append(literal(literal.value()));
        } else if (e instanceof Expr.Symbol symbol) {
            out.append(symbol(symbol.name()));
        } else if (e instanceof Expr.Sum sum) {
            writeSum(sum, out);
        } else if (e instanceof Expr.Negation negation) {
            write(negation.operand(), PRODUCT, out.append(minus()));
        } else if (e instanceof Expr.Product product) {
            for (int k = 0; k < product.factors().size(); k++) {
                out.append(k == 0 ? "" : isTex() ? "\\," : this == PLAIN ? "·" : "*");
                write(product.factors().get(k), PRODUCT, out);
            }
        } else if (e instanceof Expr.Quotient quotient) {
            write(quotient.numerator(), isTex() ? SUM : PRODUCT, out.append(isTex() ? "\\frac{" : ""));
            write(quotient.denominator(), isTex() ? SUM : POWER, out.append(isTex() ? "}{" : "/"));
            out.append(isTex() ? "}" : "");
        } else if (e instanceof Expr.Power power) {
            writePower(power, out);
        } else if (e instanceof Expr.Call call && isTex() && call.function().equals("sqrt")) {
            write(call.argument(), SUM, out.append("\\sqrt{"));
            out.append('}');
        } else if (e instanceof Expr.Call call) {
            write(call.argument(), ATOM + 1, out.append(symbol(call.function())));
        } else {
            write(((Expr.Abbreviation) e).name(), least, out);
        }
    }

    private void writeSum(Expr.Sum sum, StringBuilder out) {
        write(sum.terms().get(0), SUM, out);
        for (Expr term : sum.terms().subList(1, sum.terms().size())) {
            boolean negative = term.isNegative();
            out.append(' ').append(negative ? minus() : "+").append(' ');
            write(negative ? term.negate() : term, PRODUCT, out);
        }
    }

    private void writePower(Expr.Power power, StringBuilder out) {
        write(power.base(), ATOM, out);
        if (isTex()) {
            write(power.exponent(), SUM, out.append("^{"));
            out.append('}');
        } else if (this == PLAIN
                && power.exponent() instanceof Expr.Literal n
                && n.value().isInteger()) {
            out.append(NumberText.translate(n.value().toString(), NumberText.ORDINARY, NumberText.SUPERSCRIPTS));
        } else {
            write(power.exponent(), ATOM, out.append('^'));
        }
    }

    private String minus() {
        return this == PLAIN ? "−" : "-";
    }

    private String literal(Rational value) {
        String size = isTex() && !value.isInteger()
                ? "\\frac{" + value.numerator().abs() + "}{" + value.denominator() + "}"
                : value.abs().toString();
        return value.signum() < 0 ? minus() + size : size;
    }

    private String symbol(String name) {
        String known = spellings.get(name);
        if (known != null) {
            return known;
        }
        return spellings.size() < MOST_SPELLINGS ? spellings.computeIfAbsent(name, this::spell) : spell(name);
    }

    private String spell(String name) {
        if (this == SAGE || this == MATHEMATICA) {
            return name;
        }
        Matcher indexed = INDEXED.matcher(name);
        if (indexed.matches()) {
            int index = Integer.parseInt(indexed.group(2));
            return indexed.group(1) + (isTex() ? "_{" + index + "}" : NumberText.subscript(index));
        }
        if (isTex() && name.startsWith("I[")) {
            String range = name.substring(2, name.length() - 1)
                    .replace("l", "\\ell")
                    .replace("<=", "\\leq")
                    .replace(">=", "\\geq")
                    .replaceAll("-(.)", "\\\\bar{$1}");
            return "I_{" + (range.contains(",") ? "[" + range + "]" : range) + "}";
        }
        return switch (name) {
            case "nu" -> isTex() ? "\\nu" : "ν";
            case "rho" -> isTex() ? "\\rho" : "ρ";
            case "phi" -> isTex() ? "\\phi" : "φ";
            case "r" -> this == LATEX ? "r" : isTex() ? "\\sqrt{q}" : "√q";
            default ->
                !isTex() || name.length() == 1
                        ? name
                        : GREEK.matcher(name).matches() ? "\\" + name + " " : "\\mathrm{" + name + "}";
        };
    }

    private int binding(Expr e) {
        if (e instanceof Expr.Sum || e.isNegative()) {
            return SUM;
        } else if (e instanceof Expr.Product
                || e instanceof Expr.Quotient
                || (e instanceof Expr.Literal literal && !literal.value().isInteger())) {
            return PRODUCT;
        } else if (e instanceof Expr.Abbreviation a) {
            return binding(a.name());
        }
        return e instanceof Expr.Power ? POWER : ATOM;
    }

    private static boolean isTall(Expr e) {
        if (e instanceof Expr.Sum sum) {
            return sum.terms().stream().anyMatch(Notation::isTall);
        } else if (e instanceof Expr.Product product) {
            return product.factors().stream().anyMatch(Notation::isTall);
        } else if (e instanceof Expr.Negation negation) {
            return isTall(negation.operand());
        } else if (e instanceof Expr.Power power) {
            return isTall(power.base());
        }
        return e instanceof Expr.Quotient
                || (e instanceof Expr.Abbreviation a && a.name() instanceof Expr.Call)
                || (e instanceof Expr.Literal n && !n.value().isInteger());
    }
}
