package uturn.identity.language;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import uturn.number.expression.Phrase;

/**
 * What the user's own names mean at one place in a claim. A let is resolved anew wherever it is used, so that it can speak
 * of the name that a sum around it runs with.
 *
 * @param running the names of the sums and products around this place
 * @param borrowed those of them that stand around the use of the present let, and not in the let itself
 * @param allowsUnknowns whether a ? may stand here
 */
record Names(Map<String, Phrase.Over> running, Set<String> borrowed, boolean allowsUnknowns) {
    static final Names OUTSIDE = new Names(Map.of(), Set.of(), false);
    static final Names EQUATION = new Names(Map.of(), Set.of(), true);

    /** For a part in which no ? may stand. */
    Names known() {
        return new Names(running, borrowed, false);
    }

    Names inLet() {
        return new Names(running, running.keySet(), false);
    }

    Names inside(Phrase.Loop loop) {
        Map<String, Phrase.Over> more = new HashMap<>(running);
        more.put(loop.name(), loop.over());
        Set<String> fewer = new HashSet<>(borrowed);
        fewer.remove(loop.name());
        return new Names(more, fewer, false);
    }
}
