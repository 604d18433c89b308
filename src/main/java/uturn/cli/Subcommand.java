package uturn.cli;

import java.io.File;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import uturn.model.weight.Cell;
import uturn.number.ball.CertifiedValue;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.PublicNames;
import uturn.worksheet.file.WeightKeys;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.PartialInputs;
import uturn.worksheet.input.ValidInputs;

/** The worksheet and the options that every subcommand takes. */
abstract class Subcommand implements Callable<Integer> {
    private boolean warned;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--sigma",
            paramLabel = "LIST",
            order = 10,
            description = "σ in one-line notation, such as 2,-1. Default: the identity.")
    private @Nullable String sigma;

    @Option(
            names = "--mu",
            paramLabel = "LIST",
            order = 11,
            description = "The signed exit column of each color, such as 4,-2.")
    private @Nullable String mu;

    @Option(
            names = "-L",
            paramLabel = "L",
            order = 12,
            description = "The number of columns. Default: the largest in μ.")
    private @Nullable String columns;

    @Option(
            names = "-n",
            paramLabel = "N",
            order = 13,
            description = "The number of paths. Default: the length of σ or μ.")
    private @Nullable String n;

    @Option(names = "--q", paramLabel = "NUMBER", order = 14, description = "Default: 121/100.")
    private @Nullable String q;

    @Option(
            names = "--sqrt-q",
            paramLabel = "NUMBER",
            order = 15,
            description = "The root of q to use, in place of --q.")
    private @Nullable String root;

    @Option(names = "--s", paramLabel = "NUMBER", order = 16, description = "Default: 1/2.")
    private @Nullable String s;

    @Option(names = "--nu", paramLabel = "NUMBER", order = 17, description = "Default: 4.")
    private @Nullable String nu;

    @Option(names = "--t", paramLabel = "NUMBER", order = 18, description = "Default: 3/2.")
    private @Nullable String t;

    @Option(names = "--x", paramLabel = "LIST", order = 19, description = "The spectral parameters. Default: 1/4,1/5,…")
    private @Nullable String x;

    @Option(
            names = "--y",
            paramLabel = "LIST",
            order = 19,
            description = "Further parameters, for claims. Default: 2/3,3/4,…")
    private @Nullable String y;

    @Option(
            names = "--digits",
            paramLabel = "D",
            order = 20,
            description = "Significant digits, up to 10000. Default: 30.")
    private @Nullable String digits;

    @Option(names = "--decimal", order = 21, description = "Use apfloat even for rational input.")
    private boolean decimal;

    @Option(names = "--json", order = 22, description = "Print JSON.")
    boolean json;

    @Option(
            names = "--weight",
            paramLabel = "CELL=FORMULA",
            order = 23,
            description = "Replace a cell, such as cap-empty=2*paper. Repeatable.")
    private List<String> weights = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "LETTER=NUMBER",
            order = 24,
            description = "The value of a letter in a changed weight. Repeatable.")
    private List<String> settings = new ArrayList<>();

    /** The worksheet named on the command line. */
    abstract Optional<String> file();

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** On standard error, so that the output stays fit for programs. */
    void remark(String sentence) {
        spec.commandLine().getErr().println(sentence);
    }

    /** Says so for the first value that is printed as 0 only because it cannot be told from zero. */
    void warnAbout(CertifiedValue value, String name) {
        if (!warned) {
            value.caveat().ifPresent(caveat -> {
                warned = true;
                remark(name + ": " + caveat + " The same may hold for later zeros.");
            });
        }
    }

    boolean hasMu() {
        return mu != null || file().isPresent();
    }

    boolean hasSigma() {
        return sigma != null;
    }

    boolean hasN() {
        return hasMu() || sigma != null || n != null;
    }

    boolean hasL() {
        return hasMu() || columns != null;
    }

    /** For a subcommand that needs μ. */
    Worksheet sheet() {
        if (!hasMu()) {
            throw lackOfMu();
        }
        return sheet(new PartialInputs(this::remark));
    }

    static Refusal lackOfMu() {
        return new Refusal("μ is missing. Give --mu, such as --mu 4,-2, or a worksheet.");
    }

    /** At n = 2 and L = 2, unless the options say otherwise. */
    Worksheet smallSheet(PartialInputs size) {
        if (!hasN()) {
            size.put("n", "2");
        }
        if (!hasL()) {
            size.put("L", "2");
        }
        return sheet(size);
    }

    /** For a subcommand with a free top boundary. */
    Worksheet freeSheet() {
        if (!hasN() || !hasL()) {
            throw new Refusal("The size of the lattice is missing. Give -n or --sigma, and -L, such as -n 2 -L 3.");
        }
        return sheet(new PartialInputs(this::remark).withoutNeedOfMu());
    }

    /** The file, overridden by the options, which also override what is {@code given}. */
    Worksheet sheet(PartialInputs given) {
        BiConsumer<String, @Nullable String> put =
                (key, text) -> Optional.ofNullable(text).ifPresent(value -> given.put(key, value));
        put.accept("sigma", sigma);
        put.accept("mu", mu);
        put.accept("L", columns);
        put.accept("n", n);
        put.accept("q", q);
        put.accept("sqrtQ", root);
        put.accept("s", s);
        put.accept("nu", nu);
        put.accept("t", t);
        put.accept("x", x);
        put.accept("y", y);
        put.accept("digits", digits);
        file().filter(name -> name.matches("[-−]?[\\d,/ -]+") && !new File(name).exists())
                .ifPresent(name -> {
                    throw new Refusal(Refusal.quote(name)
                            + " is left over. Write a list without spaces, as in 4,-2, or in quotes.");
                });
        Worksheet sheet = file().map(
                        name -> Disk.read(Disk.path(name), text -> Format.read(text, this::remark), this::remark))
                .map(base -> base.with(given.over(base.inputs())))
                .orElseGet(() -> Worksheet.of(given.complete()));
        return sheet.with(withWeights(decimal ? sheet.inputs().withDecimal(true) : sheet.inputs()));
    }

    private Inputs withWeights(Inputs base) {
        Map<Cell, String> texts = new TreeMap<>(base.weights());
        for (String weight : weights) {
            String[] parts = weight.split("=", 2);
            if (parts.length < 2) {
                throw new Refusal("--weight needs a cell and a formula, such as cap-empty=2*paper.");
            }
            texts.put(choice("The cell of --weight", parts[0].strip(), Cell.values()), parts[1]);
        }
        Inputs inputs = base.withWeights(texts, "");
        for (String setting : settings) {
            inputs = WeightKeys.set(inputs, setting);
        }
        return inputs;
    }

    ValidInputs read(Worksheet sheet) {
        ParsedInputs reading = ParsedInputs.of(sheet.inputs());
        reading.tables().faults().forEach((cell, fault) -> {
            throw new Refusal(PublicNames.of(cell) + " = "
                    + Refusal.quote(sheet.inputs().weights().getOrDefault(cell, "")) + ": " + fault);
        });
        ValidInputs setup = reading.require();
        reading.notes().forEach((key, note) -> remark(Inputs.label(key) + ": " + note));
        if (!reading.tables().arePapers()) {
            remark("These are not the paper’s weights. Changed: "
                    + reading.tables().changed().stream().map(PublicNames::of).collect(Collectors.joining(", ")) + ".");
        }
        return setup;
    }

    void refuseCsvWithJson(boolean csv) {
        if (csv && json) {
            throw new Refusal("Give --csv or --json, not both.");
        }
    }

    void printJson(JsonOutput.Content content) {
        JsonOutput.print(out(), content);
    }

    static <E extends Enum<E>> E choice(String option, String text, E[] choices) {
        return choice(option, text, PublicNames.byName(choices));
    }

    static <T> T choice(String option, String text, Map<String, T> choices) {
        return Optional.ofNullable(choices.get(text.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> new Refusal(option + " cannot be " + Refusal.quote(text) + ". It can be "
                        + String.join(", ", choices.keySet()) + "."));
    }

    static BigInteger whole(String option, String text) {
        if (!text.strip().matches("\\+?\\d+")) {
            throw new Refusal(
                    option + " must be a whole number that is not negative, and " + Refusal.quote(text) + " is not.");
        }
        return new BigInteger(text.strip());
    }

    /** The exact form if there is one, and the decimal. */
    static String describe(CertifiedValue value) {
        return value.exactText().map(exact -> exact + " ≈ ").orElse("") + value.decimalText();
    }
}
