package uturn.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uturn.identity.claim.Claim;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.Statement;
import uturn.model.boundary.Boundary;
import uturn.number.syntax.Lines;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** The claim or the expression that a subcommand is about: that of --text, or one of the worksheet's. */
final class ChosenClaim {
    private ChosenClaim() {}

    /** With the text as its last claim, so that it has the worksheet's definitions and its yⱼ have values. */
    static Worksheet added(Worksheet sheet, @Nullable String text) {
        return text == null ? sheet : sheet.adding(new Claim(Claim.KEY, text));
    }

    /** Of a worksheet that the text was {@link #added} to. */
    static Statement of(Worksheet sheet, @Nullable String text, Lines.Kind kind, Consumer<String> remarks) {
        Statement statement = Stream.concat(sheet.claim().stream(), sheet.claims().stream())
                .map(sheet::statementOf)
                .filter(each -> text != null || isOf(kind, each))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no " + (kind == Lines.Kind.EQUATION ? "claim" : "expression")
                        + ". Give one with --text, or a worksheet that has one."));
        ClaimLaw law = (ClaimLaw) statement.law();
        law.require(kind);
        law.remarks().forEach(remarks);
        return statement;
    }

    /** One that cannot be read is of any kind, so that its fault is told. */
    static boolean isOf(Lines.Kind kind, Statement statement) {
        return statement.law() instanceof ClaimLaw law && (!law.isReadable() || law.kind() == kind);
    }

    /** The first case that meets the hypothesis, with this {@code i} if one is given. */
    static Case opening(Statement statement, Boundary boundary, @Nullable Integer i, Consumer<String> remarks) {
        Law law = statement.law();
        List<Case.Index> indices = law.indices(boundary).stream()
                .filter(index -> i == null || law.concerns(index, i))
                .toList();
        if (indices.isEmpty()) {
            throw new Refusal("It has no case at n = " + boundary.n() + (i == null ? "." : " with i = " + i + "."));
        }
        Case at = statement.opening(boundary, indices);
        law.unmet(at).ifPresent(unmet -> {
            throw new Refusal("Its hypothesis is not met: " + unmet.reason());
        });
        if (indices.size() > 1) {
            remarks.accept("This is the case " + law.describe(at.index()) + ".");
        }
        return at;
    }
}
