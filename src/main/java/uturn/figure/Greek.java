package uturn.figure;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JLaTeXMath's font for Greek text is left out, for its license. The letters of its mathematics font stand in. */
final class Greek {
    private static final Pattern LETTER = Pattern.compile("[α-ωΑ-ΡΣ-Ωϕµ]");
    private static final String LIKE_LATIN = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
    private static final String LATIN = "ABEZHIKMNOPTXo";

    private Greek() {}

    static String asCommands(String tex) {
        return LETTER.matcher(tex)
                .replaceAll(letter ->
                        Matcher.quoteReplacement("{" + command(letter.group().charAt(0)) + "}"));
    }

    private static String command(char letter) {
        if (LIKE_LATIN.indexOf(letter) >= 0) {
            return "\\mathrm{" + LATIN.charAt(LIKE_LATIN.indexOf(letter)) + "}";
        }
        // Unicode's names end in TeX's, as in GREEK SMALL LETTER SIGMA.
        String name = switch (letter) {
            case 'ϕ' -> "phi";
            case 'µ' -> "mu";
            case 'λ', 'Λ' -> "lambda";
            case 'ς' -> "varsigma";
            default -> Character.getName(letter).replaceFirst(".* ", "").toLowerCase(Locale.ROOT);
        };
        return "\\"
                + (Character.isUpperCase(letter) ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name);
    }
}
