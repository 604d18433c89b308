package uturn.ui.model.explore;

import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.engine.formula.SymbolicParameters;
import uturn.model.parameter.Parameters;
import uturn.model.weight.CellFormula;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.StateChoice;
import uturn.worksheet.Worksheet;

/** The Formula view: which form is on show, which parameters stay numbers, and the text that is copied. */
public final class FormulaModel {
    private final Session session;

    /** It may take seconds, so the state's weight does not wait for it. */
    private final Job<FactoredFormula> whole;

    FormulaModel(Session session, Runnable redraw) {
        this.session = session;
        whole = session.jobs().create();
        whole.onResult(found -> redraw.run());
        whole.problem().addListener((property, old, problem) -> {
            if (!problem.isEmpty()) {
                redraw.run();
            }
        });
    }

    /** The short form assumes the theorems, so with changed weights f is written out. */
    public static Worksheet.Form form(Worksheet sheet) {
        return sheet.form() == Worksheet.Form.SHORT && !sheet.inputs().weights().isEmpty()
                ? Worksheet.Form.EXPANDED
                : sheet.form();
    }

    /** Whether a parameter stays a number in formulas. */
    public void keep(String name, boolean number) {
        session.look(sheet -> sheet.withKept(Worksheet.KEEPABLE.stream()
                .filter(each -> each.equals(name) ? number : sheet.kept().contains(each))
                .toList()));
    }

    /** Sets t to 1 and ν to this, and keeps both in the formula. */
    public void chooseType(String nu) {
        session.edit(sheet -> sheet.with(sheet.inputs().with("nu", nu).with("t", "1"))
                .withKept(Stream.concat(sheet.kept().stream(), Stream.of("nu", "t"))
                        .toList()));
    }

    /** f or the selected state's weight as text. What is not on show is computed by whoever asks the supplier. */
    public Supplier<String> text(boolean ofState, Notation notation) {
        StateChoice choice = StateChoice.of(session);
        FormulaDisplay display = display();
        Set<String> numbers = form(session.sheet()) == Worksheet.Form.SHORT ? Set.of() : numbers();
        return () -> {
            Parameters parameters = choice.context().reading().require().parameters();
            return ofState
                    ? new SymbolicParameters(parameters, numbers).print(choice.state(), notation)
                    : display.text(notation);
        };
    }

    void refresh() {
        Worksheet sheet = session.sheet();
        if (sheet.view() == Worksheet.View.FORMULA && form(sheet) == Worksheet.Form.EXPANDED && !session.isSliding()) {
            whole.request(new ExpandedDisplay.Whole(session.context(), numbers()));
        } else {
            whole.suspend();
        }
    }

    void suspend() {
        whole.suspend();
    }

    FormulaDisplay display() {
        Worksheet sheet = session.sheet();
        return switch (form(sheet)) {
            case SHORT -> new ShortFormDisplay(session.context());
            case EXPANDED ->
                new ExpandedDisplay(
                        StateChoice.of(session),
                        numbers(),
                        whole.fresh(),
                        whole.problem().get(),
                        sheet.form() == Worksheet.Form.SHORT);
            case LIMIT, CHARACTER ->
                new LimitDisplay(session.context(), numbers(), sheet.form() == Worksheet.Form.CHARACTER);
        };
    }

    private Set<String> numbers() {
        Worksheet sheet = session.sheet();
        return sheet.inputs().parameterKeys().stream()
                .filter(name ->
                        sheet.kept().contains(CellFormula.isOwn(name) ? "own" : name.startsWith("x") ? "x" : name))
                .collect(Collectors.toSet());
    }
}
