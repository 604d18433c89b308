package uturn.number.expression;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import uturn.number.text.NumberText;

/** The ways to write a formula down. They differ in how names are spelled, and {@link Printer} does the rest. */
public enum Notation {
    /** For the window, for figures and for papers. It writes r as √q. */
    LATEX,
    /** Unicode for messages. */
    PLAIN,
    /** As one would type it. The parser reads it back as the same tree. */
    TYPED,
    SAGE,
    MATHEMATICA;

    private static final Pattern INDEXED = Pattern.compile("([xf]|y(?=_))_?(\\d{1,9})");
    private static final Pattern GREEK = Pattern.compile(
            "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega"
                    + "|Gamma|Delta|Theta|Lambda|Xi|Phi|Psi|Omega");
    private static final Map<String, String> LETTERS =
            Map.of("nu", "ν", "rho", "ρ", "phi", "φ", "sigma", "σ", "mu", "μ", "r", "√q");
    /** The letters that are built into Mathematica, such as Euler's E, but for I. A user's parameter is one letter, so EE is free. */
    private static final Pattern RESERVED = Pattern.compile("[CDEKNO]");

    private static final int MOST_SPELLINGS = 1000;

    /** A long formula names its few variables hundreds of thousands of times. */
    @SuppressWarnings("ImmutableEnumChecker") // It only remembers what spell() gives.
    private final Map<String, String> spellings = new ConcurrentHashMap<>();

    public String print(Expr e) {
        return print(e.phrase());
    }

    public String print(Phrase node) {
        return new Printer(this).print(node);
    }

    /** Such as "j in 1..n". */
    public String print(Phrase.Loop loop) {
        return new Printer(this).print(loop);
    }

    /** Says which of a formula's letters are written differently here. */
    public Optional<String> renamings(Expr e) {
        return Optional.of(this)
                .filter(MATHEMATICA::equals)
                .map(any -> e.symbols().stream()
                        .filter(RESERVED.asMatchPredicate())
                        .sorted()
                        .map(name -> name + " is written " + symbol(name))
                        .collect(Collectors.joining(", ")))
                .filter(list -> !list.isEmpty())
                .map(list -> "Mathematica has its own meaning for some letters, so " + list + ".");
    }

    boolean isTex() {
        return this == LATEX;
    }

    String symbol(String name) {
        String known = spellings.get(name);
        if (known != null) {
            return known;
        }
        return spellings.size() < MOST_SPELLINGS ? spellings.computeIfAbsent(name, this::spell) : spell(name);
    }

    private String spell(String name) {
        if (this == SAGE || this == MATHEMATICA) {
            return this == MATHEMATICA && RESERVED.matcher(name).matches() ? name + name : name.replace("_", "");
        }
        Matcher indexed = INDEXED.matcher(name);
        if (this == TYPED) {
            return indexed.matches() && name.startsWith("x") ? "x_" + indexed.group(2) : name;
        } else if (indexed.matches()) {
            int index = Integer.parseInt(indexed.group(2));
            return indexed.group(1) + (isTex() ? "_{" + index + "}" : NumberText.subscript(index));
        } else if (this == PLAIN) {
            return LETTERS.getOrDefault(name, name);
        } else if (name.startsWith("I[")) {
            String range = name.substring(2, name.length() - 1)
                    .replace("l", "\\ell")
                    .replace("<=", "\\leq")
                    .replace(">=", "\\geq")
                    .replaceAll("-(.)", "\\\\bar{$1}");
            return "I_{" + (range.contains(",") ? "[" + range + "]" : range) + "}";
        }
        return switch (name) {
            case "nu", "rho", "phi", "sigma" -> "\\" + name;
            case "r" -> "\\sqrt{q}";
            case "infinity" -> "\\infty ";
            case "det" -> "\\det";
            case "I" -> "\\mathrm{i}";
            default ->
                name.length() == 1
                        ? name
                        : GREEK.matcher(name).matches() ? "\\" + name + " " : "\\mathrm{" + name + "}";
        };
    }
}
