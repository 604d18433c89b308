package uturn.worksheet.file;

import java.util.List;
import java.util.Optional;
import uturn.model.state.Drawing;
import uturn.worksheet.Worksheet;

/**
 * What a reader has done about one task. It holds no verdict: that is always reached afresh.
 *
 * @param drawn the drawings that were handed in
 * @param draft the one in the making
 * @param reached the worksheet that met the goals
 * @param help the most that was looked at before the task was solved
 */
public record Answer(String text, List<Drawing> drawn, Drawing draft, Optional<Worksheet> reached, Help help) {
    public enum Help {
        NONE,
        HINT,
        SOLUTION
    }

    public static final Answer NONE = new Answer("", List.of(), Drawing.EMPTY, Optional.empty(), Help.NONE);

    public Answer withText(String other) {
        return new Answer(other, drawn, draft, reached, help);
    }

    public Answer withDrawn(List<Drawing> others) {
        return new Answer(text, List.copyOf(others), draft, reached, help);
    }

    public Answer withDraft(Drawing other) {
        return new Answer(text, drawn, other.isEmpty() ? Drawing.EMPTY : other, reached, help);
    }

    public Answer reaching(Worksheet sheet) {
        return new Answer(text, drawn, draft, Optional.of(sheet), help);
    }

    public Answer helped(Help more) {
        return new Answer(text, drawn, draft, reached, more.compareTo(help) > 0 ? more : help);
    }
}
