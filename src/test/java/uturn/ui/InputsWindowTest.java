package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.Fixtures;
import uturn.figure.Target;
import uturn.ui.widget.FigureView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.input.PartialInputs;

class InputsWindowTest extends WindowCase {
    @Test
    void opensOnTheSketchedWorksheet() {
        assertThat(text("#decimal")).isEqualTo("f\\approx 6.87064819121\\times10^{-5}");
        assertThat(text("#status")).isEqualTo("682 states · exact · summed over all states");
        assertThat(text("#badge")).isEqualTo("All weights are probabilities");
    }

    @Test
    void typingABoundaryAndDraggingAMarkerGiveTheReferenceValues() {
        enter("#sigma", "1 2");
        enter("#mu", "(4, −2)");
        enter("#columns", "4");
        assertThat(text("#decimal")).endsWith("0.0129437979295");
        drag(spot(new Target.Left(1)::equals), spot(new Target.Left(2)::equals));
        assertThat(text("#sigma")).isEqualTo("2, 1");
        assertThat(text("#decimal")).endsWith("0.00326468380056");
        assertThat(text("#status")).startsWith("12 states");
    }

    @Test
    void theSpinnersKeepTheBoundaryValid() {
        click("#n .increment-arrow-button", "#columns .decrement-arrow-button", "#columns .decrement-arrow-button");
        assertThat(List.of(text("#sigma"), text("#mu"), text("#x4")))
                .containsExactly("1, 2, 3, 4", "3, −2, −3, −1", "1/7");
    }

    @Test
    void aBadValueMarksItsFieldDimsTheResultsAndIsKept() {
        enter("#mu", "4, 0, 1");
        assertThat(text("#muMessage")).contains("μ₂ = 0");
        assertThat(text("#mu")).isEqualTo("4, 0, 1");
        Node field = node("#mu", Node.class);
        Node values = node("#values", Node.class);
        await(() -> field.getPseudoClassStates().contains(PseudoClass.getPseudoClass("danger"))
                && values.getOpacity() < 0.5);
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#mu")).isEqualTo("4, −2, −4");
        await(() -> values.getOpacity() == 1);
        enter("#x2", "2");
        assertThat(text("#x2Message")).contains("1 − s·x₂ = 0");
        enter("#sigma", "(1,2,3)");
        assertThat(text("#sigmaMessage")).contains("one-line");
    }

    @Test
    void aSliderSnapsToShortFractionsAndIsOneStepToUndo() {
        drag(node("#x1-slider .thumb", Node.class)).moveBy(-8, 0).moveBy(-8, 0).drop();
        settle();
        assertThat(text("#x1")).matches("\\d/\\d\\d?").isNotEqualTo("1/4");
        assertThat(text("#decimal")).doesNotContain("6.87064819121");
        click("_Edit", "Undo");
        assertThat(text("#x1")).isEqualTo("1/4");
        click("_Edit", "Redo");
        assertThat(text("#x1")).isNotEqualTo("1/4");
    }

    @Test
    void theBadgeNamesAWeightThatIsNoProbability() {
        enter("#x1", "3/5");
        assertThat(text("#badge")).contains("Not all", "x₁", "is −");
        click("Use parameters that work");
        assertThat(text("#badge")).isEqualTo("All weights are probabilities");
        enter("#s", "i");
        click("_Edit", "Make all weights probabilities");
        assertThat(text("#s")).isEqualTo("1/2");
    }

    @Test
    void decimalArithmeticAndTheOtherRoot() {
        click("#arithmetic", "Decimal");
        enter("#digits", "50");
        click("#copy", "Copy the decimal");
        assertThat(clipboard())
                .isEqualTo(Fixtures.referenceCase("opening worksheet").get("re").asText());
        click("_Edit", "Give √q in place of q");
        assertThat(text("#q")).isEqualTo("11/10");
        assertThat(text("#decimal")).contains("6.87064819121");
    }

    @Test
    void everyExampleShowsItsF() {
        for (Assets.Example example : Assets.EXAMPLES) {
            click("E_xamples", example.title());
            assertThat(sheet()).isEqualTo(example.open());
            assertThat(read(() -> window.page().status().get()))
                    .containsAnyOf("summed over all states", "by the recursion");
            assertThat(figure().marks()).isNotEmpty();
        }
        assertThat(text("#decimal")).endsWith("1.48211886911\\times10^{-981}");
        assertThat(text("#status")).contains("by the recursion");
        assertThat(text("#status")).startsWith("about 1.31 × 10⁵⁵ states");
    }

    @Test
    void aLongComputationCanBeCancelledAndResumed() {
        load(Assets.EXAMPLES.get(6).open());
        assertThat(text("#status")).startsWith("679,476,923,128 states");
        click("#arithmetic", "Decimal");
        run(() -> window.session().type("digits", "10000"));
        clickOnly("#cancel");
        settle();
        assertThat(text("#f-problem")).isEqualTo("Cancelled.");
        clickOnly("#resume");
        node("#cancel", Node.class);
        keys(KeyCode.SHORTCUT, KeyCode.PERIOD);
        assertThat(text("#f-problem")).isEqualTo("Cancelled.");
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#status")).contains("30 digits");
    }

    @Test
    void aLatticeTooLargeForTheHeapGetsAMessage() {
        load(Worksheet.of(new PartialInputs()
                .put("mu", "30,-1,15,7,-22,9,3,-28,18,11,-5,25")
                .complete()));
        assertThat(text("#f-problem")).contains("too large", "smaller n or L");
        enter("#n", "1");
        assertThat(text("#status")).contains("exact");
    }

    @Test
    void aValueThroughAnotherFollowsItAndOneXServesAllRows() {
        enter("#t", "2q");
        enter("#q", "5/4");
        assertThat(text("#t-value")).isEqualTo("= 2.5");
        assertThat(sees("#t-slider")).isFalse();
        enter("#q", "t");
        assertThat(text(".callout")).contains("circle: q → t → q");
        enter("#q", "2");
        click("_Edit", "One x for all rows");
        enter("#x1", "1/(i+3)");
        assertThat(text(".callout")).contains("imaginary unit");
        assertThat(text("#x3-value")).isEqualTo("= 0.3 − 0.1 i");
    }

    @Test
    void allDigitsAreOneClickAway() {
        enter("#digits", "50");
        String digits = Fixtures.referenceCase("opening worksheet").get("re").asText();
        assertThat(text("#f-remark")).startsWith(digits.substring(0, 51));
        click("Show all digits");
        assertThat(text(".text-area")).startsWith(digits);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ADD", "EQUALS", "SHIFT EQUALS"})
    void everyPlusKeyZooms(String keys) {
        double before = read(() -> window.page().view().scale());
        keys(Stream.concat(
                        Stream.of(KeyCode.SHORTCUT),
                        Pattern.compile(" ").splitAsStream(keys).map(KeyCode::valueOf))
                .toArray(KeyCode[]::new));
        assertThat(read(() -> window.page().view().scale())).isCloseTo(FigureView.ZOOM_STEP * before, within(1e-9));
    }
}
