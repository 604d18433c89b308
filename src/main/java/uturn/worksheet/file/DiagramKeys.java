package uturn.worksheet.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import uturn.model.diagram.Chain;
import uturn.number.text.NumberText;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;

/** The key "diagram" of a worksheet. In a file, pieces, rows and states count from 1. */
final class DiagramKeys {
    private DiagramKeys() {}

    static DiagramView read(Json json) {
        json.allowOnly(List.of("text", "moves", "step", "state", "vertex", "view", "nonzero"));
        List<Integer> moves = json.integers("moves");
        if (moves.size() > Chain.MOST_MOVES) {
            throw new Refusal("The key “moves” may hold " + NumberText.count(Chain.MOST_MOVES, "move") + ".");
        }
        return new DiagramView(
                json.lines("text"),
                shifted(moves, -1),
                json.integer("step").orElse(moves.size()),
                Math.max(1, json.integer("state").orElse(1)) - 1,
                shifted(json.integers("vertex"), -1),
                json.choice("view", DiagramView.Kind.values()).orElse(DiagramView.Kind.PATHS),
                json.flag("nonzero"));
    }

    static Map<String, Object> write(DiagramView view) {
        Map<String, Object> keys = new LinkedHashMap<>();
        view.text().ifPresent(text -> keys.put("text", Json.asLines(text)));
        Format.putUnless(List.of(), keys, "moves", shifted(view.moves(), 1));
        Format.putUnless(view.moves().size(), keys, "step", view.step());
        Format.putUnless(1, keys, "state", view.state() + 1);
        Format.putUnless(List.of(), keys, "vertex", shifted(view.vertex(), 1));
        Format.putUnless(PublicNames.of(DiagramView.Kind.PATHS), keys, "view", PublicNames.of(view.kind()));
        Format.putUnless(false, keys, "nonzero", view.hidesZeros());
        return keys;
    }

    private static List<Integer> shifted(List<Integer> places, int by) {
        return places.stream().map(place -> place + by).toList();
    }
}
