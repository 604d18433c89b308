package uturn.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the command line, inside the test's own process. */
record CommandRun(int status, String out, String err) {
    /** {@code line} is split at its spaces, and {@code more} is not. */
    static CommandRun run(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Pattern.compile(" ").splitAsStream(line), Stream.of(more))
                        .toArray(String[]::new));
        return new CommandRun(status, out.toString(), err.toString());
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError(out + err, e);
        }
    }
}
