package uturn.cli;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import uturn.engine.formula.KeptValues;
import uturn.identity.solve.CrossingSolver;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.PublicNames;
import uturn.worksheet.input.PartialInputs;
import uturn.worksheet.input.ValidInputs;

@Command(name = "solve", description = "Solves the Yang–Baxter equation for one R table, given the tables Γ and Δ.")
final class SolveCommand extends NamedCommand {
    private static final Map<String, Table> TABLES = new TreeMap<>(Map.of(
            "gamma-gamma", Table.GAMMA_GAMMA, "delta-gamma", Table.DELTA_GAMMA, "delta-delta", Table.DELTA_DELTA));

    @Parameters(index = "0", paramLabel = "TABLE", description = "gamma-gamma, delta-gamma or delta-delta.")
    private String table = "";

    @Mixin
    private KeepOption keep = new KeepOption();

    @Override
    public Integer call() {
        Table crossing = choice("The table", table, TABLES);
        Worksheet sheet = sheet(new PartialInputs(this::remark));
        ValidInputs setup = read(keep.withAnyValues(sheet));
        Set<String> kept = keep.names(setup.parameters());
        keep.remarkOnValues(
                "The table is solved", sheet, setup.parameters(), name -> !name.matches("x\\d+"), this::remark);
        new KeptValues(setup.parameters(), kept).remark().ifPresent(this::remark);
        CrossingSolver.Result result = CrossingSolver.solve(crossing, setup.parameters(), kept);
        if (json) {
            printJson(out -> JsonOutput.object(out, result, (fields, found) -> {
                fields.writeFieldName("cells");
                if (found.cells().isEmpty()) {
                    fields.writeNull();
                } else {
                    JsonOutput.object(fields, found, (cells, any) -> {
                        for (Map.Entry<Cell, Expr> cell : found.cells().entrySet()) {
                            cells.writeStringField(
                                    PublicNames.of(cell.getKey()),
                                    Notation.SAGE.print(
                                            cell.getValue().substitute(Map.of("q", new Expr.Symbol("r").power(2)))));
                        }
                    });
                }
            }));
        } else {
            result.cells()
                    .forEach((cell, formula) ->
                            out().println(PublicNames.of(cell) + " = " + Notation.SAGE.print(formula)));
        }
        if (result.cells().isEmpty() || result.free() > 0) {
            remark(result.sentence());
        }
        if (result.cells().isEmpty()) {
            result.equations()
                    .forEach(equation -> remark("  outer edges " + equation.at().labels()));
        }
        return result.cells().isEmpty() ? 1 : 0;
    }
}
