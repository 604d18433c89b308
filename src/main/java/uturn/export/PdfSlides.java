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

/** A talk as pages of 16 : 9, for those who have no TeX. */
final class PdfSlides {
    private static final float WIDTH = 960;
    private static final float HEIGHT = 540;
    private static final double MARGIN = 40;
    private static final double ROOM = WIDTH - 2 * MARGIN;
    private static final double GAP = 10;

    private final PDDocument document;
    private final PdfText text;

    private PdfSlides(PDDocument document) throws IOException {
        this.document = document;
        text = new PdfText(document);
    }

    static void write(Talk talk, OutputStream out, Consumer<String> notes) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PdfSlides slides = new PdfSlides(document);
            document.getDocumentInformation().setTitle(talk.title());
            document.getDocumentInformation().setAuthor(talk.byline().author());
            slides.printTitle(talk);
            talk.print((slide, number) -> slides.print(slide, number + " / " + talk.size()), notes);
            document.save(out);
            slides.text.reportMissing("The slides’", notes);
        }
    }

    private void printTitle(Talk talk) throws IOException {
        List<PdfText.Block> lines = new ArrayList<>(List.of(text.set(Prose.of(talk.title()), 40, ROOM, HEIGHT / 2)));
        for (String credit : talk.credits()) {
            lines.add(text.set(Prose.of(credit), 22, ROOM, 70));
        }
        double top = (HEIGHT
                        + 2 * GAP
                        - lines.stream()
                                .mapToDouble(line -> line.height() + 2 * GAP)
                                .sum())
                / 2;
        try (PDPageContentStream page = Pdf.newPage(document, WIDTH, HEIGHT, 1)) {
            for (int k = 0; k < lines.size(); k++) {
                PdfText.Block line = lines.get(k);
                line.draw(page, (WIDTH - line.width()) / 2, top, k == 0 ? Ink.ACCENT : Ink.TEXT);
                top += line.height() + 2 * GAP;
            }
        }
    }

    private void print(Slide slide, String number) throws IOException {
        try (PDPageContentStream page = Pdf.newPage(document, WIDTH, HEIGHT, 1)) {
            PdfText.Block count = words(number, 14, 70);
            count.draw(page, WIDTH - MARGIN - count.width(), HEIGHT - 31, Ink.MUTED);
            if (slide.isTextAlone()) {
                printWords(slide, page);
                return;
            }
            PdfText.Block heading = text.set(Prose.of(slide.heading()), 26, 0.6 * ROOM, 1.5 * 26);
            PdfText.Block subheading =
                    text.set(Prose.of(slide.subheading()), 17, ROOM - heading.width() - 2 * GAP, 1.5 * 17);
            heading.draw(page, MARGIN, 46 - heading.baseline(), Ink.ACCENT);
            subheading.draw(page, MARGIN + heading.width() + 2 * GAP, 46 - subheading.baseline(), Ink.MUTED);
            double top = 66;
            for (String tex : slide.above()) {
                PdfText.Block line = formula(tex, 120.0 / slide.above().size());
                line.draw(page, (WIDTH - line.width()) / 2, top, Ink.TEXT);
                top += line.height() + GAP / 2;
            }
            PdfText.Block caption = text.set(Prose.of(slide.caption().strip()), 19, ROOM, 150);
            double captionTop = HEIGHT - 40 - caption.height();
            PdfText.Block values = formula(slide.belowTex(), 50);
            double bottom = captionTop - GAP - values.height();
            double room = bottom - top - GAP / 2;
            fit(slide.printed(ROOM / WIDTH, room / HEIGHT), top, room, page);
            values.draw(page, (WIDTH - values.width()) / 2, bottom, Ink.TEXT);
            caption.draw(page, MARGIN, captionTop, Ink.TEXT);
            words(slide.footer(), 14, ROOM - 70).draw(page, MARGIN, HEIGHT - 31, Ink.MUTED);
        }
    }

    private void printWords(Slide slide, PDPageContentStream page) throws IOException {
        double room = ROOM - 2 * MARGIN;
        PdfText.Block heading = text.set(Prose.of(slide.heading()), 34, room, 90);
        PdfText.Block caption = text.set(Prose.of(slide.caption().strip()), 24, room, 280);
        PdfText.Block math = formula(String.join("\\qquad ", slide.above()), 70);
        double top = (HEIGHT - heading.height() - caption.height() - math.height()) / 2 - 2 * GAP;
        heading.draw(page, 2 * MARGIN, top, Ink.ACCENT);
        top += heading.height() + 2 * GAP;
        caption.draw(page, 2 * MARGIN, top, Ink.TEXT);
        math.draw(page, (WIDTH - math.width()) / 2, top + caption.height() + 2 * GAP, Ink.TEXT);
    }

    private static void fit(Figure figure, double top, double height, PDPageContentStream page) throws IOException {
        Figure fitted = figure.scaled(Math.min(2.5, Math.min(ROOM / figure.width(), height / figure.height())));
        Pdf.draw(fitted.at((WIDTH - fitted.width()) / 2, top + (height - fitted.height()) / 2), page);
    }

    /** One line. */
    private PdfText.Block words(String words, double size, double width) throws IOException {
        return text.set(new Prose(List.of(new Prose.Piece(words, false))), size, width, 1.5 * size);
    }

    private PdfText.Block formula(String tex, double height) throws IOException {
        return text.set(new Prose(List.of(new Prose.Piece(tex, true))), 19, ROOM, height);
    }
}
