package uturn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.ChildJava;
import uturn.Main;
import uturn.identity.claim.Claim;
import uturn.identity.claim.Classics;

/**
 * Times whole commands, each in a fresh Java, and prints the tables of docs/performance.md. A figure is the median of
 * three runs, or one run if that takes long.
 */
final class Commands {
    private static final String B4 = "--sigma -2,3,4,1,-5 --mu 200,-900,750,400,-30 -L 1000";
    private static final List<Integer> MU = List.of(2, -4, 5, 7, -3, 6, -8, 1, 4, -6, 3);
    private static final int USUAL_HEAP = 2;
    private static final int LARGE_HEAP = 6;
    private static final int RUNS = 3;
    private static final double LONG_RUN = 10;

    /** Runs the program, and leaves its processor time in the last line of standard error. */
    public static final class Child {
        private Child() {}

        public static void main(String[] args) {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> System.err.println(ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElse(Duration.ZERO)
                            .toMillis())));
            Main.main(args);
        }
    }

    private record Run(double seconds, double processor, boolean refused) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s%.1f s (%.1f)", refused ? "Refused after " : "", seconds, processor);
        }
    }

    private Commands() {}

    /** The arguments name the tables that are wanted: commands, questions, every, diagrams, length, paths. Without any, it prints all. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Predicate<String> wanted = table -> args.length == 0 || List.of(args).contains(table);
        if (wanted.test("commands")) {
            commands();
        }
        if (wanted.test("questions")) {
            questions();
        }
        if (wanted.test("every")) {
            everyLength();
        }
        if (wanted.test("diagrams")) {
            diagrams();
        }
        if (wanted.test("length")) {
            length();
        }
        if (wanted.test("paths")) {
            paths();
        }
    }

    private static void commands() throws IOException, InterruptedException {
        System.out.println("| Command | Time |\n| --- | --- |");
        for (String command : List.of(
                "partition --mu 4,-2",
                "verify exchange --i 1 --mu 100,-300,200",
                "partition B4 --decimal",
                "partition B4 --x 1/4",
                "states B4 --order weight --limit 1 --decimal",
                "sample B4",
                "verify exchange --i 2 B4 --decimal --digits 10",
                "formula -L 5 --mu 4,-2,-4",
                "formula -L 5 --mu 4,-2,-4 --format sage",
                "verify all --mu 4,-2 --q exp(2*pi*i/3)",
                "verify all --all -n 3 -L 3",
                "verify all --symbolic --all -n 2 -L 3")) {
            System.out.println("| `" + command + "` | " + time(command.replace("B4", B4), USUAL_HEAP) + " |");
        }
        String proof = "verify claim --symbolic --all -n 3 -L 2 --text";
        String claim = "for i in 1..n; if len(sigma s_i) > len(sigma); F[sigma s_i] = T_i(F)";
        System.out.println("| `" + proof + " '" + claim + "'` | " + time(proof, USUAL_HEAP, claim) + " |");
        System.out.println();
    }

    private static void questions() throws IOException, InterruptedException {
        System.out.println("| Work | Time |\n| --- | --- |");
        for (Claim claim :
                Claim.EXAMPLES.stream().filter(each -> !each.isShared()).toList()) {
            for (String size :
                    claim.text().contains("?") ? List.of("-n 2 -L 2", "-n 3 -L 2") : List.of("--all -n 3 -L 2")) {
                System.out.println("| “" + claim.title() + "”, `" + size + "` | "
                        + time("verify claim " + size + " --text", USUAL_HEAP, claim.text()) + " |");
            }
        }
        for (String command : List.of(
                "explain exchange --i 1 --mu 4,-2,-4 --limit 1",
                "explain exchange --i 2 --mu 4,-2,-4 --limit 1",
                "explain boundary --mu 4,-2,-4 --limit 1",
                "table -L 6 --mu 2,-4,5,6",
                "solve gamma-gamma",
                "solve delta-gamma",
                "solve delta-delta",
                "formula --limit --sigma 1,2,3 --mu 6,5,4",
                "formula --limit --sigma -1,-2,-3 --mu -6,-6,-5")) {
            System.out.println("| `" + command + "` | " + time(command, USUAL_HEAP) + " |");
        }
        System.out.println();
    }

    private static void everyLength() throws IOException, InterruptedException {
        System.out.println("| Options | Time |\n| --- | --- |");
        for (String size : List.of("-n 3", "--sigma 1,2,3,4", "-n 4", "--sigma 1,2,3,4,5")) {
            System.out.println("| `--every-length " + size + "` | "
                    + time(
                            "verify claim --every-length " + size + " --text",
                            USUAL_HEAP,
                            "for i in 1..n; if len(sigma s_i) > len(sigma); F[sigma s_i] = T_i(F)")
                    + " |");
        }
        System.out.println();
    }

    private static void diagrams() throws IOException, InterruptedException {
        System.out.println("| Claim | n | Time |\n| --- | --- | --- |");
        for (int[] row : new int[][] {{3, 6}, {3, 8}, {1, 3}}) {
            Claim claim = Classics.CLAIMS.get(row[0]);
            System.out.println("| " + claim.title() + " | " + row[1] + " | "
                    + time("verify claim -n " + row[1] + " --text", USUAL_HEAP, claim.text()) + " |");
        }
        System.out.println();
    }

    private static void length() throws IOException, InterruptedException {
        System.out.println("| Command | L = 30 | 300 | 3,000 | 10,000 |\n| --- | --- | --- | --- | --- |");
        for (String command : List.of(
                "partition --x 1/4 --decimal",
                "partition --x 1/4",
                "states --order weight --limit 1 --decimal",
                "verify exchange --i 1 --decimal")) {
            System.out.print("| `" + command + "` |");
            for (int columns : List.of(30, 300, 3000, 10_000)) {
                String mu = " --mu " + columns / 3 + "," + -columns + "," + 2 * columns / 3;
                System.out.print(" " + time(command + mu, USUAL_HEAP) + " |");
            }
            System.out.println();
        }
        System.out.println();
    }

    private static void paths() throws IOException, InterruptedException {
        System.out.println("| n | Heap | Time |\n| --- | --- | --- |");
        for (int n = 6; n <= MU.size(); n++) {
            String mu = MU.subList(0, n).stream().map(String::valueOf).collect(Collectors.joining(","));
            int heap = n < 10 ? USUAL_HEAP : LARGE_HEAP;
            System.out.println("| " + n + " | " + heap + " GB | "
                    + time("partition --method lattice -L 8 --mu " + mu, heap) + " |");
        }
        System.out.println();
    }

    private static Run time(String command, int gigabytes, String... unsplit) throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>(List.of(run(command, gigabytes, unsplit)));
        while (runs.size() < RUNS && runs.get(0).seconds() < LONG_RUN) {
            runs.add(run(command, gigabytes, unsplit));
        }
        runs.sort(Comparator.comparingDouble(Run::seconds));
        return runs.get(runs.size() / 2);
    }

    private static Run run(String command, int gigabytes, String... unsplit) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "benchmark"));
        long start = System.nanoTime();
        ChildJava child = ChildJava.run(
                folder,
                1024 * gigabytes,
                Child.class,
                Stream.concat(Pattern.compile(" ").splitAsStream(command), Stream.of(unsplit))
                        .toArray(String[]::new));
        double seconds = (System.nanoTime() - start) / 1e9;
        boolean refused = child.err().contains("too large");
        if (child.status() > 1 && !refused) {
            throw new IllegalStateException(command + ": " + child.err());
        }
        List<String> lines = child.err().lines().toList();
        return new Run(seconds, Long.parseLong(lines.get(lines.size() - 1)) / 1e3, refused);
    }
}
