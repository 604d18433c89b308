package uturn.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A subcommand whose only plain argument is the worksheet. */
abstract class SheetCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "WORKSHEET",
            description = "A .uturn file, or a figure that carries one. Options override it.")
    private @Nullable String file;

    @Override
    Optional<String> file() {
        return Optional.ofNullable(file);
    }
}
