package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import uturn.engine.solver.Recursion;
import uturn.engine.states.Enumerator;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.worksheet.DiagramView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.RandomView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.PublicNames;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;
import uturn.worksheet.task.Tasks;

/**
 * Every subcommand and every view, under each condition that has broken one of them. Each must give an answer or a sentence,
 * and wherever the answer holds f, it must be the f of plain enumeration or of the recursion.
 */
class CrossingTest {
    private static final String SMALL = "'sigma': [1, 2], 'mu': [2, -1]";
    private static final Map<String, String> CONDITIONS = Map.of(
            "a pole", SMALL + ", 'x': ['1/4', '2']",
            "equal x", SMALL + ", 'x': '1/4'",
            "a long lattice", "'sigma': [1, 2], 'mu': [120, -45], 'decimal': true",
            "complex values", SMALL + ", 'q': '1+2i', 's': '1/2+i/3'",
            "changed weights", SMALL + ", 'weights': {'gamma-same-positive': 'p paper'}, 'set': ['p = 3']",
            "pins", SMALL + ", 'pins': ['2,0=1']");

    private static final String CLAIMS =
            "'claims': [{'text': 'f = q f'}, {'text': 'f[L = L + 1] = ? f'}, {'text': 'with t = 1; f = f[x = (1/nu, x_2)]'},"
                    + " {'text': 'let u(z) = z y_1'}, {'text': 'u(f[t = 1]) + lim(t -> 0: f) + P[L = 2] where P = sum(m in Mu: f[mu = m])'}]";

    /** Each with the place of f in its JSON, if it has one. */
    private static final Map<String, String> SUBCOMMANDS = Map.ofEntries(
            Map.entry("partition", "/re"),
            Map.entry("partition --method recursion", "/re"),
            Map.entry("states --limit 2 --order weight", ""),
            Map.entry("verify exchange", ""),
            Map.entry("verify boundary --symbolic", ""),
            Map.entry("verify claim --text f=q*f", "/0/left/re"),
            Map.entry("verify claim --text f[L=L+1]=?*f", ""),
            Map.entry("explain boundary --limit 2", ""),
            Map.entry("evaluate --text f", "/re"),
            Map.entry("evaluate --text lim(t->3/2:f[y_1=2])", "/re"),
            Map.entry("verify boundary --every-length", ""),
            Map.entry(
                    "verify claim --text diagram[rows=(Gamma(x_1),Gamma(x_2)),pieces=(cross(1),column)]=?*diagram[rows=(Gamma(x_1),Gamma(x_2)),pieces=(column,cross(1))]",
                    ""),
            Map.entry("derive", "/last/re"),
            Map.entry("table", "/0/re"),
            Map.entry("solve delta-gamma", ""),
            Map.entry("formula --state 1", ""),
            Map.entry("formula --limit", ""),
            Map.entry("sample", ""),
            Map.entry("sample --free", ""),
            Map.entry("distribution -L 2", ""));

    @TempDir
    Path folder;

    static Stream<String> conditions() {
        return CONDITIONS.keySet().stream().sorted();
    }

    private static Stream<String> views() {
        Stream<String> explore = Stream.concat(
                Arrays.stream(Worksheet.View.values()).map(view -> "'view': '" + PublicNames.of(view) + "'"),
                Arrays.stream(Worksheet.Form.values())
                        .skip(1)
                        .map(form -> "'view': 'formula', 'keep': ['q', 's', 'nu', 't'], 'form': '"
                                + PublicNames.of(form) + "'"));
        Stream<String> identities = Stream.of(
                        Arrays.stream(IdentityView.Mode.values())
                                .map(mode -> "'step': 1, 'mode': '" + PublicNames.of(mode) + "'"),
                        Stream.of(
                                "'mode': 'proof', 'move': 2, 'follow': ['1:2']",
                                "'name': 'boundary', 'mode': 'proof', 'step': 1",
                                "'name': 'fish', 'mode': 'states'"),
                        Stream.of("boundary", "reflection", "closed-form", "noumi", "braid")
                                .map(name -> "'name': '" + name + "'"),
                        Stream.of(1, 2, 3, 4, 5).map(claim -> "'claim': " + claim))
                .flatMap(each -> each)
                .map(identity -> "'tab': 'identities', " + CLAIMS + ", 'identity': {" + identity + "}");
        Stream<String> random = Arrays.stream(RandomView.Kind.values())
                .map(kind -> "'tab': 'random', 'random': {'runs': 3, 'view': '" + PublicNames.of(kind) + "'}");
        Stream<String> diagrams = Stream.concat(
                        Stream.of("'state': 2, 'vertex': [1, 1], 'nonzero': true"),
                        Arrays.stream(DiagramView.Kind.values())
                                .map(
                                        kind -> "'view': '" + PublicNames.of(kind)
                                                + "', 'moves': [1, 2], 'text': 'diagram[rows = (Gamma x_1, Gamma x_2), pieces = (cross 1, column[y = 2], column), left = (1, 0), right = *, below = (0, 1), above = (1, *)]'"))
                .map(keys -> "'tab': 'diagram', 'diagram': {" + keys + "}");
        return Stream.of(diagrams, explore, Stream.of("'view': 'weights', 'formulas': true"), identities, random)
                .flatMap(each -> each);
    }

