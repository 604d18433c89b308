package uturn.worksheet;

import java.util.List;

/**
 * How the group is shown.
 *
 * @param word the reduced word that a derivation follows, if it fits the boundary
 * @param shade what the elements are shaded by
 * @param sort the column that the table is sorted by
 */
public record GroupView(List<Integer> word, Measure shade, Column sort, boolean descending) {
    public enum Measure {
        F,
        STATES
    }

    public enum Column {
        SIGMA,
        LENGTH,
        STATES,
        F
    }

    public static final GroupView USUAL = new GroupView(List.of(), Measure.F, Column.LENGTH, false);

    public GroupView withWord(List<Integer> other) {
        return new GroupView(other, shade, sort, descending);
    }

    public GroupView shadedBy(Measure other) {
        return new GroupView(word, other, sort, descending);
    }

    public GroupView sortedBy(Column column, boolean down) {
        return new GroupView(word, shade, column, down);
    }
}
