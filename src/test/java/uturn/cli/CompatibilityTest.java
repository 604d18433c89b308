package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * The compatibility promise: each command in {@code compatibility/commands.jsonl} still gives the exit status and the
 * standard output that a released jar gave. A line is one JSON object:
 *
 * <pre>
 * command  the arguments, between single spaces; a word that starts with an at sign names a file in a scratch folder
 * more     optional: further arguments, which may hold spaces
 * sheet    optional: the text of sheet.uturn in that folder
 * status   the exit status
 * out      all of standard output
 * </pre>
 *
 * <p>Lines run in order, so one may read a file that an earlier one drew. To add a line, run a <em>released</em> jar,
 * never the current build, and append what it gave:
 *
 * <pre>{@code
 * command='partition --json --mu 3,-1'
 * java -jar uturn.jar $command > out.txt
 * jq -cn --argjson status $? --arg command "$command" --rawfile out out.txt \
 *     '{$command, $status, $out}' >> commands.jsonl
 * }</pre>
 *
 * <p>Recorded lines are never changed. Text for people, LaTeX and standard error are not promised, so they are not recorded.
 */
class CompatibilityTest {
    /** The figures were drawn by a released jar. */
    private static final List<String> FILES =
            List.of("worksheets/version-1.uturn", "compatibility/state.svg", "compatibility/state.tex");

    /** Keys that JSON has gained since, which a program written against the release passes over. */
    private static final Pattern ADDED = Pattern.compile(",\"generic\":(?:true|false|null)|,\"difference\":\\{[^}]*}");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> recordedCommandsGiveWhatTheyGaveWhenReleased() throws IOException {
        for (String file : FILES) {
            Files.write(folder.resolve(Path.of(file).getFileName()), resource(file));
        }
        List<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(resource("compatibility/commands.jsonl"))
                .readAll();
        assertThat(lines).isNotEmpty();
        return lines.stream().map(line -> dynamicTest(name(line), () -> replay(line)));
    }

    private void replay(JsonNode line) throws IOException {
        if (line.has("sheet")) {
            Files.writeString(folder.resolve("sheet.uturn"), line.get("sheet").asText());
        }
        Stream<String> words = Pattern.compile(" ")
                .splitAsStream(line.get("command").asText())
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
        String[] args = Stream.concat(words, line.path("more").valueStream().map(JsonNode::asText))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(new PrintWriter(out), new PrintWriter(err), args);
        assertThat(status)
                .as("%s: %s", name(line), err)
                .isEqualTo(line.get("status").asInt());
        assertThat(portable(ADDED.matcher(out.toString()).replaceAll("")))
                .as(name(line))
                .isEqualTo(portable(line.get("out").asText()));
        // A crash also exits with 2, and must not pass for a recorded refusal.
        assertThat(err.toString()).as(name(line)).doesNotContain("Exception");
    }

    private static String name(JsonNode line) {
        return (line.get("command").asText() + " " + line.path("more") + " "
                        + line.path("sheet").asText())
                .strip();
    }

    private static String portable(String text) {
        return text.replace(System.lineSeparator(), "\n");
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = CompatibilityTest.class.getResourceAsStream("/" + name)) {
            return in.readAllBytes();
        }
    }
}
