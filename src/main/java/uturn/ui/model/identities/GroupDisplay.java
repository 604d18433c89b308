package uturn.ui.model.identities;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import uturn.engine.derive.SigmaTable;
import uturn.figure.chart.GroupPicture;
import uturn.figure.chart.SigmaTablePicture;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.boundary.SignedPermutation;
import uturn.number.ball.CertifiedValue;
import uturn.number.text.Decimal;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.work.Refusal;
import uturn.worksheet.GroupView;
import uturn.worksheet.Worksheet;

/** Works out f for every σ, as the graph of the group or as a table. */
final class GroupDisplay {
    private GroupDisplay() {}

    static Display graph(Context context, Worksheet sheet) {
        Boundary boundary = context.boundary();
        List<SignedPermutation> elements = GroupPicture.elements(boundary);
        boolean byStates = sheet.group().shade() == GroupView.Measure.STATES;
        Map<SignedPermutation, GroupPicture.Measured> measured = new HashMap<>();
        String shade;
        try {
            if (!context.solver().isCheapToCount()) {
                throw new Refusal("The lattice is too large to sum it for every σ here.");
            }
            SigmaTable.of(boundary, elements, context.brief())
                    .entries()
                    .forEach(entry -> measured.put(entry.sigma(), measure(entry, byStates)));
            shade = "The shade shows " + (byStates ? "the number of states" : "|f|") + ", on a logarithmic scale.";
        } catch (Refusal refusal) {
            shade = Refusal.explain(refusal);
        }
        String keys = boundary.n() == 1 ? "1" : "a key from 1 to " + Math.min(9, boundary.n());
        return new Display(
                sheet,
                Optional.empty(),
                List.of("\\sigma=" + boundary.sigma().tex() + ",\\qquad l(\\sigma)="
                        + boundary.sigma().length()),
                GroupPicture.of(boundary, measured),
                Display.Caption.plain(
                        "Click an element, or press " + keys + " to apply a generator",
                        shade + " A star marks each σ that has a single state. Click an edge to see its identity."),
                0,
                new Display.Extra.None());
    }

    static Display table(Context context, Worksheet sheet, Supplier<SigmaTable> everySigma) {
        context.requireFinite();
        Comparator<SigmaTable.Entry> order = switch (sheet.group().sort()) {
            case SIGMA ->
                (a, b) -> Arrays.compare(
                        a.sigma().entries().toArray(Integer[]::new),
                        b.sigma().entries().toArray(Integer[]::new),
                        Colors::compare);
            case LENGTH -> Comparator.comparingInt(entry -> entry.sigma().length());
            case STATES -> Comparator.comparing(SigmaTable.Entry::states);
            case F -> byRealPart(everySigma.get().entries());
        };
        List<SigmaTable.Entry> entries = everySigma.get().entries().stream()
                .sorted(sheet.group().descending() ? order.reversed() : order)
                .toList();
        return new Display(
                sheet,
                Optional.empty(),
                List.of(),
                SigmaTablePicture.of(entries, context.boundary().sigma()),
                Display.Caption.plain(
                        NumberText.count(entries.size()) + " boundaries with this μ",
                        "Click a heading to sort, or a row to open that boundary in Explore."),
                0,
                new Display.Extra.Rows(entries, context.boundary().sigma()));
    }

    /** As decimals, since f may be far outside the range of a double. */
    private static Comparator<SigmaTable.Entry> byRealPart(List<SigmaTable.Entry> entries) {
        Map<SignedPermutation, BigDecimal> parts = entries.stream()
                .collect(Collectors.toMap(
                        SigmaTable.Entry::sigma,
                        entry -> new BigDecimal(
                                entry.f().re(CertifiedValue.LEAST_DIGITS).toString())));
        return Comparator.comparing(entry -> parts.getOrDefault(entry.sigma(), BigDecimal.ZERO));
    }

    private static GroupPicture.Measured measure(SigmaTable.Entry entry, boolean byStates) {
        Decimal states = Decimal.of(new BigDecimal(entry.states()), 0, 3);
        return new GroupPicture.Measured(
                byStates
                        ? Math.log(entry.states().doubleValue())
                        : entry.f().estimate().logModulus(),
                !byStates
                        ? entry.f().tex(entry.f().im(1).isZero() ? 3 : 2)
                        : entry.states().bitLength() < 24 ? entry.states().toString() : states.tex(),
                "f ≈ " + entry.f().plain(6) + ", from " + NumberText.count(entry.states(), "state"));
    }
}
