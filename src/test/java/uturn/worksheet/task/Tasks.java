package uturn.worksheet.task;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.model.state.Drawing;
import uturn.model.state.State;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Lesson;

/** Tasks and answers for tests. */
public final class Tasks {
    private Tasks() {}

    /** From the keys of "ask" and of the worksheet, with single quotes for double ones. */
    public static Task of(String ask, String sheet) {
        return Task.of(lesson(ask, sheet).steps().get(0)).orElseThrow();
    }

    public static Lesson lesson(String ask, String sheet) {
        return Lesson.read(
                ("{'steps': [{'text': 'Text', 'ask': {" + ask + "}, 'worksheet': {" + sheet + "}}]}")
                        .replace('\'', '"'),
                note -> {});
    }

    public static Answer typed(String text) {
        return Answer.NONE.withText(text);
    }

    public static Answer drawn(String... drawings) {
        return Answer.NONE.withDrawn(Stream.of(drawings).map(Drawing::parse).toList());
    }

    /** The moves that draw a state. */
    public static String moves(State state) {
        return state.trails().stream()
                .map(trail -> {
                    StringBuilder moves = new StringBuilder();
                    for (int row = trail.firstRow(); row >= 1; row--) {
                        moves.append(
                                (row % 2 == 0 ? "R" : "L").repeat(Math.abs(trail.leaves(row) - trail.enters(row))));
                        moves.append(row > 1 && trail.color(row - 1) != trail.color(row) ? "F" : "U");
                    }
                    return moves.toString();
                })
                .collect(Collectors.joining(","));
    }
}
