package uturn.worksheet.file;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.model.weight.Cell;
import uturn.model.weight.CellFormula;
import uturn.work.Refusal;
import uturn.worksheet.input.Inputs;

/** The keys of a worksheet that change the model: broken, weights and set. */
public final class WeightKeys {
    private static final Pattern SETTING = Pattern.compile("\\s*+([A-Za-z])\\s*+= ?(.*)", Pattern.DOTALL);

    private WeightKeys() {}

    /** Applies "a=1/3". */
    public static Inputs set(Inputs inputs, String setting) {
        Matcher parts = SETTING.matcher(setting);
        if (!parts.matches()) {
            throw new Refusal(Refusal.quote(setting) + " must be a letter and its value, such as a=1/3.");
        }
        if (!inputs.letters().contains(parts.group(1))) {
            throw new Refusal(Refusal.quote(parts.group(1))
                    + " is given a value, but no changed weight has it as a parameter of its own.");
        }
        return inputs.with(parts.group(1), parts.group(2));
    }

    static Inputs read(Json json, Inputs plain) {
        Map<Cell, String> texts = new EnumMap<>(Cell.class);
        json.choice("broken", Cell.values()).ifPresent(cell -> texts.put(cell, CellFormula.DOUBLED));
        json.object("weights").ifPresent(weights -> {
            Map<String, Cell> cells = PublicNames.byName(Cell.values());
            weights.allowOnly(List.copyOf(cells.keySet()));
            cells.forEach((name, cell) -> weights.text(name).ifPresent(text -> texts.put(cell, text)));
        });
        Inputs inputs = plain.withWeights(texts, "");
        // A list, because keys match in any case, and a and A are two parameters.
        for (String setting : json.texts("set")) {
            inputs = set(inputs, setting);
        }
        return inputs;
    }

    /** One doubled cell is all that version 1 can say. */
    static void write(Inputs inputs, Map<String, Object> keys) {
        Map<String, Object> texts = new LinkedHashMap<>();
        inputs.weights().forEach((cell, text) -> texts.put(PublicNames.of(cell), text));
        if (List.copyOf(texts.values()).equals(List.of(CellFormula.DOUBLED))) {
            keys.put("broken", texts.keySet().iterator().next());
        } else if (!texts.isEmpty()) {
            keys.put("weights", texts);
            Format.putUnless(
                    List.of(),
                    keys,
                    "set",
                    inputs.letters().stream()
                            .map(letter -> letter + " = " + inputs.get(letter))
                            .toList());
        }
    }
}
