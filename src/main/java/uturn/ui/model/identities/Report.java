package uturn.ui.model.identities;

import java.util.Map;
import java.util.Optional;
import uturn.engine.formula.SpecialValues;
import uturn.figure.Typeset;
import uturn.identity.check.Disproof;
import uturn.identity.check.Tally;
import uturn.identity.law.Statement;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;

/**
 * What a check of more than the case on show has found.
 *
 * @param title what was checked
 * @param passedOver the given values that a proof did not use
 */
public record Report(
        String title,
        Map<Statement, Tally> tallies,
        int digits,
        Optional<Disproof> disproof,
        SpecialValues passedOver) {
    public Tally total() {
        return tallies.values().stream().reduce(Tally.NONE, Tally::plus);
    }

    public String sentence() {
        return title + ". " + total().sentence(digits)
                + disproof.map(found -> " " + found.sentence()).orElse("")
                + disproof.flatMap(Disproof::difference)
                        .filter(any -> difference().isEmpty())
                        .map(Report::inWords)
                        .orElse("")
                + (passedOver.isEmpty()
                        ? ""
                        : " This is for generic values, and does not use " + passedOver.text() + ".");
    }

    private static String inWords(Expr difference) {
        String text = Notation.PLAIN.print(difference);
        return text.length() <= 900
                ? " Left minus right is " + text + "."
                : " Their difference is too long for this box. The command verify --symbolic prints it.";
    }

    /** In TeX, if a proof has failed and the difference can be read. */
    public Optional<String> difference() {
        return disproof.flatMap(Disproof::difference)
                .map(formula -> Typeset.words("left") + "-" + Typeset.words("right") + "=" + formula.tex())
                .filter(tex -> tex.length() <= 700);
    }
}
