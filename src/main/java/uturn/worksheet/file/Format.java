package uturn.worksheet.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import uturn.model.boundary.Colors;
import uturn.model.state.Pins;
import uturn.model.weight.Cell;
import uturn.work.Refusal;
import uturn.worksheet.PlotAxis;
import uturn.worksheet.RandomView;
import uturn.worksheet.Range;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.Lists;
import uturn.worksheet.input.PartialInputs;

/** The text of a worksheet file. docs/worksheets.md specifies it. */
public final class Format {
    /** The newest version. A worksheet is written in the oldest that can hold it. */
    public static final int VERSION = 3;

    public static final int MOST_BYTES = 1 << 20;

    private static final List<String> TEXTS =
            List.of("n", "L", "sigma", "mu", "q", "sqrtQ", "s", "nu", "t", "x", "digits");
    private static final List<String> OTHERS = List.of(
            "version", "decimal", "broken", "tab", "view", "order", "plotted", "vertex", "identity", "seed", "state");
    private static final List<String> SINCE_VERSION_2 = List.of(
            "weights",
            "set",
            "cell",
            "details",
            "range",
            "logarithmic",
            "form",
            "keep",
            "group",
            "claims",
            "random",
            "pins",
            "held");
    private static final List<String> SINCE_VERSION_3 = List.of("formulas", "y", "diagram");

    private Format() {}

    /** Reads a worksheet, or an exported figure that carries one. */
    public static Worksheet read(String text) {
        return read(text, note -> {});
    }

    /** {@code notes} is told which reading was taken of a list that has two. */
    public static Worksheet read(String text, Consumer<String> notes) {
        return read(Json.parse(Json.isDocument(text) ? text : Embedding.read(text)), notes);
    }

    static void requireVersion(Json json, int newest) {
        long version = json.whole("version").orElse(1L);
        if (version < 1 || version > newest) {
            throw new Refusal("It has format version " + version + ", and this program reads versions 1 to " + newest
                    + "." + (version > newest ? " Open it with a newer release." : ""));
        }
    }

    static Worksheet read(Json json, Consumer<String> notes) {
        requireVersion(json, VERSION);
        json.allowOnly(Stream.of(TEXTS, OTHERS, SINCE_VERSION_2, SINCE_VERSION_3)
                .flatMap(List::stream)
                .toList());
        Worksheet plain = Worksheet.of(inputs(json, notes)).withVertex(json.integers("vertex"));
        if (!Worksheet.KEEPABLE.containsAll(json.texts("keep"))) {
            throw new Refusal("The key “keep” can hold " + String.join(", ", Worksheet.KEEPABLE) + ".");
        }
        return IdentityKeys.read(json, plain)
                .with(json.choice("tab", Worksheet.Tab.values()).orElse(plain.tab()))
                .with(json.choice("view", Worksheet.View.values()).orElse(plain.view()))
                .with(json.choice("order", Worksheet.Order.values()).orElse(plain.order()))
                .withFormulas(json.flag("formulas"))
                .withState(json.table("state"))
                .withHeld(json.table("held"))
                .with(Pins.parse(json.texts("pins")))
                .with(json.choice("details", Worksheet.Details.values()).orElse(plain.details()))
                .with(new PlotAxis(
                        json.text("plotted").orElse(plain.axis().name()),
                        range(json.texts("range")),
                        json.flag("logarithmic")))
                .withKept(json.texts("keep"))
                .with(json.choice("cell", Cell.values()).orElse(plain.cell()))
                .with(json.choice("form", Worksheet.Form.values()).orElse(plain.form()))
                .withSeed(json.whole("seed").orElse(plain.seed()))
                .with(json.object("random").map(Format::random).orElse(plain.random()))
                .with(json.object("diagram").map(DiagramKeys::read).orElse(plain.diagram()));
    }

    /** One key to a line. What is as in a new worksheet is left out. */
    public static String write(Worksheet sheet) {
        return JsonWriter.write(keys(sheet), Set.of("state", "held", "claims"));
    }

    /** The oldest that can hold it. */
    static int version(Worksheet sheet) {
        return (Integer) keys(sheet).getOrDefault("version", VERSION);
    }

