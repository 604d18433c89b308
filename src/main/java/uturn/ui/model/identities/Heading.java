package uturn.ui.model.identities;

import uturn.ui.model.Words;
import uturn.worksheet.Worksheet;

/** What stands over the picture of the Identities tab. */
public record Heading(String title, String reference) {
    public static Heading of(Worksheet sheet) {
        String statement = Words.shorten(sheet.statement().title(), 50);
        return switch (sheet.identity().mode()) {
            case CHECK, STATES -> new Heading(statement, sheet.statement().reference());
            case PROOF ->
                new Heading(statement, "The proof of " + sheet.statement().reference());
            case DERIVE -> new Heading("The recursions determine f", "from a single state, one generator at a time");
            case GROUP -> new Heading("The group of signed permutations", "by length");
            case TABLE -> new Heading("Every σ at once", "at this μ");
            case WEIGHTS ->
                new Heading(
                        "The weights of " + sheet.cell().table().title(),
                        sheet.cell().table().reference() + ". Click a cell, and type.");
            case SOLVE ->
                new Heading(
                        "Solving for " + WeightsModel.crossing(sheet).title(),
                        "from the Yang–Baxter equation and the tables Γ and Δ");
        };
    }
}