    @Test
    void noSubcommandIsLeftOut() {
        assertThat(Stream.concat(
                                SUBCOMMANDS.keySet().stream().map(line -> line.replaceFirst(" .*", "")),
                                Stream.of("draw", "slides", "handout", "help"))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        new CommandLine(Cli.class).getSubcommands().keySet());
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void everySubcommandGivesARightAnswerOrASentence(String condition) throws IOException {
        Path sheet = write(CONDITIONS.get(condition));
        int compared = 0;
        for (Map.Entry<String, String> subcommand : SUBCOMMANDS.entrySet()) {
            CommandRun run = CommandRun.run(subcommand.getKey() + " --json --digits 8", sheet.toString());
            if (answers(run, subcommand.getKey())
                    && !subcommand.getValue().isEmpty()
                    && !run.out().contains("undefined")) {
                String pointer = subcommand
                        .getValue()
                        .replace("last", Integer.toString(run.json().size() - 1));
                assertThat(run.json().at(pointer).asText())
                        .as(subcommand.getKey())
                        .isEqualTo(independentF(sheet));
                compared++;
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(condition.equals("a pole") ? 0 : 3);
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void everyViewGivesAPictureOrASentenceAndSurvivesSaving(String condition) throws IOException {
        Path figure = folder.resolve("figure.svg");
        int drawn = 0;
        for (String view : views().toList()) {
            Path sheet = write(CONDITIONS.get(condition) + ", " + view);
            if (answers(CommandRun.run("draw --shown --out", figure.toString(), sheet.toString()), view)) {
                assertThat(Disk.open(figure)).as(view).isEqualTo(Disk.open(sheet));
                drawn++;
            }
        }
        assertThat(drawn).isGreaterThan(views().toList().size() / 3);
        for (String mode : List.of("check", "states", "proof")) {
            Path sheet = write(CONDITIONS.get(condition) + ", 'tab': 'identities', 'identity': {'step': 1, 'mode': '"
                    + mode + "'}");
            answers(
                    CommandRun.run("draw --shown --style paper --bare --out", figure.toString(), sheet.toString()),
                    mode);
        }
        Path proof = write(CONDITIONS.get(condition) + ", 'tab': 'identities', 'identity': {'mode': 'derive'}");
        answers(CommandRun.run("slides --out", folder.resolve("slides.tex").toString(), proof.toString()), "slides");
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void aKeyGivesTheRightFOrASentence(String condition) throws IOException {
        Path sheet = write(CONDITIONS.get(condition));
        Path key = folder.resolve("key.tex");
        for (String ask : List.of("'draw': 'one'", "'answer': 'weight'", "'answer': 'f'")) {
            Path lesson = Files.writeString(
                    folder.resolve("lesson.json"),
                    Tasks.lesson(ask, CONDITIONS.get(condition)).write());
            if (answers(CommandRun.run("handout --answers --seed 1 --out", key.toString(), lesson.toString()), ask)
                    && ask.endsWith("'f'")) {
                assertThat(Files.readString(key))
                        .contains(independentF(sheet)
                                .replaceAll("^-?[0.]*|\\.", "")
                                .substring(1, 7));
            }
        }
    }

    /** If not, it must have said why. */
    private static boolean answers(CommandRun run, String what) {
        assertThat(run.err()).as(what).doesNotContain("went wrong");
        if (run.status() == 2) {
            assertThat(run.err().lines().reduce("", (earlier, last) -> last))
                    .as(what)
                    .matches(".{20,}\\.")
                    .doesNotStartWith("These are not");
        }
        return run.status() != 2;
    }

    private static String independentF(Path sheet) {
        ValidInputs setup = ParsedInputs.of(Disk.open(sheet).inputs()).require();
        Boundary boundary = setup.boundary();
        return setup.calculator()
                .value(point -> boundary.columns() > 2
                        ? new Recursion(boundary).sum(point)
                        : Enumerator.sum(boundary, Pins.NONE, point))
                .re(8)
                .toString();
    }

    private Path write(String keys) throws IOException {
        return Files.writeString(folder.resolve("sheet.uturn"), ("{'version': 2, " + keys + "}").replace('\'', '"'));
    }
}
