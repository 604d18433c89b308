package uturn.cli;

import java.io.File;
import java.io.PrintWriter;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import uturn.desktop.Terminal;
import uturn.work.Forecast;
import uturn.work.Refusal;
import uturn.worksheet.file.Assets;

/** The command line. Its subcommands, options, JSON and exit statuses are the program's API. */
@Command(
        name = "uturn",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Cli.Version.class,
        sortOptions = false,
        subcommands = {
            PartitionCommand.class,
            StatesCommand.class,
            VerifyCommand.class,
            ExplainCommand.class,
            EvaluateCommand.class,
            DeriveCommand.class,
            SolveCommand.class,
            TableCommand.class,
            FormulaCommand.class,
            SampleCommand.class,
            DistributionCommand.class,
            DrawCommand.class,
            SlidesCommand.class,
            HandoutCommand.class,
            CommandLine.HelpCommand.class
        },
        description = {
            "Explores the colored stochastic vertex model with U-turn boundary (arXiv:2401.06988).",
            "With no arguments, or only a worksheet, it opens the window."
        },
        footer = {
            "",
            "Example: uturn partition --sigma 2,1 --mu 4,-2",
            "Exit status: 0 done, 1 an identity fails, 2 bad input or a limit."
        })
public final class Cli {
    public static final int BAD_INPUT = 2;

    private Cli() {}

    /** Whether the arguments are for the window instead: none, or one that names a file. */
    public static boolean isForWindow(String... args) {
        return args.length == 0
                || (args.length == 1
                        && !args[0].startsWith("-")
                        && !isSubcommand(args[0])
                        && (args[0].contains(".") || new File(args[0]).exists()));
    }

    private static boolean isSubcommand(String word) {
        return Arrays.stream(Cli.class.getAnnotation(Command.class).subcommands())
                .anyMatch(type -> type.getAnnotation(Command.class).name().equals(word));
    }

    /** On the process's own streams, where work that takes long says so. Returns the exit status. */
    public static int runMetered(PrintWriter err, String... args) {
        Forecast forecast = new Forecast(System::nanoTime);
        PrintWriter out = Terminal.OUT.writer();
        if (!Terminal.ERR.isAttached()) {
            return new LineMeter(forecast, err).during(forecast, () -> run(out, err, args));
        }
        BarMeter bar = new BarMeter(forecast, err);
        return bar.during(
                forecast, () -> run(Terminal.OUT.isAttached() ? bar.sharing(out) : out, bar.sharing(err), args));
    }

    /** Returns the exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Cli())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                // A value such as -nu is not the option -n.
                .setAllowOptionsAsOptionParameters(true)
                .setPosixClusteredShortOptionsAllowed(true)
                .setParameterExceptionHandler((e, given) -> refuse(
                        err,
                        String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".") + " See "
                                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help."))
                .setExecutionExceptionHandler((e, command, parsed) -> refuse(err, Refusal.explain(e)));
        try {
            int status = line.execute(Arrays.stream(args).map(Cli::unquote).toArray(String[]::new));
            return out.checkError()
                    ? refuse(err, "The output was cut short: its disk is full or its pipe was closed.")
                    : status;
        } catch (VirtualMachineError | LinkageError e) {
            return refuse(err, Refusal.explain(e));
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Windows' command prompt leaves single quotes in. */
    private static String unquote(String argument) {
        int start = argument.matches("--?[\\w-]+=.*") ? argument.indexOf('=') + 1 : 0;
        return new File(argument).exists()
                ? argument
                : argument.substring(0, start) + argument.substring(start).replaceFirst("^'([^']*)'$", "$1");
    }

    private static int refuse(PrintWriter err, String sentence) {
        err.println(sentence);
        return BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Assets.NAME + " " + Assets.version()};
        }
    }
}