    private static Map<String, Object> keys(Worksheet sheet) {
        Inputs inputs = sheet.inputs();
        Worksheet plain = Worksheet.of(inputs).withVertex(sheet.vertex());
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("version", 1);
        for (String key : List.of("n", "L", "sigma", "mu", "q", "s", "nu", "t", "x", "digits")) {
            String text = inputs.get(key);
            keys.put(
                    key.equals("q") && inputs.rootGiven() ? "sqrtQ" : key,
                    switch (key) {
                        case "n", "L", "digits" ->
                            text.matches("[1-9]\\d{0,8}") ? (Object) Integer.valueOf(text) : text;
                        case "sigma", "mu" ->
                            asList(text).map(Object.class::cast).orElse(text);
                        case "x" -> inputs.x();
                        default -> text;
                    });
        }
        if (!inputs.equals(inputs.usingY(false).usingY(sheet.mentionsY()))) {
            keys.put("y", inputs.yKeys().stream().map(inputs::get).toList());
        }
        putUnless(false, keys, "decimal", inputs.decimal());
        WeightKeys.write(inputs, keys);
        keys.put("tab", PublicNames.of(sheet.tab()));
        putUnless(PublicNames.of(plain.view()), keys, "view", PublicNames.of(sheet.view()));
        putUnless(false, keys, "formulas", sheet.formulas());
        putUnless(PublicNames.of(plain.order()), keys, "order", PublicNames.of(sheet.order()));
        putUnless(plain.axis().name(), keys, "plotted", sheet.axis().name());
        sheet.axis().range().ifPresent(range -> keys.put("range", List.of(range.from(), range.to())));
        putUnless(false, keys, "logarithmic", sheet.axis().logarithmic());
        putUnless(
                List.of(),
                keys,
                "keep",
                Worksheet.KEEPABLE.stream().filter(sheet.kept()::contains).toList());
        putUnless(List.of(), keys, "pins", sheet.pins().texts());
        putUnless(List.of(), keys, "vertex", sheet.vertex());
        putUnless(PublicNames.of(plain.details()), keys, "details", PublicNames.of(sheet.details()));
        putUnless(PublicNames.of(plain.form()), keys, "form", PublicNames.of(sheet.form()));
        putUnless(PublicNames.of(plain.cell()), keys, "cell", PublicNames.of(sheet.cell()));
        int identityVersion = IdentityKeys.write(sheet, keys);
        keys.put("seed", sheet.seed());
        putUnless(random(plain.random()), keys, "random", random(sheet.random()));
        putUnless(Map.of(), keys, "diagram", DiagramKeys.write(sheet.diagram()));
        // A huge state is left out, so that what is saved always opens again.
        if (bytes(sheet.state()) <= MOST_BYTES / 2) {
            putUnless(List.of(), keys, "state", sheet.state());
        }
        if (bytes(sheet.state()) + bytes(sheet.held()) <= MOST_BYTES / 2) {
            putUnless(List.of(), keys, "held", sheet.held());
        }
        keys.put(
                "version",
                Math.max(
                        identityVersion,
                        sheet.tab() == Worksheet.Tab.DIAGRAM
                                        || SINCE_VERSION_3.stream().anyMatch(keys::containsKey)
                                ? 3
                                : SINCE_VERSION_2.stream().anyMatch(keys::containsKey) ? 2 : 1));
        return keys;
    }

    private static long bytes(List<List<Integer>> rows) {
        return rows.toString().length() + 4L * rows.size();
    }

    static void putUnless(Object usual, Map<String, Object> keys, String key, Object value) {
        if (!value.equals(usual)) {
            keys.put(key, value);
        }
    }

    private static Inputs inputs(Json json, Consumer<String> notes) {
        PartialInputs given = new PartialInputs(notes);
        for (String key : TEXTS) {
            if (!json.isList(key) || !Set.of("x", "sigma", "mu").contains(key)) {
                json.text(key).ifPresent(text -> given.put(key, text));
            } else if (key.equals("x")) {
                given.putX(json.texts(key));
            } else {
                given.put(key, String.join(", ", json.texts(key)).replace('-', '−'));
            }
        }
        if (json.isList("y")) {
            given.putY(json.texts("y"));
        } else {
            json.text("y").ifPresent(text -> given.put("y", text));
        }
        if (!given.has("mu")) {
            throw new Refusal("It has no key “mu”.");
        }
        return WeightKeys.read(json, given.complete().withDecimal(json.flag("decimal")));
    }

    private static RandomView random(Json json) {
        json.allowOnly(List.of("view", "step", "runs"));
        return new RandomView(
                json.choice("view", RandomView.Kind.values()).orElse(RandomView.Kind.RUN),
                json.whole("step").orElse(RandomView.WHOLE),
                json.whole("runs").orElse(0L));
    }

    private static Map<String, Object> random(RandomView view) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("view", PublicNames.of(view.kind()));
        putUnless(RandomView.WHOLE, keys, "step", view.visited());
        putUnless(0L, keys, "runs", view.runs());
        return keys;
    }

    private static Optional<Range> range(List<String> ends) {
        double[] values = ends.stream()
                .mapToDouble(
                        end -> end.matches("-?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?") ? Double.parseDouble(end) : Double.NaN)
                .toArray();
        if (!ends.isEmpty() && (values.length != 2 || !new Range(values[0], values[1]).canBeDrawn())) {
            throw new Refusal("The key “range” must hold two decimals, the smaller first.");
        }
        return ends.isEmpty() ? Optional.empty() : Optional.of(new Range(values[0], values[1]));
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
}
