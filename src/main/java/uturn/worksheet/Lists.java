package uturn.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import uturn.model.SignedPermutation;
import uturn.number.Scripts;
import uturn.number.Spelling;
import uturn.work.Refusal;

/** Reads lists as mathematicians type and paste them. */
public final class Lists {
    private static final Pattern BRACKETED = Pattern.compile("\\((.*)\\)|\\[(.*)]|\\{(.*)}");
    private static final Pattern TEX_BAR = Pattern.compile("\\\\(?:bar|overline) ?(?:\\{ ?(\\d++) ?}|(\\d))");
    private static final Pattern BARRED = Pattern.compile("(?<!\\d)\\d[\\d\u0304\u0305]*+");
    private static final Pattern GENERATOR = Pattern.compile("[ *·]*+s_?\\{?(\\d{1,4})}?[ *·]*+");
    /** A space between two numbers, rather than beside an operator. */
    private static final Pattern BETWEEN = Pattern.compile("(?<![-+*/^]) (?![*/^]|[-+] )");

    private Lists() {}

    /** Such as "4,-2", "(4, −2)" or "4 \bar{2}". */
    public static List<Integer> integers(String typed) {
        String text = TEX_BAR.matcher(unwrap(Spelling.plain(typed)))
                .replaceAll(m -> "-" + (m.group(1) == null ? m.group(2) : m.group(1)));
        text = BARRED.matcher(text).replaceAll(m -> {
            String digits = m.group().replaceAll("\\D", "");
            return digits.equals(m.group()) ? digits : "-" + digits;
        });
        if (text.isBlank()) {
            throw new Refusal("Type a list, such as 4, −2.");
        }
        List<Integer> entries = new ArrayList<>();
        for (String entry : text.replace("- ", "-").replaceAll(" ?[,;] ?$", "").split(" ?[,;] ?| ", -1)) {
            if (entry.isEmpty()) {
                throw new Refusal("An entry is missing between two commas.");
            }
            if (!entry.matches("[-+]?\\d{1,9}(\\.0+)?")) {
                throw new Refusal(Refusal.quote(entry)
                        + (entry.matches("[-+]?\\d+") ? " is too large." : " is not a whole number."));
            }
            entries.add((int) Double.parseDouble(entry));
        }
        return entries;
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
            return new SignedPermutation(integers(typed));
        }
        SignedPermutation sigma = SignedPermutation.identity(n);
        for (int i : word.get()) {
            if (i < 1 || i > n) {
                throw new Refusal("There is no s" + Scripts.subscript(i) + " at n = " + n
                        + ": the generators are s₁ to s" + Scripts.subscript(n) + ".");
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

    /** Splits a list of numbers into their texts. With semicolons between the numbers, commas are decimal commas. */
    public static List<String> numbers(String typed, int expected) {
        String text = unwrap(Spelling.plain(typed));
        if (expected == 1 && text.matches("-?0,\\d+")) {
            return List.of(text);
        }
        for (Pattern separator : List.of(Pattern.compile(";"), Pattern.compile(","))) {
            List<String> parts = split(text, separator);
            if (parts.size() > 1) {
                return parts.get(parts.size() - 1).isEmpty() ? parts.subList(0, parts.size() - 1) : parts;
            }
        }
        return expected == 1 ? List.of(text) : split(text, BETWEEN);
    }

    private static Optional<List<Integer>> word(String typed) {
        String text = unwrap(Spelling.plain(typed)).toLowerCase(Locale.ROOT);
        if (Set.of("id", "identity", "e", "\\mathrm{id}").contains(text)) {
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

    /** Takes off one pair of brackets that encloses everything. */
    private static String unwrap(String text) {
        if (!BRACKETED.matcher(text).matches()) {
            return text;
        }
        int[] depths = depths(text);
        return IntStream.range(0, text.length() - 1).allMatch(k -> depths[k] > 0)
                ? text.substring(1, text.length() - 1).strip()
                : text;
    }

    private static List<String> split(String text, Pattern separator) {
        int[] depths = depths(text);
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (Matcher m = separator.matcher(text); m.find(); ) {
            if (depths[m.start()] == 0) {
                parts.add(text.substring(start, m.start()).strip());
                start = m.end();
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    private static int[] depths(String text) {
        int[] depths = new int[text.length()];
        int depth = 0;
        for (int k = 0; k < depths.length; k++) {
            depth += "([{".indexOf(text.charAt(k)) >= 0 ? 1 : ")]}".indexOf(text.charAt(k)) >= 0 ? -1 : 0;
            depths[k] = depth;
        }
        return depths;
    }
}
