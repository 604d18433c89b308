package uturn.identity.claim;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import uturn.number.syntax.Dialect;

/** Completes the words of a claim as it is typed. */
public final class Vocabulary {
    private static final List<String> OFFERED = List.of(
            "sigma",
            "sigma_i",
            "sigma s_i",
            "mu",
            "mu_k",
            "nu",
            "len(sigma)",
            "let",
            "for i in 1..n-1",
            "for i in 1..n",
            "phi(1 / (r x_n))",
            "sum(j in 1..n: )",
            "sum(w in B_n: )",
            "prod(j in 1..n: )",
            "and",
            "before",
            "with t = 0",
            "all(k in 1..n: )",
            "any(k in 1..n: )",
            "abs()",
            "f[sigma s_i]",
            "f[s_i x]",
            "f[sigma = ]",
            "f[mu = ]",
            "f[x = ]",
            "f[L = L + 1]",
            "F[sigma s_i]",
            "F[s_i x]",
            "T_i(F)",
            "T_i^-1(F)",
            "B_n",
            "S_n",
            "sum(m in Mu: f[mu = m])",
            "let u(z) = ",
            "det(i in 1..n, j in 1..n: )",
            "lim(x_1 -> 1/s: )",
            "lim(s -> infinity: )",
            "infinity",
            "Mu",
            "f[t = 1]",
            "f[x_1 = s]",
            "y_j",
            "diagram[rows = (), pieces = ()]",
            "Gamma x_1",
            "Delta x_1",
            "cross 1",
            "column",
            "column[y = y_j]",
            "column[s = ]",
            "caps",
            "pieces = ()",
            "left = ()",
            "right = ()",
            "below = ()",
            "above = ()");

    private static final Pattern STARTED = Pattern.compile("(?<![\\w\\\\])(?:[fF]\\[|[TBSy]_|[A-Za-z]{2,}+)$");

    private Vocabulary() {}

    /** The unfinished word at the end of a text, or empty. */
    public static String started(String before) {
        String line = before.substring(Math.max(before.lastIndexOf('\n') + 1, before.length() - 200));
        Matcher word = STARTED.matcher(line);
        return !line.contains("#") && word.find() ? word.group() : "";
    }

    /** Ways to go on with a word. There are none once it is a whole name, so that Enter starts a new line. */
    public static List<String> completions(String started, String claim) {
        List<String> own = Pattern.compile("\\blet\\s+([A-Za-z]+\\d*)\\s*[=(]")
                .matcher(claim)
                .results()
                .map(found -> found.group(1))
                .toList();
        return started.isEmpty()
                        || Dialect.RESERVED.contains(started)
                        || own.contains(started)
                        || Set.of("Mu", "infinity", "column", "caps").contains(started)
                ? List.of()
                : Stream.concat(own.stream(), OFFERED.stream())
                        .filter(each -> each.startsWith(started))
                        .distinct()
                        .toList();
    }
}
