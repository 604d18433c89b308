package uturn.worksheet;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.identity.Case;
import uturn.identity.Statement;
import uturn.model.Cell;
import uturn.model.ColorVector;
import uturn.model.Colors;
import uturn.work.Refusal;

/** The text of a worksheet file. docs/worksheets.md specifies it. */
public final class Format {
    public static final int VERSION = 1;
    public static final int MOST_BYTES = 1 << 20;

    private static final List<String> TEXTS =
            List.of("n", "L", "sigma", "mu", "q", "sqrtQ", "s", "nu", "t", "x", "digits");
    private static final List<String> OTHERS = List.of(
            "version", "decimal", "broken", "tab", "view", "order", "plotted", "vertex", "identity", "seed", "state");
    private static final String MARK = "uturn-worksheet:";
    private static final Pattern EMBEDDED = Pattern.compile(MARK + " *+([A-Za-z0-9+/=]++)");

    private Format() {}

    /** Reads a worksheet, or an exported figure that carries one. */
    public static Worksheet read(String text) {
        if (Json.isObject(text)) {
            return read(Json.parse(text));
        }
        if (!text.contains(MARK)) {
            throw new Refusal(
                    text.isBlank() ? "It is empty." : "It is neither a worksheet nor a figure that carries one.");
        }
        try {
            String encoded = EMBEDDED.matcher(text)
                    .results()
                    .map(found -> found.group(1))
                    .collect(Collectors.joining());
            return read(Json.parse(new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8)));
        } catch (IllegalArgumentException e) {
            throw new Refusal("The worksheet inside it is damaged.", e);
        }
    }

    public static Worksheet read(Json json) {
        long version = json.whole("version").orElse((long) VERSION);
        if (version != VERSION) {
            throw new Refusal("It has format version " + version + ", and this program reads version " + VERSION + "."
                    + (version > VERSION ? " Open it with a newer release." : ""));
        }
        json.allowOnly(Stream.concat(TEXTS.stream(), OTHERS.stream()).toList());
        Worksheet plain = Worksheet.of(inputs(json));
        return new Worksheet(
                plain.inputs(),
                json.choice("tab", Worksheet.Tab.values()).orElse(plain.tab()),
                json.choice("view", Worksheet.View.values()).orElse(plain.view()),
                json.choice("order", Worksheet.Order.values()).orElse(plain.order()),
                json.table("state"),
                json.integers("vertex"),
                json.text("plotted").orElse(plain.plotted()),
                json.object("identity").map(Format::identity).orElse(plain.identity()),
                json.whole("seed").orElse(plain.seed()));
    }

    /** One key to a line. What is as in a new worksheet is left out. */
    public static String write(Worksheet sheet) {
        Inputs inputs = sheet.inputs();
        Worksheet plain = Worksheet.of(inputs);
        Map<String, String> lines = new LinkedHashMap<>();
        lines.put("version", Integer.toString(VERSION));
        for (String key : List.of("n", "L", "sigma", "mu", "q", "s", "nu", "t", "x", "digits")) {
            String text = inputs.get(key);
            lines.put(
                    key.equals("q") && inputs.rootGiven() ? "sqrtQ" : key,
                    switch (key) {
                        case "n", "L", "digits" -> text.matches("[1-9]\\d{0,8}") ? text : quote(text);
                        case "sigma", "mu" -> asList(text).map(Object::toString).orElseGet(() -> quote(text));
                        case "x" ->
                            inputs.x().stream().map(Format::quote).toList().toString();
                        default -> quote(text);
                    });
        }
        lines.put("decimal", inputs.decimal() ? "true" : "");
        lines.put("broken", inputs.broken().map(Format::quote).orElse(""));
        lines.put("tab", quote(sheet.tab()));
        lines.put("view", sheet.view() == plain.view() ? "" : quote(sheet.view()));
        lines.put("order", sheet.order() == plain.order() ? "" : quote(sheet.order()));
        lines.put("plotted", sheet.plotted().equals(plain.plotted()) ? "" : quote(sheet.plotted()));
        lines.put("vertex", sheet.vertex().isEmpty() ? "" : sheet.vertex().toString());
        lines.put("identity", identity(sheet.identity()));
        lines.put("seed", Long.toString(sheet.seed()));
        String state = sheet.state().stream().map(row -> "\n    " + row).collect(Collectors.joining(",", "[", "\n  ]"));
        // A huge state is left out, so that what is saved always opens again.
        lines.put("state", sheet.state().isEmpty() || state.length() > MOST_BYTES / 2 ? "" : state);
        return lines.entrySet().stream()
                .filter(line -> !line.getValue().isEmpty())
                .map(line -> "  " + quote(line.getKey()) + ": " + line.getValue())
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    /** Lines for the comments of a figure. They are in Base64, so nothing that a user typed can act as markup. */
    public static List<String> embed(Worksheet sheet) {
        return Base64.getMimeEncoder()
                .encodeToString(write(sheet).getBytes(StandardCharsets.UTF_8))
                .lines()
                .map(line -> MARK + " " + line)
                .toList();
    }

    private static Inputs inputs(Json json) {
        Given given = new Given();
        for (String key : TEXTS) {
            if (!json.isList(key) || !Set.of("x", "sigma", "mu").contains(key)) {
                json.text(key).ifPresent(text -> given.put(key, text));
            } else if (key.equals("x")) {
                given.putX(json.texts(key));
            } else {
                given.put(key, String.join(", ", json.texts(key)).replace('-', '−'));
            }
        }
        if (!given.has("mu")) {
            throw new Refusal("It has no key “mu”.");
        }
        String decimal = json.text("decimal").orElse("false").toLowerCase(Locale.ROOT);
        if (!Set.of("true", "false").contains(decimal)) {
            throw new Refusal("The key “decimal” must be true or false.");
        }
        return given.complete().withDecimal(decimal.equals("true")).withBroken(json.choice("broken", Cell.values()));
    }

    private static Worksheet.Shown identity(Json json) {
        json.allowOnly(List.of("name", "mode", "i", "j", "labels", "step"));
        if (json.table("labels").stream().anyMatch(label -> label.size() > Reading.LARGEST_N)) {
            throw new Refusal("The key “labels” puts more than " + Reading.LARGEST_N + " paths on one edge.");
        }
        return new Worksheet.Shown(
                json.choice("name", Statement.values()).orElse(Statement.EXCHANGE),
                json.choice("mode", Worksheet.Mode.values()).orElse(Worksheet.Mode.CHECK),
                new Case.Index(json.integer("i").orElse(0), json.integer("j").orElse(0)),
                json.table("labels").stream().map(ColorVector::of).toList(),
                json.integer("step").orElse(0));
    }

    private static String identity(Worksheet.Shown shown) {
        return "{\"name\": " + quote(shown.statement())
                + (shown.mode() == Worksheet.Mode.CHECK ? "" : ", \"mode\": " + quote(shown.mode()))
                + (shown.index().i() == 0 ? "" : ", \"i\": " + shown.index().i())
                + (shown.index().j() == 0 ? "" : ", \"j\": " + shown.index().j())
                + (shown.labels().isEmpty()
                        ? ""
                        : ", \"labels\": "
                                + shown.labels().stream()
                                        .map(ColorVector::colors)
                                        .toList())
                + (shown.step() == 0 ? "" : ", \"step\": " + shown.step()) + "}";
    }

    /** Only if writing it as a list loses nothing of how it was typed. */
    private static Optional<List<Integer>> asList(String text) {
        try {
            return Optional.of(Lists.integers(text))
                    .filter(entries -> Colors.list(entries).equals(text));
        } catch (Refusal notAList) {
            return Optional.empty();
        }
    }

    private static String quote(Enum<?> constant) {
        return quote(Json.name(constant));
    }

    private static String quote(String text) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
