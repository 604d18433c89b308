package uturn.export;

import java.awt.Shape;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import uturn.figure.Figure;
import uturn.figure.Mark;
import uturn.work.Progress;
import uturn.worksheet.file.Embedding;

/** One page of vector graphics, as large as the picture. */
final class Pdf implements FigureFormat {
    /** In points. */
    private static final double LONGEST_SIDE = 1000;

    @Override
    public String title() {
        return "PDF";
    }

    @Override
    public String extension() {
        return ".pdf";
    }

    @Override
    public void write(Export export, OutputStream out) throws IOException {
        Figure figure = export.figure();
        float scale = (float) Math.min(0.75, LONGEST_SIDE / Math.max(figure.width(), figure.height()));
        try (PDDocument document = new PDDocument()) {

            document.getDocumentCatalog().setMetadata(metadata(document, export));
            // The version that pdflatex includes without a warning.
            document.getDocument().setVersion(1.4f);
            try (PDPageContentStream page = newPage(document, (float) figure.width(), (float) figure.height(), scale)) {
                draw(figure, page);
            }
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    /** As a child of the catalog it is written before the page, and it is not compressed, so it reads like an SVG's. */
    private static PDMetadata metadata(PDDocument document, Export export) throws IOException {
        String xmp = """
                <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:source>
                """ + String.join("\n", Embedding.lines(export.sheet()))
                + "\n</dc:source></rdf:Description></rdf:RDF></x:xmpmeta>\n";
        return new PDMetadata(document, new ByteArrayInputStream(xmp.getBytes(StandardCharsets.UTF_8)));
    }

    /** On it y runs down, in units of {@code scale} points. */
    static PDPageContentStream newPage(PDDocument document, float width, float height, float scale) throws IOException {
        PDPage page = new PDPage(new PDRectangle(scale * width, scale * height));
        document.addPage(page);
        PDPageContentStream content = new PDPageContentStream(document, page);
        content.transform(new Matrix(scale, 0, 0, -scale, 0, scale * height));
        content.setLineJoinStyle(1);
        return content;
    }

    static void draw(Figure figure, PDPageContentStream content) throws IOException {
        for (Mark mark : figure.marks()) {
            Progress.checkCancelled();
            draw(mark, content);
        }
    }

    static void draw(Mark mark, PDPageContentStream content) throws IOException {
        if (mark instanceof Mark.Line line) {
            float width = (float) line.width();
            content.setStrokingColor(new java.awt.Color(line.ink().light()));
            content.setLineWidth(width);
            content.setLineDashPattern(
                    line.dashed()
                            ? new float[] {(float) Mark.Line.DASH * width, (float) Mark.Line.GAP * width}
                            : new float[0],
                    0);
            trace(line.shape(), content);
            content.stroke();
        } else if (mark instanceof Mark.Disc disc) {
            draw(new Mark.Fill(disc.shape(), disc.ink(), 0), content);
            draw(new Mark.Line(disc.shape(), disc.rim(), disc.width(), false, 0), content);
        } else {
            content.setNonStrokingColor(new java.awt.Color(mark.ink().light()));
            trace(mark.shape(), content);
            content.fill();
        }
    }

    private static void trace(Shape shape, PDPageContentStream content) {
        Mark.Pen pen = (command, p) -> {
            try {
                switch (command) {
                    case 'M' -> content.moveTo((float) p[0], (float) p[1]);
                    case 'L' -> content.lineTo((float) p[0], (float) p[1]);
                    case 'C' ->
                        content.curveTo(
                                (float) p[0], (float) p[1], (float) p[2], (float) p[3], (float) p[4], (float) p[5]);
                    default -> content.closePath();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        pen.trace(shape);
    }
}
