package uturn.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A subcommand whose first plain argument names what it works on, and whose second is the worksheet. */
abstract class NamedCommand extends Subcommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "WORKSHEET",
            description = "A .uturn file. Options override it.")
    private @Nullable String file;

    @Override
    final Optional<String> file() {
        return Optional.ofNullable(file);
    }
}
