package uturn.ui.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ParsedInputs;

/**
 * Whether the results that are out of date may belong to another lattice. Results arrive one by one, and a dimmed
 * heading beside the new picture would still be read as that picture's.
 */
public final class OtherLattice {
    private final Session session;
    private final BooleanProperty other = new SimpleBooleanProperty();

    /** For each tab, the lattice that all its results belong to, if there is one. */
    private final Map<Worksheet.Tab, List<String>> complete = new EnumMap<>(Worksheet.Tab.class);

    private Worksheet.Tab tab;
    private List<String> lattice;

    /** It must hear of a change before the jobs do. */
    public OtherLattice(Session session) {
        this.session = session;
        tab = session.sheet().tab();
        lattice = lattice(session.sheet());
        session.onChange(this::refresh);
    }

    public ObservableBooleanValue applies() {
        return other;
    }

    private void refresh() {
        if (session.jobs().isIdle() && !session.jobs().canResume()) {
            complete.put(tab, lattice);
        }
        Worksheet sheet = session.sheet();
        tab = sheet.tab();
        // While a field is half typed, the last lattice that made sense stays on show.
        if (ParsedInputs.evidentProblems(sheet.inputs()).isEmpty()) {
            lattice = lattice(sheet);
        }
        if (!lattice.equals(complete.get(tab))) {
            complete.remove(tab);
        }
        other.set(!complete.containsKey(tab));
    }

    private static List<String> lattice(Worksheet sheet) {
        return Stream.of("L", "sigma", "mu").map(sheet.inputs()::get).toList();
    }
}
