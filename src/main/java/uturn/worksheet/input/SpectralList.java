package uturn.worksheet.input;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import uturn.number.input.Spelling;
import uturn.number.input.TypedNumber;
import uturn.number.syntax.Lexer;
import uturn.number.text.Brackets;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * One text for all the xᵢ, split into a text for each.
 *
 * @param texts n of them, unless the list has another length. A single number stands for all.
 * @param note says which reading was taken, if the text has two
 */
record SpectralList(List<String> texts, Optional<String> note) {
    /** A space between two numbers, rather than beside an operator, before an imaginary unit or inside a name's value. */
    private static final Pattern BETWEEN = Pattern.compile(
            "(?<![-+*/^=·⋅×√]|\\\\cdot|\\\\times|\\\\sqrt) (?![*/^=·⋅×]|[-+] |\\\\cdot|\\\\times|(?:[Iij]|im|\\\\\\[ImaginaryI])(?![A-Za-z]))");

    /** NumPy pads the real parts to one width: [0.25+0.1j 0.2 +0.j ]. */
    private static final Pattern PADDING = Pattern.compile("(?<=[\\d.]) (?=[-+][\\d.]++(?:e[-+]\\d++)?j)");

    private static final Pattern REAL = Pattern.compile("[-+]?[\\d.]++(?:[eE][-+]?\\d++|//?\\d++)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d++,\\d++");

    static SpectralList read(String typed, int n) {
        String whole = NamedValue.nameIn(typed).equals("x") ? NamedValue.of("x", typed) : typed;
        String text = Lists.inside(whole);
        boolean bracketed = !text.equals(Spelling.plain(whole));
        if (!bracketed && n != 2 && text.matches("-?0,\\d+")) {
            return one(text, n, n > 1);
        }
        List<String> spaced = Brackets.split(text, Pattern.compile(",? "));
        if (spaced.size() == n && n > 1 && spaced.stream().allMatch(DECIMAL_COMMA.asMatchPredicate())) {
            return several(spaced, true);
        }
        // With semicolons between the numbers, commas are decimal commas.
        for (char separator : List.of(';', ',')) {
            List<String> parts = Brackets.split(text, separator);
            if (parts.size() > 1) {
                return several(
                        parts.subList(
                                0, parts.size() - (parts.get(parts.size() - 1).isEmpty() ? 1 : 0)),
                        !bracketed && DECIMAL_COMMA.matcher(text).matches());
            }
        }
        return bySpaces(bracketed ? PADDING.matcher(text).replaceAll("") : text, n);
    }

    /** A space may also multiply, as in 2 pi. The reading that gives n values wins. */
    private static SpectralList bySpaces(String text, int n) {
        List<String> parts = Brackets.split(Lexer.SPACED_EXPONENT.matcher(text).replaceAll(""), BETWEEN);
        if (parts.size() == 1) {
            return one(text, n, n > 1 && text.matches("[^ ]++ [Iij]"));
        }
        boolean alsoOne = isNumber(text) && (n == 1 || !parts.stream().allMatch(REAL.asMatchPredicate()));
        return alsoOne && parts.size() != n
                ? one(text, n, n > 1 || text.matches(".* [-+]\\S.*"))
                : several(parts, alsoOne);
    }

    private static SpectralList one(String text, int n, boolean ambiguous) {
        return new SpectralList(
                Collections.nCopies(n, text),
                Optional.of(Refusal.quote(text)
                                + " is read as one number, for every xᵢ. Put semicolons between several.")
                        .filter(note -> ambiguous));
    }

    private static SpectralList several(List<String> parts, boolean ambiguous) {
        String values = parts.stream().limit(4).map(Refusal::quote).collect(Collectors.joining(", "));
        return new SpectralList(
                parts,
                Optional.of("Read as " + NumberText.count(parts.size(), "value") + ": " + values
                                + (parts.size() > 4 ? ", …" : "")
                                + ". Write decimals with a point, and products with *.")
                        .filter(note -> ambiguous));
    }

    private static boolean isNumber(String text) {
        try {
            TypedNumber.Syntax.of(text);
            return true;
        } catch (Refusal notOne) {
            return false;
        }
    }
}
