package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.identity.language.ClaimLaw;
import uturn.number.syntax.Lines;

/** Runs the commands and the claims that the manual prints. */
class ManualExamplesTest {
    private static final Pattern COMMAND = Pattern.compile("(\\$ )?(?:uturn|java -jar target/uturn\\.jar) (.*)");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final List<String> WITH_CLAIMS = List.of("start.md", "claims.md", "every-length.md", "diagrams.md");

    @TempDir
    Path folder;

    /** The indented blocks of the pages, each cut at its empty lines. */
    private static Stream<String> blocks(Stream<String> pages) {
        return pages.flatMap(page -> {
            try {
                return Pattern.compile("(?m)(?<=\\n\\n)(?:^ {4}.*\\n)+")
                        .matcher(Files.readString(Path.of(page)))
                        .results()
                        .map(block -> block.group().replaceAll("(?m)^ {4}", ""));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** One with a $ stands over its output. */
    static Stream<String> commands() {
        return blocks(Stream.concat(
                        Stream.of("README.md"),
                        Stream.of(new File("docs").list()).sorted().map(page -> "docs/" + page)))
                .filter(block -> COMMAND.matcher(block).lookingAt())
                .flatMap(block -> block.startsWith("$") ? Stream.of(block) : block.lines());
    }

    static Stream<String> claims() {
        return blocks(WITH_CLAIMS.stream().map(page -> "docs/" + page))
                .filter(block -> !COMMAND.matcher(block).lookingAt());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandRunsAndPrintsWhatTheManualShows(String block) {
        MatchResult command = COMMAND.matcher(block).results().findFirst().orElseThrow();
        List<String> words = WORD.matcher(command.group(2).replaceFirst("\\s+#.*", ""))
                .results()
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .collect(Collectors.toCollection(ArrayList::new));
        if (words.contains("--out")) {
            words.set(
                    words.indexOf("--out") + 1,
                    folder.resolve(words.get(words.indexOf("--out") + 1)).toString());
        }
        CommandRun run =
                CommandRun.run(words.get(0), words.subList(1, words.size()).toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isLessThan(2);
        assertThat(block.lines().skip(1).filter(line -> !line.equals("…")))
                .allSatisfy(line -> assertThat((run.err() + run.out()).replaceAll("\\s", ""))
                        .contains(line.replaceAll("\\s", "")));
    }

    @ParameterizedTest
    @MethodSource("claims")
    void aClaimHoldsOrHasAValue(String text) {
        boolean isEquation = new ClaimLaw(text).kind() == Lines.Kind.EQUATION;
        CommandRun run = CommandRun.run((isEquation ? "verify claim" : "evaluate") + " --json --text", text);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().at(isEquation ? "/0/verdict" : "/exact").asText())
                .matches(isEquation ? "exact" : "-?[1-9].*");
    }
}
