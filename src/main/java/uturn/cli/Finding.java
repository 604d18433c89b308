package uturn.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import uturn.identity.check.Comparison;
import uturn.identity.check.Tally;
import uturn.identity.claim.ClaimLaw;
import uturn.identity.claim.Discovery;
import uturn.identity.law.Statement;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.worksheet.file.PublicNames;

/**
 * What verify found for one family of statements, or for one claim.
 *
 * @param sides if there was a single case
 * @param discovery for a claim with ?, the relation or that there is none
 */
record Finding(
        Statement statement,
        Tally tally,
        Optional<Comparison.Sides> sides,
        Optional<Optional<Discovery.Relation>> discovery) {
    void writeTo(JsonGenerator json) throws IOException {
        json.writeStringField("identity", statement.family());
        json.writeStringField("verdict", PublicNames.of(tally.verdict()));
        json.writeStringField("cases", Long.toString(tally.cases()));
        // Where no coefficients fit, there is no claim whose failures could be counted.
        json.writeStringField(
                "failures", discovery.filter(Optional::isEmpty).isPresent() ? null : Long.toString(tally.failures()));
        if (sides.isPresent()) {
            JsonOutput.value(json, "left", sides.get().left());
            JsonOutput.value(json, "right", sides.get().right());
        }
        if (!isClaim()) {
            return;
        }
        json.writeStringField("title", statement.title());
        if (tally.first().isPresent()) {
            json.writeFieldName("counterexample");
            JsonOutput.object(json, tally.first().get().at().boundary(), (fields, boundary) -> {
                JsonOutput.numbers(fields, "sigma", boundary.sigma().entries());
                JsonOutput.numbers(fields, "mu", boundary.mu());
            });
        }
        Optional<Discovery.Relation> relation = discovery.flatMap(found -> found);
        if (relation.isPresent()) {
            json.writeArrayFieldStart("coefficients");
            for (FactoredFormula coefficient : relation.get().coefficients()) {
                json.writeString(coefficient.print(Notation.SAGE));
            }
            json.writeEndArray();
            json.writeStringField("tested", Integer.toString(relation.get().tested()));
            json.writeStringField("free", Integer.toString(relation.get().free()));
        } else if (discovery.isPresent()) {
            json.writeNullField("coefficients");
        }
    }

    void print(PrintWriter out, int digits) {
        boolean none = discovery.filter(Optional::isEmpty).isPresent();
        out.println(String.format(
                Locale.ROOT,
                "%-13s %-15s %s",
                isClaim() ? statement.title() : statement.family(),
                PublicNames.of(tally.verdict()),
                none ? Discovery.NONE : tally.sentence(digits)));
        tally.first().ifPresent(failure -> out.println("  smallest: " + failure));
        sides.ifPresent(both -> out.println(
                "  left:  " + Subcommand.describe(both.left()) + "\n  right: " + Subcommand.describe(both.right())));
        discovery
                .flatMap(found -> found)
                .ifPresent(relation -> out.println("  " + relation.sentence() + "\n"
                        + relation.claim().indent(4).stripTrailing()));
    }

    private boolean isClaim() {
        return statement.law() instanceof ClaimLaw;
    }
}
