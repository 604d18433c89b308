package uturn.identity.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.identity.paper.Stochasticity;
import uturn.model.parameter.ParameterValues;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Scalar;
import uturn.worksheet.file.Format;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

class LabellingsTest {
    /** With a cell that reads every count, so that no difference between two labellings could go unseen. */
    @Test
    void labellingsWithOnePatternHaveTheSameSums() {
        ValidInputs inputs = ParsedInputs.of(Format.read("""
                        {"mu": [1, 1, 1], "weights": {"gamma-more-positive":
                          "paper * 2^I[l] * 3^I[<l] * 5^I[>l] * 7^I[1,n] * 11^I[-n,-1]"}}""").inputs()).require();
        ParameterValues<Scalar> point = inputs.parameters().in(ScalarField.EXACT);
        int shared = 0;
        for (Statement statement : PaperStatements.ALL) {
            if (statement.law().isLocal() && !(statement.law() instanceof Stochasticity)) {
                Law law = statement.law();
                Labellings labellings = new Labellings(
                        law, inputs.boundary(), law.indices(inputs.boundary()).get(0), false);
                Map<List<?>, List<String>> seen = new HashMap<>();
                for (Case at : labellings.inputs()) {
                    StateSums.Batch<Scalar> batch =
                            new StateSums().all(law.equation(at).left().get(0).quantity(), point);
                    List<String> sums = batch.numerators().values().stream()
                            .map(sum -> ScalarField.EXACT
                                    .divide(sum, batch.denominator())
                                    .toString())
                            .sorted()
                            .toList();
                    assertThat(seen.computeIfAbsent(labellings.pattern(at), key -> sums))
                            .as("%s at %s", statement.title(), at.labels())
                            .isEqualTo(sums);
                }
                shared += labellings.inputs().size() - seen.size();
            }
        }
        assertThat(shared).isGreaterThan(1000);
    }
}
