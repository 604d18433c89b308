package uturn.number.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import uturn.number.expression.Span;

/** A text that is rewritten step by step, and still knows where each of its characters was typed. */
final class Respelled {
    /** Ends a name without being a space, as between the two letters of νt. */
    static final String JOINT = "\uE001";

    private final Source source;
    private String text;
    private List<Span> origins;

    Respelled(Source source) {
        this.source = source;
        text = source.text();
        origins = IntStream.range(0, text.length())
                .mapToObj(k -> new Span(k, k + 1))
                .toList();
    }

    Source source() {
        return source;
    }

    String text() {
        return text;
    }

    /** Where this stretch of the present text was typed. */
    Span origin(int start, int end) {
        int first = start < text.length()
                ? origins.get(start).start()
                : source.text().length();
        return new Span(
                first, end > start ? Math.max(first, origins.get(end - 1).end()) : first);
    }

    TextError error(MatchResult found, String sentence) {
        return source.error(origin(found.start(), found.end()), sentence);
    }

    /** {@code template} may name groups, as in "$1". */
    void replace(Pattern pattern, String template) {
        replace(pattern, found -> template.contains("$") ? filled(template, found) : template);
    }

    void replace(Pattern pattern, Function<MatchResult, String> replacement) {
        Matcher found = pattern.matcher(text);
        if (!found.find()) {
            return;
        }
        StringBuilder next = new StringBuilder();
        List<Span> places = new ArrayList<>();
        int done = 0;
        do {
            next.append(text, done, found.start());
            places.addAll(origins.subList(done, found.start()));
            String with = replacement.apply(found);
            next.append(with);
            // As long a replacement keeps the place of each character.
            places.addAll(
                    with.length() == found.end() - found.start()
                            ? origins.subList(found.start(), found.end())
                            : Collections.nCopies(with.length(), origin(found.start(), found.end())));
            done = found.end();
        } while (found.find());
        places.addAll(origins.subList(done, text.length()));
        text = next.append(text, done, text.length()).toString();
        origins = places;
    }

    void replace(int start, int end, String with) {
        List<Span> places = new ArrayList<>(origins.subList(0, start));
        places.addAll(Collections.nCopies(with.length(), origin(start, end)));
        places.addAll(origins.subList(end, text.length()));
        text = text.substring(0, start) + with + text.substring(end);
        origins = places;
    }

    private static String filled(String template, MatchResult found) {
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < template.length(); k++) {
            char c = template.charAt(k);
            out.append(c == '$' ? Objects.requireNonNullElse(found.group(template.charAt(++k) - '0'), "") : c);
        }
        return out.toString();
    }
}
