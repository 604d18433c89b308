package uturn.worksheet.file;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import uturn.engine.solver.Method;
import uturn.identity.check.Verdict;
import uturn.model.weight.Cell;
import uturn.number.expression.Notation;
import uturn.worksheet.DiagramView;
import uturn.worksheet.GroupView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.RandomView;
import uturn.worksheet.Worksheet;

/** What constants are called in files, options and JSON. These names are promised to users, whatever Java calls them. */
public final class PublicNames {
    private static final Map<Enum<?>, String> NAMES = Map.ofEntries(
            entry(Worksheet.Tab.EXPLORE, "explore"),
            entry(Worksheet.Tab.IDENTITIES, "identities"),
            entry(Worksheet.Tab.DIAGRAM, "diagram"),
            entry(DiagramView.Kind.PATHS, "paths"),
            entry(DiagramView.Kind.MATRIX, "matrix"),
            entry(DiagramView.Kind.CHAIN, "chain"),
            entry(Worksheet.Tab.RANDOM, "random"),
            entry(Worksheet.View.LATTICE, "lattice"),
            entry(Worksheet.View.WEIGHTS, "weights"),
            entry(Worksheet.View.OCCUPATION, "occupation"),
            entry(Worksheet.View.GALLERY, "gallery"),
            entry(Worksheet.View.PLOT, "plot"),
            entry(Worksheet.View.FORMULA, "formula"),
            entry(Worksheet.Order.WEIGHT, "weight"),
            entry(Worksheet.Order.INDEX, "index"),
            entry(Worksheet.Details.VERTEX, "vertex"),
            entry(Worksheet.Details.PRODUCT, "product"),
            entry(IdentityView.Mode.CHECK, "check"),
            entry(IdentityView.Mode.STATES, "states"),
            entry(IdentityView.Mode.PROOF, "proof"),
            entry(IdentityView.Mode.DERIVE, "derive"),
            entry(IdentityView.Mode.GROUP, "group"),
            entry(IdentityView.Mode.TABLE, "table"),
            entry(IdentityView.Mode.WEIGHTS, "weights"),
            entry(IdentityView.Mode.SOLVE, "solve"),
            entry(Worksheet.Form.LIMIT, "limit"),
            entry(Worksheet.Form.CHARACTER, "character"),
            entry(Worksheet.Form.SHORT, "short"),
            entry(Worksheet.Form.EXPANDED, "expanded"),
            entry(GroupView.Measure.F, "f"),
            entry(GroupView.Measure.STATES, "states"),
            entry(GroupView.Column.SIGMA, "sigma"),
            entry(GroupView.Column.LENGTH, "length"),
            entry(GroupView.Column.STATES, "states"),
            entry(GroupView.Column.F, "f"),
            entry(RandomView.Kind.RUN, "run"),
            entry(RandomView.Kind.HISTOGRAM, "histogram"),
            entry(RandomView.Kind.EXITS, "exits"),
            entry(Lesson.Part.PICTURE, "picture"),
            entry(Lesson.Part.BOUNDARY, "boundary"),
            entry(Lesson.Part.PARAMETERS, "parameters"),
            entry(Lesson.Part.BADGE, "badge"),
            entry(Lesson.Part.PARTITION, "partition"),
            entry(Lesson.Part.STATES, "states"),
            entry(Lesson.Part.DETAILS, "details"),
            entry(Lesson.Part.TOOLS, "tools"),
            entry(Lesson.Part.STATEMENT, "statement"),
            entry(Lesson.Part.VERDICT, "verdict"),
            entry(Lesson.Part.BREAKER, "breaker"),
            entry(Lesson.Part.CLAIM, "claim"),
            entry(Lesson.Part.OUTPUTS, "outputs"),
            entry(Lesson.Part.PLAYER, "player"),
            entry(Panel.INPUTS, "inputs"),
            entry(Panel.SIDE, "side"),
            entry(Panel.TOOLS, "tools"),
            entry(Panel.PARTITION, "partition"),
            entry(Panel.STATES, "states"),
            entry(Panel.DETAILS, "details"),
            entry(Answer.Help.NONE, "none"),
            entry(Answer.Help.HINT, "hint"),
            entry(Answer.Help.SOLUTION, "solution"),
            entry(Method.AUTO, "auto"),
            entry(Method.LATTICE, "lattice"),
            entry(Method.RECURSION, "recursion"),
            entry(Method.ENUMERATE, "enumerate"),
            entry(Notation.LATEX, "latex"),
            entry(Notation.SAGE, "sage"),
            entry(Notation.MATHEMATICA, "mathematica"),
            entry(Verdict.NOT_APPLICABLE, "not-applicable"),
            entry(Verdict.PROVED, "proved"),
            entry(Verdict.EVERY_LENGTH, "every-length"),
            entry(Verdict.EXACT, "exact"),
            entry(Verdict.APPROXIMATE, "approximate"),
            entry(Verdict.UNDEFINED, "undefined"),
            entry(Verdict.FAILS, "fails"),
            entry(Cell.GAMMA_SAME_ZERO, "gamma-same-zero"),
            entry(Cell.GAMMA_SAME_POSITIVE, "gamma-same-positive"),
            entry(Cell.GAMMA_SAME_NEGATIVE, "gamma-same-negative"),
            entry(Cell.GAMMA_LESS_ZERO, "gamma-less-zero"),
            entry(Cell.GAMMA_LESS_POSITIVE, "gamma-less-positive"),
            entry(Cell.GAMMA_LESS_NEGATIVE, "gamma-less-negative"),
            entry(Cell.GAMMA_MORE_ZERO, "gamma-more-zero"),
            entry(Cell.GAMMA_MORE_POSITIVE, "gamma-more-positive"),
            entry(Cell.GAMMA_MORE_NEGATIVE, "gamma-more-negative"),
            entry(Cell.DELTA_SAME_ZERO, "delta-same-zero"),
            entry(Cell.DELTA_SAME_POSITIVE, "delta-same-positive"),
            entry(Cell.DELTA_SAME_NEGATIVE, "delta-same-negative"),
            entry(Cell.DELTA_LESS_ZERO, "delta-less-zero"),
            entry(Cell.DELTA_LESS_POSITIVE, "delta-less-positive"),
            entry(Cell.DELTA_LESS_NEGATIVE, "delta-less-negative"),
            entry(Cell.DELTA_MORE_ZERO, "delta-more-zero"),
            entry(Cell.DELTA_MORE_POSITIVE, "delta-more-positive"),
            entry(Cell.DELTA_MORE_NEGATIVE, "delta-more-negative"),
            entry(Cell.CAP_EMPTY, "cap-empty"),
            entry(Cell.CAP_POSITIVE_FLIPS, "cap-positive-flips"),
            entry(Cell.CAP_POSITIVE_STAYS, "cap-positive-stays"),
            entry(Cell.CAP_NEGATIVE_FLIPS, "cap-negative-flips"),
            entry(Cell.CAP_NEGATIVE_STAYS, "cap-negative-stays"),
            entry(Cell.GAMMA_GAMMA_IIII, "gamma-gamma-iiii"),
            entry(Cell.GAMMA_GAMMA_IJIJ, "gamma-gamma-ijij"),
            entry(Cell.GAMMA_GAMMA_JIJI, "gamma-gamma-jiji"),
            entry(Cell.GAMMA_GAMMA_JIIJ, "gamma-gamma-jiij"),
            entry(Cell.GAMMA_GAMMA_IJJI, "gamma-gamma-ijji"),
            entry(Cell.DELTA_GAMMA_IIII, "delta-gamma-iiii"),
            entry(Cell.DELTA_GAMMA_IJIJ, "delta-gamma-ijij"),
            entry(Cell.DELTA_GAMMA_JIJI, "delta-gamma-jiji"),
            entry(Cell.DELTA_GAMMA_JJII, "delta-gamma-jjii"),
            entry(Cell.DELTA_GAMMA_IIJJ, "delta-gamma-iijj"),
            entry(Cell.DELTA_DELTA_IIII, "delta-delta-iiii"),
            entry(Cell.DELTA_DELTA_IJIJ, "delta-delta-ijij"),
            entry(Cell.DELTA_DELTA_JIJI, "delta-delta-jiji"),
            entry(Cell.DELTA_DELTA_JIIJ, "delta-delta-jiij"),
            entry(Cell.DELTA_DELTA_IJJI, "delta-delta-ijji"),
            entry(Cell.NEW_CAP_BOTTOM, "new-cap-bottom"),
            entry(Cell.NEW_CAP_TOP_NEGATIVE, "new-cap-top-negative"),
            entry(Cell.NEW_CAP_TOP_POSITIVE, "new-cap-top-positive"),
            entry(Cell.C1_BOTTOM, "c1-bottom"),
            entry(Cell.C1_TOP_NEGATIVE, "c1-top-negative"),
            entry(Cell.C1_TOP_POSITIVE, "c1-top-positive"),
            entry(Cell.C2_BOTTOM, "c2-bottom"),
            entry(Cell.C2_TOP_NEGATIVE, "c2-top-negative"),
            entry(Cell.C2_TOP_POSITIVE, "c2-top-positive"));

    private PublicNames() {}

    public static String of(Enum<?> constant) {
        return Objects.requireNonNull(NAMES.get(constant), constant::name);
    }

    /** The constants by their names, in the order given. */
    public static <E extends Enum<E>> Map<String, E> byName(E[] constants) {
        Map<String, E> named = new LinkedHashMap<>();
        Arrays.stream(constants).forEach(constant -> named.put(of(constant), constant));
        return named;
    }
}
