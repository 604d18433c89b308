package uturn.worksheet.file;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.number.input.Spelling;
import uturn.number.input.TypedNumber;
import uturn.work.Refusal;

/** A JSON object from a file that someone may have edited by hand. Keys match in any case, and none is ignored. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(TypedNumber.LONGEST)
                    .maxNestingDepth(20)
                    .build())
            .build();

    private static final Pattern FENCE = Pattern.compile("(```|~~~)[`~]*+[\\w ]*+\\s*+([{/].*?)\\1", Pattern.DOTALL);

    /** Values are maps, lists, and the text of anything else as it was written. */
    private final Map<String, Object> values = new LinkedHashMap<>();

    private final Map<String, String> spellings = new HashMap<>();

    private Json() {}

    /** Jackson's streaming parser starts far sooner than its object mapper, and keeps 0.1 as it is. */
    public static Json parse(String text) {
        try (JsonParser parser = FACTORY.createParser(Backslashes.repair(unfenced(text)))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new Refusal(text.isBlank() ? "It is empty." : "It does not start with “{”.");
            }
            Json json = object(parser);
            if (parser.nextToken() != null) {
                throw new Refusal("It goes on after its last “}”.");
            }
            return json;
        } catch (JacksonException e) {
            JsonLocation place = e.getLocation();
            throw new Refusal(
                    "It is damaged: it is not valid JSON"
                            + (place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr())
                            + ". Fractions and formulas need quotes, and keys need commas between them.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether it starts as an object does, or with a comment. */
    public static boolean isObject(String text) {
        return Stream.of("{", "//", "/*").anyMatch(text.stripLeading()::startsWith);
    }

    /** What is inside a Markdown code fence, as in a message or on a web page. Any other text is returned as it is. */
    static String unfenced(String text) {
        Matcher fence = FENCE.matcher(text);
        return !isObject(text) && fence.find() ? fence.group(2) : text;
    }

    public static JsonFactory factory() {
        return FACTORY;
    }

    public void allowOnly(List<String> keys) {
        Set<String> allowed = keys.stream().map(Json::fold).collect(Collectors.toSet());
        for (String key : values.keySet()) {
            if (!allowed.contains(key)) {
                throw new Refusal("It has an unknown key, " + Refusal.quote(spellings.getOrDefault(key, key))
                        + ". The keys are " + String.join(", ", keys) + ".");
            }
        }
    }

    public boolean isList(String key) {
        return values.get(fold(key)) instanceof List<?>;
    }

    public Optional<String> text(String key) {
        return get(key).map(value -> as(String.class, value, key, "a number or a text"));
    }

    /** One text, or a list of its lines. */
    Optional<String> lines(String key) {
        return isList(key) ? Optional.of(String.join("\n", texts(key))) : text(key);
    }

    static Object asLines(String text) {
        return text.contains("\n") ? List.of(text.split("\n", -1)) : text;
    }

    /** Whether it is an object, bare or fenced, and not a figure that carries one. */
    static boolean isDocument(String text) {
        return isObject(text) || (isObject(unfenced(text)) && !Embedding.isIn(text));
    }

    public Optional<Long> whole(String key) {
        return text(key).map(text -> whole(text, key, Long.MAX_VALUE));
    }

    public Optional<Integer> integer(String key) {
        return text(key).map(text -> (int) whole(text, key, Integer.MAX_VALUE));
    }

    public <E extends Enum<E>> Optional<E> choice(String key, E[] choices) {
        return choice(key, PublicNames.byName(choices));
    }

    public <T> Optional<T> choice(String key, Map<String, T> choices) {
        return text(key)
                .map(text -> choices.entrySet().stream()
                        .filter(choice -> fold(choice.getKey()).equals(fold(text)))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElseThrow(() ->
                                new Refusal("The key “" + key + "” cannot be " + Refusal.quote(text) + ". It can be "
                                        + choices.keySet().stream().limit(20).collect(Collectors.joining(", "))
                                        + (choices.size() > 20 ? ", …" : "."))));
    }

    public boolean flag(String key) {
        String text = text(key).orElse("false").toLowerCase(Locale.ROOT);
        if (!Set.of("true", "false").contains(text)) {
            throw new Refusal("The key “" + key + "” must be true or false.");
        }
        return text.equals("true");
    }

    public Optional<Json> object(String key) {
        return get(key).map(value -> as(Json.class, value, key, "an object in { }"));
    }

    public List<Json> objects(String key) {
        return list(key).stream()
                .map(value -> as(Json.class, value, key, "a list of objects"))
                .toList();
    }

    public List<String> texts(String key) {
        return list(key).stream()
                .map(value -> as(String.class, value, key, "a list of numbers"))
                .toList();
    }

    public List<Integer> integers(String key) {
        return integers(list(key), key);
    }

    public List<List<Integer>> table(String key) {
        return list(key).stream()
                .map(row -> integers(as(List.class, row, key, "a list of lists"), key))
                .toList();
    }

    private static List<Integer> integers(List<?> list, String key) {
        return list.stream()
                .map(value -> (int) whole(as(String.class, value, key, "whole numbers"), key, Integer.MAX_VALUE))
                .toList();
    }

    private List<?> list(String key) {
        return as(List.class, get(key).orElseGet(List::of), key, "a list in [ ]");
    }

    private Optional<Object> get(String key) {
        return Optional.ofNullable(values.get(fold(key)));
    }

    private static long whole(String text, String key, long most) {
        String plain = Spelling.plain(text).replaceFirst("\\.0+$", "");
        if (plain.matches("[-+]?\\d{1,19}")) {
            BigInteger value = new BigInteger(plain);
            if (value.bitLength() <= BigInteger.valueOf(most).bitLength()) {
                return value.longValue();
            }
        }
        throw new Refusal("The key “" + key + "” must hold whole numbers, not " + Refusal.quote(text) + ".");
    }

    private static <T> T as(Class<T> type, Object value, String key, String expected) {
        if (!type.isInstance(value)) {
            throw new Refusal("The key “" + key + "” must hold " + expected + ".");
        }
        return type.cast(value);
    }

    private static Json object(JsonParser parser) throws IOException {
        Json json = new Json();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (json.spellings.put(fold(key), key) != null) {
                throw new Refusal("It has the key " + Refusal.quote(key) + " twice.");
            }
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                json.values.put(fold(key), value(parser));
            }
        }
        return json;
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return parser.currentToken() == JsonToken.START_OBJECT ? object(parser) : parser.getText();
        }
        List<Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(value(parser));
        }
        return list;
    }

    private static String fold(String key) {
        return key.toLowerCase(Locale.ROOT)
                .replaceAll("[-_ ]", "")
                .replace("σ", "sigma")
                .replace("μ", "mu")
                .replace("ν", "nu");
    }
}
