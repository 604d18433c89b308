package uturn.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Prose;
import uturn.work.Progress;

/** A handout as PDF. y runs down. */
final class PdfHandout {
    private interface Painter {
        void paint(PDPageContentStream page, double left, double top) throws IOException;
    }

    private record Box(double height, Painter painter) {}

    private static final double GAP = 6;
    private static final double BETWEEN_PARTS = 12;

    private final PDDocument document;
    private final Handout.Paper paper;
    private final PdfText text;
    private final double room;

    private PdfHandout(PDDocument document, Handout.Paper paper) throws IOException {
        this.document = document;
        this.paper = paper;
        text = new PdfText(document);
        room = paper.height - 2 * Handout.MARGIN;
    }

    static void write(Handout handout, OutputStream out, Consumer<String> notes) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfHandout pdf = new PdfHandout(document, handout.paper());
            document.getDocumentInformation().setTitle(handout.title());
            List<List<Box>> pages = pdf.pages(handout.parts());
            for (int k = 0; k < pages.size(); k++) {
                Progress.checkCancelled();
                pdf.print(pages.get(k), (k + 1) + " / " + pages.size());
            }
            document.save(out);
            pdf.text.reportMissing("The handout’s", notes);
        }
    }

    private List<List<Box>> pages(List<List<Handout.Block>> parts) throws IOException {
        List<List<Box>> pages = new ArrayList<>(List.of(new ArrayList<>()));
        double used = 0;
        for (List<Handout.Block> part : parts) {
            List<Box> boxes = new ArrayList<>();
            for (Handout.Block block : part) {
                boxes.add(box(block));
            }
            double whole = boxes.stream().mapToDouble(box -> box.height() + GAP).sum();
            for (int k = 0; k < boxes.size(); k++) {
                if (used > 0
                        && used
                                        + (k == 0 && whole <= room
                                                ? whole - GAP
                                                : boxes.get(k).height())
                                > room) {
                    pages.add(new ArrayList<>());
                    used = 0;
                }
                pages.get(pages.size() - 1).add(boxes.get(k));
                used += boxes.get(k).height() + GAP;
            }
            pages.get(pages.size() - 1).add(new Box(BETWEEN_PARTS, (page, left, top) -> {}));
            used += BETWEEN_PARTS + GAP;
        }
        return pages;
    }

    private Box box(Handout.Block block) throws IOException {
        if (block instanceof Handout.Words words) {
            double size = switch (words.style()) {
                case TITLE -> 19;
                case HEADING -> 13;
                case TEXT -> 10.5;
                case ASIDE -> 9.5;
            };
            Ink ink = words.style() == Handout.Style.ASIDE
                    ? Ink.MUTED
                    : words.style() == Handout.Style.TEXT ? Ink.TEXT : Ink.ACCENT;
            PdfText.Block set = text.set(Prose.of(words.text().strip()), size, Handout.WIDTH, room);
            return new Box(set.height(), (page, left, top) -> set.draw(page, left, top, ink));
        } else if (block instanceof Handout.Formula formula) {
            PdfText.Block set =
                    text.set(new Prose(List.of(new Prose.Piece(formula.tex(), true))), 11, Handout.WIDTH - 20, room);
            return new Box(set.height(), (page, left, top) -> set.draw(page, left + 20, top, Ink.TEXT));
        }
        Figure figure = ((Handout.Picture) block).figure();
        return new Box(
                figure.height(),
                (page, left, top) -> Pdf.draw(figure.at(left + (Handout.WIDTH - figure.width()) / 2, top), page));
    }

    private void print(List<Box> boxes, String number) throws IOException {
        try (PDPageContentStream page = Pdf.newPage(document, paper.width, paper.height, 1)) {
            double top = Handout.MARGIN;
            for (Box box : boxes) {
                box.painter().paint(page, (paper.width - Handout.WIDTH) / 2, top);
                top += box.height() + GAP;
            }
            PdfText.Block count = text.set(Prose.of(number), 9, Handout.WIDTH, 20);
            count.draw(page, (paper.width - count.width()) / 2, paper.height - 42, Ink.MUTED);
        }
    }
}
