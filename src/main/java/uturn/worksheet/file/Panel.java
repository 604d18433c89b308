package uturn.worksheet.file;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import uturn.work.Refusal;

/** A part of the window that a step can do without. */
public enum Panel {
    INPUTS("The inputs"),
    SIDE("All panels on the right"),
    TOOLS("The views"),
    PARTITION("The partition function"),
    STATES("The list of states"),
    DETAILS("The vertex or the weight");

    private final String title;

    Panel(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    static Set<Panel> named(List<String> names) {
        Map<String, Panel> all = PublicNames.byName(values());
        return names.stream()
                .map(name -> Optional.ofNullable(all.get(name.toLowerCase(Locale.ROOT)))
                        .orElseThrow(() -> new Refusal("The key “hide” cannot hold " + Refusal.quote(name)
                                + ". It can hold " + String.join(", ", all.keySet()) + ".")))
                .collect(Collectors.toUnmodifiableSet());
    }
}
