package uturn.worksheet.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import uturn.worksheet.Worksheet;

/** The files that come with the program. */
public final class Assets {
    public static final String NAME = "U-Turn Lattice Explorer";

    /** A worksheet of the Examples menu. {@code aboutSigma} is said beside σ when it opens, unless it is empty. */
    public record Example(String file, String title, String aboutSigma) {
        Example(String file, String title) {
            this(file, title, "");
        }

        public Worksheet open() {
            return Format.read(text("assets/examples/" + file + ".uturn"));
        }
    }

    public static final List<Example> EXAMPLES = List.of(
            new Example("opening", "Three paths"),
            new Example(
                    "figure-4",
                    "Figure 4 of the paper",
                    "The paper’s σ = (1,2) is a cycle: it swaps 1 and 2. In one-line notation that is [2, 1]. Typing 1, 2 would give the identity."),
            new Example("single-state", "Theorem 3.1: a single state"),
            new Example("shared-columns", "Shared columns"),
            new Example("complex", "Complex parameters"),
            new Example("irrational-root", "An irrational √q"),
            new Example("billions", "679 billion states"),
            new Example("long", "A long lattice, L = 1,000"));

    private Assets() {}

    public static String version() {
        return text("version.txt").strip();
    }

    public static URL url(String name) {
        return Objects.requireNonNull(Assets.class.getResource("/uturn/" + name), name);
    }

    public static String text(String name) {
        try (InputStream in = url(name).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
