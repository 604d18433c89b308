package uturn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Scalar;
import uturn.number.input.TypedNumber;
import uturn.worksheet.file.Format;
import uturn.worksheet.input.Lists;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.PartialInputs;
import uturn.worksheet.input.ValidInputs;

/** What many tests need. */
public final class Fixtures {
    private Fixtures() {}

    public static Boundary boundary(int columns, String sigma, String mu) {
        return new Boundary(columns, new SignedPermutation(Lists.integers(sigma)), Lists.integers(mu));
    }

    /** Pairs of a key and a text. */
    public static ValidInputs setup(String... given) {
        PartialInputs all = new PartialInputs();
        for (int k = 0; k < given.length; k += 2) {
            all.put(given[k], given[k + 1]);
        }
        return ParsedInputs.of(all.complete()).require();
    }

    public static Statement statement(String key) {
        return PaperStatements.ALL.stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    public static Calculator standard(int n) {
        return new Calculator(Parameters.standard(n), 30, false);
    }

    /** No two related, and weights of both signs. */
    public static Calculator generic(int n) {
        return calculator(n, "4/9", "5/7", "3/11", "13/5", "3/13", "17/5", "7/19", "-2/23", "29/3");
    }

    public static Calculator complex(int n) {
        return calculator(n, "1+2i", "1/2+i/3", "3-i", "2i/5", "1/3+i", "1/5-2i", "3+i/7");
    }

    public static Calculator transcendental(int n) {
        return calculator(n, "exp(i*pi/5)", "sqrt(2)/5", "pi", "3/2", "exp(-2)", "1/5+i", "sqrt(3)");
    }

    public static Calculator calculator(int n, String... numbers) {
        Map<String, TypedNumber> byName = new LinkedHashMap<>();
        Parameters.names(n).forEach(name -> byName.put(name, TypedNumber.parse(numbers[byName.size()])));
        return new Calculator(new Parameters(byName, n, false, WeightTables.PAPER), 30, false);
    }

    public static Boundary randomBoundary(Random random, int mostN, int mostL) {
        int n = 1 + random.nextInt(mostN);
        int columns = 1 + random.nextInt(mostL);
        List<Integer> sigma = new ArrayList<>();
        List<Integer> mu = new ArrayList<>();
        for (int k = 1; k <= n; k++) {
            sigma.add(random.nextInt(k), random.nextBoolean() ? k : -k);
            mu.add((1 + random.nextInt(columns)) * (random.nextBoolean() ? 1 : -1));
        }
        return new Boundary(columns, new SignedPermutation(sigma), mu);
    }

    /** With a few characters dropped, doubled or put in. */
    public static String mangle(String text, Random random) {
        String junk = "0123456789-+*/^.,;:()[]{}\"\\ \n\0eis−√π²½\u0304\ufeff<%$";
        StringBuilder mangled = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !mangled.isEmpty(); edits--) {
            int at = random.nextInt(mangled.length());
            switch (random.nextInt(3)) {
                case 0 -> mangled.deleteCharAt(at);
                case 1 -> mangled.insert(at, mangled.charAt(at));
                default -> mangled.insert(at, junk.charAt(random.nextInt(junk.length())));
            }
        }
        return mangled.toString();
    }

    public static Scalar exact(String text) {
        return TypedNumber.parse(text).in(ScalarField.EXACT);
    }

    /** Computed by a separate implementation. */
    public static JsonNode reference(String name) {
        try (InputStream in = Fixtures.class.getResourceAsStream("/reference/" + name)) {
            return new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode referenceCase(String name) {
        return reference("partition.json")
                .valueStream()
                .filter(each -> each.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static ValidInputs setup(JsonNode reference) {
        ObjectNode sheet = reference.deepCopy();
        sheet.remove(List.of("name", "states", "exact", "re", "im"));
        return ParsedInputs.of(Format.read(sheet.put("digits", 50).toString()).inputs())
                .require();
    }
}
