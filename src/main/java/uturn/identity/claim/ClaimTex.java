package uturn.identity.claim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.number.expression.Expr;

/** Typesets a claim from the same tree that is evaluated. Names are letters and digits, so nothing typed can act as TeX. */
final class ClaimTex {
    private static final int CONDITION = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private static final int LONGEST = 2500;
    private static final int MOST_LINES = 5;

    /** Short side lines share a line, up to this many typed characters. */
    private static final int LINE = 95;

    private static final Map<String, String> SIGNS = Map.of("!=", "\\neq ", "<=", "\\leq ", ">=", "\\geq ");

    private final ParsedClaim claim;

    ClaimTex(ParsedClaim claim) {
        this.claim = claim;
    }

    /** The equation, and then its loops, hypotheses and names. */
    List<String> lines() {
        Map<String, Span> sides = new LinkedHashMap<>();
        claim.loops().forEach(loop -> sides.put("\\textrm{for }" + range(loop), loop.span()));
        claim.hypotheses().forEach(node -> sides.put("\\textrm{if }" + tex(node, CONDITION), node.span()));
        claim.lets().forEach((name, node) -> sides.put(name(name) + "=" + tex(node, SUM), node.span()));
        List<String> lines = new ArrayList<>(List.of(tex(claim.left(), SUM) + "=" + tex(claim.right(), SUM)));
        int used = LINE;
        for (Map.Entry<String, Span> side : sides.entrySet()) {
            int length = side.getValue().end() - side.getValue().start() + 8;
            boolean shares = used + length <= LINE;
            lines.add(shares ? lines.remove(lines.size() - 1) + ",\\qquad " + side.getKey() : side.getKey());
            used = shares ? used + length : length;
        }
        return IntStream.range(0, Math.min(MOST_LINES, lines.size()))
                .mapToObj(k -> lines.get(k).length() > LONGEST
                        ? "\\textrm{This line is too long to typeset.}"
                        : lines.get(k) + (k == MOST_LINES - 1 && lines.size() > MOST_LINES ? ",\\quad\\ldots" : ""))
                .toList();
    }

    private String tex(Phrase node, int least) {
        String tex = bare(node);
        return binding(node) < least ? brackets(tex) : tex;
    }

    private static String brackets(String tex) {
        return tex.contains("\\frac") || tex.contains("\\left(") ? "\\left(" + tex + "\\right)" : "(" + tex + ")";
    }

    private String bare(Phrase node) {
        if (node instanceof Phrase.Constant constant) {
            return constant.value().tex();
        } else if (node instanceof Phrase.Name name) {
            return name(name.name());
        } else if (node instanceof Phrase.Indexed indexed) {
            String index = tex(indexed.index(), SUM);
            return indexed.name().equals("sigma")
                    ? "\\sigma" + brackets(index)
                    : name(indexed.name()) + "_{" + index + "}";
        } else if (node instanceof Phrase.Unknown) {
            return "\\mathbf{?}";
        } else if (node instanceof Phrase.Sum sum) {
            StringBuilder out = new StringBuilder();
            sum.terms()
                    .forEach(term -> out.append(out.isEmpty() || term instanceof Phrase.Negation ? "" : "+")
                            .append(tex(term, term instanceof Phrase.Sum ? PRODUCT : SUM)));
            return out.toString();
        } else if (node instanceof Phrase.Negation negation) {
            return "-" + tex(negation.operand(), PRODUCT);
        } else if (node instanceof Phrase.Product product) {
            return product(product.factors());
        } else if (node instanceof Phrase.Quotient quotient) {
            return "\\frac{" + tex(quotient.above(), SUM) + "}{" + tex(quotient.below(), SUM) + "}";
        } else if (node instanceof Phrase.Power power) {
            return tex(power.base(), ATOM) + "^{" + tex(power.exponent(), SUM) + "}";
        } else if (node instanceof Phrase.Call call) {
            String argument = tex(call.argument(), SUM);
            return switch (call.function()) {
                case "sqrt" -> "\\sqrt{" + argument + "}";
                case "abs" -> "|" + argument + "|";
                default -> (call.function().equals("len") ? "l" : name(call.function())) + brackets(argument);
            };
        } else if (node instanceof Phrase.Operator operator) {
            return "T_{" + tex(operator.index(), SUM) + "}"
                    + operator.exponent().map(e -> "^{" + tex(e, SUM) + "}").orElse("")
                    + brackets(tex(operator.argument(), SUM));
        } else if (node instanceof Phrase.Fold fold) {
            Phrase.Loop loop = fold.loop();
            String limits = loop.group().isEmpty()
                    ? "_{" + name(loop.name()) + "=" + tex(loop.bounds().get(0), SUM) + "}^{"
                            + tex(loop.bounds().get(1), SUM) + "}"
                    : "_{" + range(loop) + "}";
            return (fold.sum() ? "\\sum" : "\\prod") + "\\nolimits" + limits + tex(fold.body(), PRODUCT);
        } else if (node instanceof Phrase.Replaced replaced) {
            return replaced(replaced);
        } else if (node instanceof Phrase.Tuple tuple) {
            return brackets(joined(tuple.entries(), ",", SUM));
        } else if (node instanceof Phrase.Indicator indicator) {
            return "[" + tex(indicator.condition(), CONDITION) + "]";
        } else if (node instanceof Phrase.Relation relation) {
            StringBuilder out = new StringBuilder(tex(relation.operands().get(0), SUM));
            for (int k = 0; k < relation.signs().size(); k++) {
                out.append(SIGNS.getOrDefault(
                                relation.signs().get(k), relation.signs().get(k)))
                        .append(tex(relation.operands().get(k + 1), SUM));
            }
            return out.toString();
        }
        Phrase.Logic logic = (Phrase.Logic) node;
        return (logic.word().equals("not") ? "\\textrm{not }" : "")
                + logic.operands().stream()
                        .map(operand -> tex(operand, operand instanceof Phrase.Logic ? SUM : CONDITION))
                        .collect(Collectors.joining("\\textrm{ " + logic.word() + " }"));
    }

