package uturn.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import uturn.engine.derive.SigmaTable;
import uturn.engine.random.Distribution;
import uturn.engine.states.Listing;
import uturn.number.ball.CertifiedValue;

/**
 * Tables for spreadsheets. Exact values and lists are in brackets, as in (3/7) and [-1, 2], so that none is taken for a
 * date or a formula. The program reads both forms back.
 */
public final class Csv {
    private Csv() {}

    public static void states(Stream<Listing.Entry> entries, Writer out) {
        write(
                List.of("index", "exact", "re", "im", "rows"),
                entries.map(entry -> row(
                        index(entry.index()),
                        entry.weight(),
                        List.of(entry.state().rows().toString()))),
                out);
    }

    /** A state of a diagram, by its rank from 1 and its horizontal edges. */
    public record Ranked(int rank, CertifiedValue weight, List<List<Integer>> rows) {}

    public static void ranked(Stream<Ranked> states, Writer out) {
        write(
                List.of("rank", "exact", "re", "im", "rows"),
                states.map(state -> row(
                        Integer.toString(state.rank()),
                        state.weight(),
                        List.of(state.rows().toString()))),
                out);
    }

    public static void distribution(Distribution law, Writer out) {
        write(
                List.of("mu", "exact", "re", "im"),
                Stream.concat(
                        law.outcomes().stream().map(outcome -> row(outcome.mu().toString(), outcome.f(), List.of())),
                        Stream.of(row("escaped", law.escaped(), List.of()))),
                out);
    }

    public static void sigmas(List<SigmaTable.Entry> entries, Writer out) {
        write(
                List.of("sigma", "exact", "re", "im", "states"),
                entries.stream()
                        .map(entry ->
                                row(entry.sigma().entries().toString(), entry.f(), List.of(index(entry.states())))),
                out);
    }

    /** A spreadsheet keeps 15 digits of a number. */
    private static String index(BigInteger index) {
        return index.toString().length() > 15 ? "[" + index + "]" : index.toString();
    }

    private static List<String> row(String key, CertifiedValue value, List<String> rest) {
        // Spreadsheets read (3) as −3, so a whole number gets a denominator.
        String exact = value.exactText()
                .map(text -> "(" + text + (text.matches("-?\\d+") ? "/1)" : ")"))
                .orElse("");
        return Stream.concat(
                        Stream.of(
                                key,
                                exact,
                                value.re(value.digits()).toString(),
                                value.im(value.digits()).toString()),
                        rest.stream())
                .toList();
    }

    private static void write(List<String> header, Stream<List<String>> rows, Writer out) {
        CsvWriter csv = CsvWriter.builder().bufferSize(0).build(out);
        csv.writeRecord(header);
        rows.forEach(csv::writeRecord);
    }
}
