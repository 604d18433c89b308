package uturn.work;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BudgetTest {
    private static final long GB = 1L << 30;

    @Test
    void advisesAHeapThatWouldDo() {
        assertThat(Budget.tooLarge("This", 4.0 * GB, 2 * GB, 16 * GB)).hasMessageEndingWith("with -Xmx8g.");
    }

    @Test
    void advisesNoHeapThatTheMachineLacks() {
        assertThat(Budget.tooLarge("This", 4.0 * GB, 2 * GB, 8 * GB)).hasMessageEndingWith("Try a smaller n or L.");
    }
}
