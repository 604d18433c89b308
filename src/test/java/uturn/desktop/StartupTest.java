package uturn.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartupTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Unable to load glass GTK library. | false | install libgtk-3-0",
                "libglassgtk3.so: libgtk-3.so.0: cannot open shared object file | true | install libgtk-3-0",
                "libglassgtk3.so: libXtst.so.6: cannot open shared object file | false | library libXtst.so.6",
                "UnsatisfiedLinkError: no glassgtk3 in java.library.path | false | unpacks them again",
                "No toolkit found | false | unpacks them again",
                "NoSuchMethodError: flatMap | true | JavaFX of its own"
            })
    void adviceFollowsTheCause(String cause, boolean builtIn, String advice) {
        assertThat(advice("amd64", builtIn, cause)).contains(advice);
    }

    @Test
    void anUnknownCauseGetsNoAdviceAndAnUnknownProcessorIsNamed() {
        assertThat(advice("amd64", false, "Something else")).isEmpty();
        assertThat(advice("riscv64", false, "No toolkit found")).contains("This Java is for riscv64");
    }

    @Test
    void onlyOnAMacJava2dWaitsForJavaFx() {
        assertThat(Desktop.values())
                .filteredOn(desktop -> !Startup.mayDrawBeforeJavaFx(desktop))
                .containsExactly(Desktop.MAC);
    }

    private static String advice(String processor, boolean builtIn, String cause) {
        return Startup.advice(
                Desktop.LINUX,
                processor,
                builtIn,
                Optional.of(Path.of("natives")),
                new RuntimeException("At the start", new Error(cause)));
    }
}
