package uturn.worksheet.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.model.boundary.SignedPermutation;
import uturn.number.input.Spelling;
import uturn.number.text.Brackets;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Reads σ and μ as mathematicians type and paste them. */
public final class Lists {
    /** What other systems put around a list: array([…], dtype=int32), Vecsmall([…]), Int64[…] or […]~. */
    private static final Pattern WRAPPED = Pattern.compile(
            "(?:\\w++\\.)?(?:array|vector|Vecsmall|Vec|list|tuple|Matrix)\\((.*?)(?:, ?dtype ?=[^,]*)?\\)"
                    + "|(?:List|Any|Real|(?:Big)?(?:Int|Float)\\d*+|ComplexF\\d++|(?:Rational|Complex)\\{.*})(\\[.*])|(\\[.*])~");

    private static final Pattern WRAPPED_INTEGER =
            Pattern.compile("(?:\\w++\\.)?(?:[Ii]nt\\d*+|Integer)\\(([^()]*+)\\)");
    private static final Pattern TEX_BAR = Pattern.compile("\\\\(?:bar|overline) ?(?:\\{ ?(\\d++) ?}|(\\d))");
    private static final Pattern BARRED = Pattern.compile("(?<![\\d\u0304\u0305])\\d[\\d\u0304\u0305]*+");
    private static final Pattern DIGIT = Pattern.compile("(-?\\d)([\u0304\u0305]?)");
    private static final Pattern GENERATOR = Pattern.compile("[ *·]*+s_?\\{?(\\d{1,4})}?[ *·]*+");

    private Lists() {}

    /** Such as "4,-2", "(4, −2)" or "4 \bar{2}". */
    public static List<Integer> integers(String typed) {
        String text = WRAPPED_INTEGER.matcher(inside(typed)).replaceAll("$1");
        text = BARRED.matcher(text).replaceAll(m -> barred(m.group()));
        text = TEX_BAR.matcher(text.replace("- ", "-"))
                .replaceAll(m -> " -" + (m.group(1) == null ? m.group(2) : m.group(1)) + " ")
                .replaceAll(" ++", " ")
                .strip();
        if (text.isBlank()) {
            throw new Refusal("Type a list, such as 4, −2.");
        }
        List<Integer> entries = new ArrayList<>();
        for (String entry : text.replaceAll(" ?[,;] ?$", "").split(" ?[,;] ?| ", -1)) {
            if (entry.isEmpty()) {
                throw new Refusal("An entry is missing between two commas.");
            }
            if (!entry.matches("[-+]?\\d{1,9}(\\.0*)?")) {
                throw new Refusal(Refusal.quote(entry)
                        + (entry.matches("[-+]?\\d+") ? " is too large." : " is not a whole number."));
            }
            entries.add((int) Double.parseDouble(entry));
        }
        return entries;
    }

    /** The entries of σ in one-line notation. Up to n = 9 they need nothing between them, as in 231. */
    static List<Integer> oneLine(String typed) {
        String text = inside(typed);
        String digits = TEX_BAR.matcher(text)
                .replaceAll(m -> (m.group(1) == null ? m.group(2) : m.group(1)).replaceAll("\\d", "-$0"));
        if (!text.replaceAll("(?<=[a-z]) ", "").contains(" ") && digits.matches("(?:-?[1-9][\u0304\u0305]?){2,9}")) {
            return integers(DIGIT.matcher(digits).replaceAll("$1$2 "));
        }
        return integers(typed);
    }

    /** Whether σ is written in a way that does not tell n: as "id", or as a word in the generators. */
    public static boolean isWord(String typed) {
        return word(typed).isPresent();
    }

    /** The least n at which a word makes sense. */
    public static int leastN(String typed) {
        return word(typed).orElseGet(List::of).stream().max(Integer::compare).orElse(1);
    }

    /** One-line notation, or a word in the generators of Bₙ. */
    public static SignedPermutation sigma(String typed, int n) {
        Optional<List<Integer>> word = word(typed);
        if (word.isEmpty()) {
            if (Spelling.plain(typed).matches(".*\\) ?\\(.*")) {
                throw new Refusal("σ is in one-line notation, not cycles: list σ(1), …, σ(n).");
            }
            return new SignedPermutation(oneLine(typed));
        }
        SignedPermutation sigma = SignedPermutation.identity(n);
        for (int i : word.get()) {
            if (i < 1 || i > n) {
                throw new Refusal("There is no s" + NumberText.subscript(i) + " at n = " + n
                        + ": the generators are s₁ to s" + NumberText.subscript(n) + ".");
            }
            sigma = sigma.times(i);
        }
        return sigma;
    }

    /** Says which reading was taken, where the text is also a cycle that means something else. */
    public static Optional<String> cycleNote(String typed, SignedPermutation sigma) {
        if (!Spelling.plain(typed).startsWith("(")
                || isWord(typed)
                || sigma.entries().stream().anyMatch(entry -> entry < 0)) {
            return Optional.empty();
        }
        Integer[] images = new Integer[sigma.n()];
        for (int i = 1; i <= sigma.n(); i++) {
            images[sigma.at(i) - 1] = sigma.at(i % sigma.n() + 1);
        }
        SignedPermutation cycle = SignedPermutation.of(images);
        return cycle.equals(sigma)
                ? Optional.empty()
                : Optional.of("Read in one-line notation, as [" + sigma + "]. For the cycle, type " + cycle + ".");
    }

    /** The entries of a list with their separators, and nothing around them. */
    static String inside(String typed) {
        String text = Spelling.plain(typed);
        Matcher wrapped = WRAPPED.matcher(text);
        // Julia writes Rational{Int64}[1//4, 1//5] for a list, but Mathematica Rational[1, 3] for a number.
        text = Brackets.unwrap(wrapped.matches() ? wrapped.replaceFirst("$1$2$3") : text);
        // A matrix of one row, or of one column.
        return text.matches("\\[[^\\[]*](?:,? ?\\[[^\\[,]*])*+") ? text.replaceAll("[\\[\\]]", "") : text;
    }

    /** Bars over all its digits, or one after the last, negate a number. Otherwise each digit is an entry. */
    private static String barred(String run) {
        String digits = run.replaceAll("\\D", "");
        if (digits.equals(run) || run.matches("\\d++\\D|(?:\\d\\D)++")) {
            return digits.equals(run) ? run : "-" + digits;
        }
        return DIGIT.matcher(run).replaceAll(m -> (m.group(2).isEmpty() ? " " : " -") + m.group(1));
    }

    private static Optional<List<Integer>> word(String typed) {
        String text = inside(typed).toLowerCase(Locale.ROOT);
        if (Set.of("id", "identity", "e", "\\mathrm{id}", "\\operatorname{id}", "\\text{id}")
                .contains(text)) {
            return Optional.of(List.of());
        }
        List<Integer> word = new ArrayList<>();
        Matcher generator = GENERATOR.matcher(text);
        int at = 0;
        while (generator.region(at, text.length()).lookingAt()) {
            word.add(Integer.parseInt(generator.group(1)));
            at = generator.end();
        }
        return at == text.length() && !word.isEmpty() ? Optional.of(word) : Optional.empty();
    }
}
