package uturn.ui.model.identities;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import uturn.identity.check.Tally;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.model.weight.Cell;
import uturn.model.weight.CellFormula;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.WeightExample;

/** Edits to the weights, and which statements they leave standing. */
public final class WeightsModel {
    /** Each claim and statement on a small lattice, at the worksheet's parameters. */
    public final Job<Map<Statement, Tally>> survey;

    private final Session session;

    public WeightsModel(Session session) {
        this.session = session;
        survey = session.jobs().create();
    }

    public static String banner(Inputs inputs) {
        Set<Cell> cells = inputs.weights().keySet();
        return "The model is changed: "
                + (cells.size() == 1 ? "“" + cells.iterator().next().title() + "” is" : cells.size() + " cells are")
                + " not the paper’s.";
    }

    /** The R table to solve for: the one in the editor, or else the one for two such rows. */
    public static Table crossing(Worksheet sheet) {
        Table table = sheet.cell().table();
        return Table.CROSSINGS.contains(table) ? table : table == Table.DELTA ? Table.DELTA_DELTA : Table.GAMMA_GAMMA;
    }

    public static boolean isOnShow(Worksheet sheet) {
        return sheet.identity().mode() == IdentityView.Mode.WEIGHTS
                || sheet.identity().mode() == IdentityView.Mode.SOLVE;
    }

    public void refresh() {
        Context context = session.context();
        if (isOnShow(session.sheet())) {
            survey.ask(new Survey(context, session.sheet().claims()), session.isSliding());
        } else {
            survey.suspend();
        }
    }

    /** Typing in the selected cell is one step to undo, until the session's gesture ends. */
    public void type(String text) {
        Cell cell = session.sheet().cell();
        session.type("cell " + cell, sheet -> sheet.with(sheet.inputs().withWeight(cell, text)));
    }

    public void restore() {
        session.edit(sheet ->
                sheet.with(sheet.inputs().withWeight(sheet.cell(), sheet.cell().paperText())));
    }

    public void select(Cell cell) {
        session.endGesture();
        session.look(sheet -> sheet.with(cell).with(sheet.identity().atStep(0)));
    }

    public void nextCell(int direction) {
        List<Cell> cells = List.of(Cell.values());
        session.look(now -> now.with(cells.get(Math.floorMod(cells.indexOf(now.cell()) + direction, cells.size()))));
    }

    public void show(WeightExample example) {
        session.edit(sheet -> sheet.with(example.applyTo(sheet.inputs()))
                .with(Collections.min(example.weights().keySet()))
                .with(sheet.identity().in(IdentityView.Mode.WEIGHTS)));
    }

    /** Puts a solution into its table. A cell that comes out as the paper's is restored. */
    public void adopt(Map<Cell, Expr> cells) {
        session.edit(sheet -> {
            Inputs inputs = sheet.inputs();
            for (Map.Entry<Cell, Expr> cell : cells.entrySet()) {
                boolean papers = CellFormula.isPapers(cell.getValue(), cell.getKey());
                inputs = inputs.withWeight(
                        cell.getKey(), papers ? cell.getKey().paperText() : Notation.TYPED.print(cell.getValue()));
            }
            return sheet.with(inputs)
                    .with(Collections.min(cells.keySet()))
                    .with(sheet.identity().in(IdentityView.Mode.WEIGHTS));
        });
    }

    /** Opens the counterexample that the survey found, and returns whether there is one. */
    public boolean openFailure(Statement statement) {
        Optional<Case> found = survey.fresh()
                .map(all -> all.get(statement))
                .flatMap(Tally::culprit)
                .map(Tally.Failure::at);
        found.ifPresent(at -> session.edit(sheet -> {
            // The labels of a local identity need no other boundary, as long as it has the colors.
            boolean fits = statement.law().isLocal()
                    && sheet.inputs().x().size() >= at.boundary().n();
            return (fits ? sheet : sheet.with(at.boundary())).showing(statement, at);
        }));
        return found.isPresent();
    }
}
