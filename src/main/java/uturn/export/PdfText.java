package uturn.export;

import java.io.IOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Prose;
import uturn.figure.Typeset;

/** Sets paragraphs in a PDF: words as text that can be selected, and formulas as outlines. y runs down. */
final class PdfText {
    /** Lengths are in ems. */
    private record Run(String text, boolean math, double width, double height, double depth) {}

    /** Lines at one size. */
    final class Block {
        private final List<List<Run>> lines;
        private final double size;
        private final boolean leftward;

        private Block(List<List<Run>> lines, double size, boolean leftward) {
            this.leftward = leftward;
            this.lines = lines;
            this.size = size;
        }

        double height() {
            return size
                    * lines.stream()
                            .mapToDouble(line -> ascent(line) + descent(line))
                            .sum();
        }

        double width() {
            return size * lines.stream().mapToDouble(PdfText::width).max().orElse(0);
        }

        /** Where the first baseline lies under the top. */
        double baseline() {
            return lines.isEmpty() ? 0 : size * ascent(lines.get(0));
        }

        void draw(PDPageContentStream page, double left, double top, Ink ink) throws IOException {
            double y = top;
            for (List<Run> line : lines) {
                y += size * ascent(line);
                double x = leftward ? left + width() - size * PdfText.width(line) : left;
                for (Run run : inViewingOrder(line, leftward)) {
                    if (run.math()) {
                        Pdf.draw(new Mark.Text(run.text(), x, y, size, Mark.Align.LEFT, ink, 0), page);
                    } else {
                        page.setNonStrokingColor(new java.awt.Color(ink.light()));
                        page.beginText();
                        page.setFont(font, (float) size);
                        page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) y));
                        page.showText(run.text());
                        page.endText();
                    }
                    x += size * run.width();
                }
                y += size * descent(line);
            }
        }
    }

    private static final String MIRRORED = "()[]{}<>«»‹›";

    /** Characters that are shown as a question mark. */
    final Set<Integer> missing = new TreeSet<>();

    private final PDType0Font font;
    private final SansFont glyphs = new SansFont();

    PdfText(PDDocument document) throws IOException {
        font = PDType0Font.load(document, glyphs.parsed, true);
    }

    /** At this size, or as much smaller as it takes to fit. */
    Block set(Prose prose, double size, double width, double height) throws IOException {
        List<Run> runs = new ArrayList<>();
        for (Prose.Piece piece : prose.pieces()) {
            if (piece.math()) {
                runs.add(formula(piece.text()));
            } else {
                addWords(piece.text(), runs);
            }
        }
        boolean leftward = !new Bidi(letters(runs), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
        for (double em = size; ; em *= 0.94) {
            Block block = new Block(wrap(runs, width / em), em, leftward);
            if (em < 1 || (block.height() <= height && block.width() <= width)) {
                return block;
            }
        }
    }

    void reportMissing(String whose, Consumer<String> notes) {
        if (!missing.isEmpty()) {
            notes.accept(whose + " font lacks " + Talk.quote(missing) + ", so a question mark stands there.");
        }
    }

    private void addWords(String text, List<Run> runs) throws IOException {
        StringBuilder word = new StringBuilder();
        for (String letter : MathStandIns.letters(
                Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\R", "\n"))) {
            int c = letter.codePointAt(0);
            boolean space = Character.isWhitespace(c) || Character.isISOControl(c);
            Optional<String> symbol =
                    MathStandIns.barred(letter).or(() -> MathStandIns.tex(c).filter(tex -> !glyphs.has(c)));
            if (space || symbol.isPresent()) {
                runs.add(word(word + (space ? " " : "")));
                word.setLength(0);
                symbol.ifPresent(tex -> runs.add(formula(tex)));
                if (c == '\n') {
                    runs.add(new Run("\n", false, 0, 0, 0));
                }
            } else {
                letter.codePoints()
                        .filter(part -> Character.getType(part) != Character.FORMAT)
                        .forEach(part -> word.appendCodePoint(printable(part)));
            }
        }
        runs.add(word(word.toString()));
    }

    /** A PDF sets every character to the right of the last, so Hebrew must be turned around. A formula stays whole. */
    private List<Run> inViewingOrder(List<Run> line, boolean leftward) throws IOException {
        Bidi bidi = new Bidi(letters(line), leftward ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        if (bidi.isLeftToRight()) {
            return line;
        }
        List<Run> parts = new ArrayList<>();
        byte[] levels = new byte[bidi.getLength()];
        int at = 0;
        for (Run run : line) {
            for (char c : letters(List.of(run)).toCharArray()) {
                levels[at] = (byte) bidi.getLevelAt(at);
                int bracket = levels[at++] % 2 == 1 ? MIRRORED.indexOf(c) : -1;
                parts.add(run.math() ? run : word(String.valueOf(bracket < 0 ? c : MIRRORED.charAt(bracket ^ 1))));
            }
        }
        Run[] ordered = parts.toArray(Run[]::new);
        Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        return List.of(ordered);
    }

    /** With one character of no direction for each formula. */
    private static String letters(List<Run> runs) {
        return runs.stream().map(run -> run.math() ? "\ufffc" : run.text()).collect(Collectors.joining());
    }

    private int printable(int character) {
        if (glyphs.has(character)) {
            return character;
        }
        missing.add(character);
        return '?';
    }

    private Run word(String text) throws IOException {
        return new Run(text, false, font.getStringWidth(text) / 1000.0, 0, 0);
    }

    private static Run formula(String tex) {
        Typeset set = Typeset.of(tex);
        return new Run(tex, true, set.width(), set.height(), set.depth());
    }

    /** A line breaks only after a space, so a formula keeps its comma. */
    private static List<List<Run>> wrap(List<Run> runs, double most) {
        List<List<Run>> lines = new ArrayList<>();
        List<Run> line = new ArrayList<>();
        int breakable = 0;
        for (Run run : runs) {
            boolean forced = !run.math() && run.text().equals("\n");
            if (forced || (breakable > 0 && width(line) + run.width() > most)) {
                lines.add(line.subList(0, breakable));
                line = new ArrayList<>(line.subList(breakable, line.size()));
                breakable = 0;
            }
            if (!forced && !run.text().isEmpty()) {
                line.add(run);
                breakable = !run.math() && run.text().endsWith(" ") ? line.size() : breakable;
            }
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    private static double width(List<Run> line) {
        return line.stream().mapToDouble(Run::width).sum();
    }

    private static double ascent(List<Run> line) {
        return line.stream().mapToDouble(run -> run.height() + 0.1).reduce(0.95, Math::max);
    }

    private static double descent(List<Run> line) {
        return line.stream().mapToDouble(run -> run.depth() + 0.1).reduce(0.35, Math::max);
    }
}
