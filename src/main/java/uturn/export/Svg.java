package uturn.export;

import java.awt.Shape;
import java.util.HexFormat;
import java.util.List;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.work.Progress;
import uturn.worksheet.file.Embedding;

/** Formulas become outlines, so the file looks the same wherever it is opened. */
public final class Svg implements FigureFormat.Text {
    @Override
    public String title() {
        return "SVG";
    }

    @Override
    public String extension() {
        return ".svg";
    }

    @Override
    public String text(Export export) {
        Figure figure = export.figure();
        List<String> comments = Embedding.lines(export.sheet());
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        String width = number(figure.width(), 2);
        String height = number(figure.height(), 2);
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" stroke-linejoin=\"round\">\n");
        out.append("<metadata>\n" + String.join("\n", comments) + "\n</metadata>\n");
        out.append("<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"" + color(Ink.PAPER) + "\"/>\n");
        for (Mark mark : figure.marks()) {
            Progress.checkCancelled();
            if (mark instanceof Mark.Line line) {
                out.append("<path fill=\"none\" stroke=\"" + color(line.ink()) + "\" stroke-width=\""
                        + number(line.width(), 2) + "\"");
                if (line.dashed()) {
                    out.append(" stroke-dasharray=\"" + number(Mark.Line.DASH * line.width(), 2) + " "
                            + number(Mark.Line.GAP * line.width(), 2) + "\"");
                }
                out.append(" d=\"" + path(line.shape(), 2) + "\"/>\n");
            } else if (mark instanceof Mark.Disc disc) {
                out.append("<circle cx=\"" + number(disc.x(), 2) + "\" cy=\"" + number(disc.y(), 2) + "\" r=\""
                        + number(disc.radius(), 2) + "\" fill=\"" + color(disc.ink()) + "\" stroke=\""
                        + color(disc.rim()) + "\" stroke-width=\"" + number(disc.width(), 2) + "\"/>\n");
            } else {
                out.append("<path fill=\"" + color(mark.ink()) + "\" d=\"" + path(mark.shape(), 2) + "\"/>\n");
            }
        }
        return out.append("</svg>\n").toString();
    }

    /** SVG path data, to this many decimal places. */
    public static String path(Shape shape, int places) {
        StringBuilder data = new StringBuilder();
        Mark.Pen pen = (command, coordinates) -> {
            data.append(command);
            for (int k = 0; k < coordinates.length; k++) {
                data.append(k == 0 ? "" : " ").append(number(coordinates[k], places));
            }
        };
        pen.trace(shape);
        return data.toString();
    }

    /** The same in every locale, and never with an exponent. */
    static String number(double value, int places) {
        long unit = (long) Math.pow(10, places);
        long scaled = Math.round(Math.abs(value) * unit);
        String sign = value < 0 && scaled > 0 ? "-" : "";
        long fraction = unit + scaled % unit;
        while (fraction % 10 == 0) {
            fraction /= 10;
        }
        // The leading 1 has kept the fraction's zeros.
        return sign
                + scaled / unit
                + (fraction == 1 ? "" : "." + Long.toString(fraction).substring(1));
    }

    private static String color(Ink ink) {
        return "#" + HexFormat.of().toHexDigits(ink.light()).substring(2);
    }
}
