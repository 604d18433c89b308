package uturn.number.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.model.weight.Cell;
import uturn.model.weight.CellFormula;
import uturn.number.exact.Rational;
import uturn.number.expression.Notation;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.input.TypedNumber;
import uturn.work.Refusal;

/** The one grammar: what it prints it reads back, whatever it is given it answers, and it never guesses. */
class ParserTest {
    private static final Span HERE = Span.NOWHERE;
    private static final String PREAMBLE = "for i in 1..n; for w in B_n; let H = q f; let c = 2; let g(z, z2) = z\n";

    private static Lines parse(String text) {
        return ClaimParser.parse(new Source(text, Dialect.CLAIM), Set.of(), note -> {});
    }

    private static String shape(Object tree) {
        return tree.toString().replaceAll("span=Span\\[[^]]*], ", "");
    }

    @Test
    void whatIsPrintedIsReadBackAsTheSameTree() {
        Random random = new Random(1);
        for (int round = 0; round < 1500; round++) {
            Phrase tree = tree(random, 4);
            String text = Notation.TYPED.print(tree);
            assertThat(shape(parse(PREAMBLE + "(" + text + ") = 0").left()))
                    .as(text)
                    .isEqualTo(shape(tree));
        }
    }

    @Test
    void fuzzedTextGivesATreeOrAMessageAndEveryTreeIsPrintedFaithfully() {
        Random random = new Random(2);
        List<String> pieces = List.of(
                "f",
                "F",
                "H",
                "c",
                "q",
                "x",
                "s",
                "i",
                "j",
                "n",
                "L",
                "e",
                "E",
                "I",
                "T",
                "mu",
                "σ",
                "sigma",
                "_",
                "^",
                "1",
                "2",
                "0.5",
                " ",
                " ",
                "(",
                ")",
                "[",
                "]",
                "{",
                "}",
                "+",
                "-",
                "/",
                "*",
                ",",
                ";",
                "=",
                "<",
                "?",
                "\\frac",
                "\\left(",
                "\\bm{x}",
                "²",
                "₁",
                "⁻",
                "⁽",
                "½",
                "√",
                "\\\\",
                "&",
                "..",
                ".",
                "sum(j in 1..n:",
                "phi",
                "len",
                "\\mathbbm{1}_",
                " in ",
                " before ",
                " not ",
                "Rational(",
                "\n",
                "with ",
                "\uD835\uDF0E",
                "\uD835",
                "\\begin{aligned}",
                "\\end{aligned}",
                "I[l]",
                "'");
        int read = 0;
        for (int round = 0; round < 12_000; round++) {
            String text = random.ints(1 + random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                switch (round % 4) {
                    case 0 -> TypedNumber.parse(text);
                    case 1 -> CellFormula.parse(text, Cell.GAMMA_SAME_ZERO);
                    default -> {
                        Lines lines = parse(PREAMBLE + text + " = 0");
                        assertThat(shape(parse(lines.text()))).as(text).isEqualTo(shape(lines));
                    }
                }
                read++;
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage()).as(text).endsWith(".");
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(read).isBetween(400, 6000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s^2x_1 | s^2 x_1",
                "c(1 - q) | c (1 - q)",
                "H(1 + q) | H (1 + q)",
                "qx_ix_n | q x_i x_n",
                "q⁻1 | q^-1",
                "q⁻12 | q^-12",
                "q⁽n-1) | q^(n-1)",
                "qî | q^i",
                "q^{2}L | q^2 L",
                "q²L | q^2 L",
                "s^2(1 - q) | s^2 (1 - q)",
                "T_1(x_1) F | (T_1(x_1)) F",
                "T_1 (F) q | (T_1(F)) q",
                "1\\slash 2 | 1/2",
                "\\Big(q\\Big) | q",
                "f_{\\mu}^{\\sigma s_i}(\\bm{x}) | f[sigma = sigma s_i]",
                "F^\\sigma_\\mu(s_ix) | F[x = s_i x]",
                "f_\\mu^\\sigma (1 - q) | f (1 - q)",
                "f_{(1,2)}^{[2,\\overline{1}]}(x_2,x_1;L=3) | f[mu = (1, 2), sigma = (2, -1), x = (x_2, x_1), L = 3]",
                "f^sigma_1 | f^(sigma_1)",
                "\\mathbbm{1}_{\\sigma(i)\\in[\\overline{n}]} | [sigma_i in [-n]]",
                "νt | nu t",
                "2j | 2 I"
            })
    void whatHasOneLikelyReadingGetsIt(String typed, String plain) {
        assertThat(shape(parse(PREAMBLE + typed + " = 0").left()))
                .isEqualTo(shape(parse(PREAMBLE + plain + " = 0").left()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f\\left(1/x_1\\right) | argument | multiply",
                "H(1/x_1) | H[x = | multiply",
                "f[sigma s_1](1/x_1) | f[x = | multiply",
                "let u = x_1^2; u(1/x_1) | u[x = | multiply",
                "s^-2L | s^(-2 L) | s^(-2) L",
                "q^2i | q^(2 i) | q^2 i",
                "q^2c | q^(2 c) | q^2 c",
                "q^2μ_1 | q^(2 mu_1) | q^2 mu_1",
                "q^2(n-1) | q^(2 (n - 1)) | q^2 (n - 1)",
                "q^n[i < n] | q^(n [i < n]) | q^n [i < n]",
                "T_1 (x_1+x_2) F | T_1(a b) | T_1(a) b",
                "T_1 F^2 | T_1(a b) | T_1(a) b",
                "T_1 F/x_1 | T_1(a b) | T_1(a) b",
                "q¹2 | ^12 | ^1 * 2",
                "x₁2 | _12 | _1 * 2",
                "1/2j | (a/b) c | a/(b c)",
                "let e = 3; 2e-1 | 2*e - 1 | 2*10^-1"
            })
    void whatHasTwoIsRefusedWithBoth(String typed, String one, String other) {
        assertThatThrownBy(() -> parse(PREAMBLE + typed + " = 0"))
                .isInstanceOf(TextError.class)
                .hasMessageContainingAll("unclear", one, other);
    }

    private static Phrase tree(Random random, int depth) {
        Supplier<Phrase> part = () -> tree(random, depth - 1);
        Supplier<List<Phrase>> parts =
                () -> Stream.generate(part).limit(2 + random.nextInt(2)).toList();
        Supplier<Phrase> condition = () ->
                new Phrase.Relation(HERE, List.of(part.get(), part.get()), List.of(pick(random, Phrase.Sign.values())));
        Supplier<Phrase.Loop> loop = () -> random.nextBoolean()
                ? new Phrase.Loop(HERE, "j", Phrase.Over.RANGE, List.of(part.get(), part.get()))
                : new Phrase.Loop(HERE, "v", Phrase.Over.S, List.of(part.get()));
        return switch (random.nextInt(depth == 0 ? 3 : 21)) {
            case 0 -> new Phrase.Numeral(HERE, Rational.of(random.nextInt(30), pick(random, 1, 1, 4, 10)));
            case 1 -> new Phrase.Name(HERE, pick(random, "q", "nu", "x", "sigma", "L", "i", "w", "H", "c", "I", "e"));
            case 2 -> new Phrase.Replaced(HERE, pick(random, "f", "F"), List.of());
            case 3 -> new Phrase.Indexed(HERE, pick(random, "x", "s", "sigma", "mu"), part.get());
            case 4, 5 -> new Phrase.Sum(HERE, parts.get());
            case 6, 7 -> new Phrase.Product(HERE, parts.get());
            case 8 -> new Phrase.Negation(HERE, part.get());
            case 9 -> new Phrase.Quotient(HERE, part.get(), part.get());
            case 10 -> new Phrase.Power(HERE, new Phrase.Negation(HERE, part.get()), part.get());
            case 11 -> new Phrase.Call(HERE, pick(random, "phi", "len", "abs", "sqrt"), part.get());
            case 12 ->
                new Phrase.Operator(
                        HERE,
                        part.get(),
                        random.nextBoolean() ? Optional.of(part.get()) : Optional.empty(),
                        part.get());
            case 13 ->
                new Phrase.Fold(
                        HERE,
                        pick(random, Phrase.Folding.SUM, Phrase.Folding.PROD, Phrase.Folding.ALL, Phrase.Folding.ANY),
                        loop.get(),
                        part.get());
            case 16 -> new Phrase.Applied(HERE, "g", parts.get());
            case 17 -> new Phrase.Limit(HERE, part.get(), part.get(), part.get());
            case 18 ->
                new Phrase.Fold(
                        HERE,
                        Phrase.Folding.LIST,
                        new Phrase.Loop(HERE, "m", Phrase.Over.MU, List.of()),
                        new Phrase.Tuple(HERE, parts.get()));
            case 19 ->
                new Phrase.Fold(
                        HERE,
                        Phrase.Folding.DET,
                        loop.get(),
                        new Phrase.Fold(HERE, Phrase.Folding.LIST, loop.get(), part.get()));
            case 14 ->
                new Phrase.Replaced(
                        HERE,
                        pick(random, "f", "H"),
                        List.of(
                                new Phrase.Replacement(
                                        Optional.of(pick(random, Phrase.Slot.values())),
                                        new Phrase.Tuple(HERE, parts.get())),
                                new Phrase.Replacement(
                                        Optional.empty(), Optional.of(new Phrase.Name(HERE, "t")), part.get()),
                                new Phrase.Replacement(Optional.empty(), part.get())));
            case 15 ->
                new Phrase.Indicator(
                        HERE,
                        new Phrase.Logic(
                                HERE,
                                pick(random, Phrase.Connective.AND, Phrase.Connective.OR),
                                List.of(
                                        condition.get(),
                                        new Phrase.Logic(HERE, Phrase.Connective.NOT, List.of(condition.get())))));
            default -> new Phrase.Power(HERE, part.get(), part.get());
        };
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
