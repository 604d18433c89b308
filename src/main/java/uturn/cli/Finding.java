package uturn.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import uturn.identity.check.Comparison;
import uturn.identity.check.Disproof;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Discovery;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Statement;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.work.Lazy;
import uturn.worksheet.file.PublicNames;

/**
 * What verify found for one family of statements, or for one claim.
 *
 * @param sides if there was a single case
 * @param worst the sides of the smallest of several cases that fails
 * @param disproof of the smallest case that a proof failed for
 * @param discovery for a claim with ?, the relation or that there is none
 */
record Finding(
        Statement statement,
        Tally tally,
        Optional<Comparison.Sides> sides,
        Lazy<Optional<Comparison.Sides>> worst,
        Optional<Disproof> disproof,
        Optional<Optional<Discovery.Relation>> discovery,
        boolean isForEveryL) {

    /** Of a claim with ?. */
    static Finding discovered(Statement statement, Tally tally, Optional<Optional<Discovery.Relation>> discovery) {
        return new Finding(
                statement, tally, Optional.empty(), new Lazy<>(Optional::empty), Optional.empty(), discovery, false);
    }

    Finding forEveryL(Optional<Optional<Discovery.Relation>> found) {
        return new Finding(statement, tally, sides, worst, disproof, found, true);
    }

    void writeTo(JsonGenerator json) throws IOException {
        json.writeStringField("identity", statement.family());
        json.writeStringField("verdict", PublicNames.of(tally.verdict()));
        json.writeStringField("cases", Long.toString(tally.cases()));
        // Where no coefficients fit, there is no claim whose failures could be counted. For every L there is no end to
        // them.
        json.writeStringField(
                "failures",
                hasNoRelation() || (isForEveryL() && tally.failures() > 0) ? null : Long.toString(tally.failures()));
        json.writeObjectField("generic", tally.outcome().holdsGenerically().orElse(null));
        if (sides.isPresent()) {
            JsonOutput.value(json, "left", sides.get().left());
            JsonOutput.value(json, "right", sides.get().right());
        }
        if (difference().isPresent()) {
            JsonOutput.value(json, "difference", difference().get());
        }
        if (isClaim()) {
            json.writeStringField("title", statement.title());
        }
        if (tally.first().isPresent() && (isClaim() || isForEveryL())) {
            json.writeFieldName("counterexample");
            JsonOutput.object(json, tally.first().get().at().boundary(), (fields, boundary) -> {
                JsonOutput.numbers(fields, "sigma", boundary.sigma().entries());
                JsonOutput.numbers(fields, "mu", boundary.mu());
                if (isForEveryL()) {
                    fields.writeNumberField("L", boundary.columns());
                }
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

    /** What a program that reads only the verdict would miss. */
    Optional<String> warning(int digits) {
        boolean doubtful = tally.verdict() == Verdict.UNDEFINED
                || (tally.verdict().holds() && !tally.outcome().isGood());
        return Optional.of(name() + ": " + tally.sentence(digits))
                .filter(any -> doubtful)
                .or(() -> disproof.map(Disproof::sentence));
    }

    void print(PrintWriter out, int digits) {
        out.println(String.format(
                Locale.ROOT,
                "%-13s %-15s %s",
                name(),
                PublicNames.of(tally.verdict()),
                hasNoRelation() ? Discovery.NONE : isUntested() ? "Found, but not tested." : tally.sentence(digits)));
        tally.culprit()
                .ifPresent(failure -> out.println(
                        (tally.first().isPresent() ? "  smallest: " : "  smallest that differs there: ") + failure));
        // Beside a proof that failed, equal numbers would only mislead.
        (disproof.isPresent() ? Optional.<Comparison.Sides>empty() : sides.or(worst)).ifPresent(both -> {
            out.println("  left:  " + side(both.left()) + "\n  right: " + side(both.right()));
            if (tally.verdict() == Verdict.FAILS) {
                out.println("  difference: " + Subcommand.describe(both.difference()));
            }
        });
        disproof.ifPresent(found -> {
            out.println("  " + found.sentence());
            found.difference().ifPresent(formula -> out.println("  difference: " + Notation.TYPED.print(formula)));
        });
        discovery
                .flatMap(found -> found)
                .ifPresent(relation -> out.println("  " + relation.sentence() + "\n"
                        + (isForEveryL ? relation.forEveryL() : relation.claim())
                                .indent(4)
                                .stripTrailing()));
    }

    private static String side(CertifiedValue value) {
        return value.caveat().filter(any -> value.vanishes()).orElseGet(() -> Subcommand.describe(value));
    }

    private Optional<CertifiedValue> difference() {
        return sides.filter(any -> tally.verdict() == Verdict.FAILS).map(Comparison.Sides::difference);
    }

    private String name() {
        return isClaim() ? statement.title() : statement.family();
    }

    private boolean isUntested() {
        return tally.verdict().holds()
                && discovery
                        .flatMap(found -> found)
                        .filter(relation -> relation.tested() == 0)
                        .isPresent();
    }

    private boolean hasNoRelation() {
        return discovery.filter(Optional::isEmpty).isPresent();
    }

    private boolean isClaim() {
        return statement.law() instanceof ClaimLaw;
    }
}
