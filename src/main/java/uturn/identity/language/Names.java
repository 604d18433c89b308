package uturn.identity.language;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import uturn.number.expression.Phrase;

/**
 * What the user's own names mean at one place in a claim. A let is resolved anew wherever it is used, so that it can
 * speak of the name that a sum around it runs with. So is the argument of a function, with the names of its caller.
 *
 * @param running the names of the sums and products around this place
 * @param borrowed those of them that stand around the use of the present let, and not in the let itself
 * @param depth how many sums stand around it. That keeps the j of a function apart from a j in its argument.
 * @param allowsUnknowns whether a ? may stand here
 */
record Names(
        Map<String, Running> running,
        Set<String> borrowed,
        Map<String, Argument> arguments,
        int depth,
        boolean allowsUnknowns) {
    static final Names OUTSIDE = new Names(Map.of(), Set.of(), Map.of(), 0, false);
    static final Names EQUATION = new Names(Map.of(), Set.of(), Map.of(), 0, true);

    /** {@code key} is what a {@link Scope} holds its value under. */
    record Running(Phrase.Over over, String key) {}

    /** {@code open} are the definitions that were being resolved where it stands. */
    record Argument(Phrase phrase, Names names, Set<String> open) {}

    /** For a part in which no ? may stand. */
    Names known() {
        return new Names(running, borrowed, arguments, depth, false);
    }

    Names inLet(Map<String, Argument> given) {
        Map<String, Running> visible = new HashMap<>(running);
        visible.keySet().removeAll(given.keySet());
        return new Names(visible, visible.keySet(), given, depth, false);
    }

    /** The names of an argument, for its use here. */
    Names of(Argument argument) {
        Names caller = argument.names();
        return new Names(caller.running, caller.borrowed, caller.arguments, depth, false);
    }

    String key(Phrase.Loop loop) {
        return loop.name() + "'" + depth;
    }

    Names inside(Phrase.Loop loop) {
        Map<String, Running> more = new HashMap<>(running);
        more.put(loop.name(), new Running(loop.over(), key(loop)));
        Set<String> fewer = new HashSet<>(borrowed);
        fewer.remove(loop.name());
        Map<String, Argument> left = new HashMap<>(arguments);
        left.remove(loop.name());
        return new Names(more, fewer, left, depth + 1, false);
    }
}