    /** A sum sign would seem to cover the factors after it, so it gets brackets unless it is last. */
    private String product(List<Phrase> factors) {
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < factors.size(); k++) {
            Phrase factor = factors.get(k);
            boolean open = k + 1 < factors.size() && endsInFold(factor);
            String tex = open ? "\\left(" + bare(factor) + "\\right)" : tex(factor, PRODUCT);
            out.append(
                            k == 0
                                    ? ""
                                    : Character.isDigit(tex.charAt(0)) || factor instanceof Phrase.Constant
                                            ? "\\cdot "
                                            : "\\,")
                    .append(tex);
        }
        return out.toString();
    }

    private static boolean endsInFold(Phrase node) {
        return node instanceof Phrase.Fold
                || (node instanceof Phrase.Product product
                        && endsInFold(product.factors().get(product.factors().size() - 1)));
    }

    /** As the paper writes f, with σ above, μ below and x in brackets. */
    private String replaced(Phrase.Replaced node) {
        String name = node.name().name();
        Map<String, String> given = new LinkedHashMap<>();
        node.replacements()
                .forEach(each -> given.put(
                        each.key().isEmpty() ? claim.kind(each.value()) : each.key(),
                        each.value() instanceof Phrase.Tuple tuple
                                        && claim.kind(tuple).equals("x")
                                ? joined(tuple.entries(), ",", SUM)
                                : tex(each.value(), SUM)));
        if ((name.equals("f") || name.equals("F")) && !given.containsKey("")) {
            return name + "_{" + given.getOrDefault("mu", "\\mu") + "}^{" + given.getOrDefault("sigma", "\\sigma") + "}"
                    + brackets(given.getOrDefault("x", "x") + (given.containsKey("L") ? ";" + given.get("L") : ""));
        }
        return (name.equals("f") || name.equals("F") ? name : name(name))
                + given.entrySet().stream()
                        .map(each -> (each.getKey().isEmpty() ? "" : name(each.getKey()) + "\\to ") + each.getValue())
                        .collect(Collectors.joining(",\\,", "[", "]"));
    }

    private String range(Phrase.Loop loop) {
        return name(loop.name())
                + (loop.group().isEmpty()
                        ? "=" + joined(loop.bounds(), ",\\ldots,", SUM)
                        : "\\in " + loop.group() + "_{" + tex(loop.bounds().get(0), SUM) + "}");
    }

    private String joined(List<Phrase> nodes, String between, int least) {
        return nodes.stream().map(node -> tex(node, least)).collect(Collectors.joining(between));
    }

    private static String name(String name) {
        return name.equals("f") || name.equals("F")
                ? name + "_\\mu^\\sigma(x)"
                : name.equals("I") ? "\\mathrm{i}" : "{" + new Expr.Symbol(name).tex() + "}";
    }

    private static int binding(Phrase node) {
        if (node.isCondition()) {
            return CONDITION;
        } else if (node instanceof Phrase.Sum || node instanceof Phrase.Negation) {
            return SUM;
        } else if (node instanceof Phrase.Constant constant) {
            return constant.value() instanceof Expr.Literal literal
                    ? (literal.isNegative() ? SUM : literal.value().isInteger() ? ATOM : PRODUCT)
                    : SUM;
        } else if (node instanceof Phrase.Product || node instanceof Phrase.Quotient || node instanceof Phrase.Fold) {
            return PRODUCT;
        }
        return node instanceof Phrase.Power ? POWER : ATOM;
    }
}
