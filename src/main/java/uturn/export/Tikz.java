package uturn.export;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Option;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Typeset;
import uturn.work.Refusal;
import uturn.worksheet.file.Embedding;

/** A tikzpicture that needs no other package, has no blank line, and fits a Beamer frame. */
public final class Tikz implements FigureFormat.Text {
    /** In centimeters. */
    private static final double WIDEST = 10.6;

    private static final double TALLEST = 7;
    private static final double POINTS_PER_CM = 28.4528;
    /** TeX's main memory holds a picture of about this many characters. */
    private static final int LONGEST = 900_000;

    @Override
    public String title() {
        return "TikZ";
    }

    @Override
    public String extension() {
        return ".tex";
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.STANDALONE);
    }

    @Override
    public String text(Export export) {
        Figure figure = export.figure();
        List<String> comments = Embedding.lines(export.sheet());
        boolean standalone = export.standalone();
        List<String> lines = new ArrayList<>(
                List.of("% From U-Turn Lattice Explorer. Open or paste this text there to get its worksheet back."));
        comments.forEach(comment -> lines.add("% " + comment));
        if (standalone) {
            String width = Svg.number(figure.width() * scale(figure), 3) + "cm";
            String tall = Svg.number(figure.height() * scale(figure), 3) + "cm";
            // The class standalone is missing from small TeX installations.
            lines.addAll(List.of(
                    "\\documentclass{article}",
                    "\\usepackage{tikz}",
                    "\\usepackage[papersize={" + width + "," + tall + "},margin=0cm]{geometry}",
                    "\\pagestyle{empty}",
                    "\\setlength{\\topskip}{0pt}",
                    "\\begin{document}\\noindent"));
        }
        lines.add(picture(figure));
        if (standalone) {
            lines.add("\\end{document}");
        }
        return String.join("\n", lines) + "\n";
    }

    /** The environment alone, for a figure with its top left corner at the origin. */
    static String picture(Figure figure) {
        Drawing tikz = new Drawing(scale(figure), figure.height());
        figure.marks().forEach(tikz::draw);
        List<String> lines = new ArrayList<>();
        lines.add(
                "\\begin{tikzpicture}[line join=round, every node/.style={inner sep=0pt, outer sep=0pt, font=\\fontsize{10}{12}\\selectfont}]");
        tikz.colors.forEach((name, ink) -> lines.add("  \\definecolor{" + name + "}{HTML}{"
                + HexFormat.of().withUpperCase().toHexDigits(ink.light()).substring(2) + "}"));
        lines.add("  \\useasboundingbox (0,0) rectangle " + tikz.point(figure.width() - 0.2, 0.2) + ";");
        lines.add(tikz.body + "\\end{tikzpicture}");
        return String.join("\n", lines);
    }

    /** A formula's glyphs, to stand in a line of text. */
    static String outline(Typeset formula) {
        Drawing tikz = new Drawing(1, 0);
        return "\\begin{tikzpicture}[baseline=0pt, x=1em, y=1em]\\useasboundingbox " + tikz.point(0, formula.depth())
                + " rectangle " + tikz.point(formula.width(), -formula.height()) + ";\\fill"
                + tikz.path(formula.outline()) + ";\\end{tikzpicture}";
    }

    private static double scale(Figure figure) {
        return Math.min(0.02, Math.min(WIDEST / figure.width(), TALLEST / figure.height()));
    }

    /** The commands of one picture, and the colors that they name. */
    private static final class Drawing {
        private final StringBuilder body = new StringBuilder();
        private final Map<String, Ink> colors = new LinkedHashMap<>();
        private final double scale;
        private final double height;

        Drawing(double scale, double height) {
            this.scale = scale;
            this.height = height;
        }

        private void draw(Mark mark) {
            String color = color(mark.ink());
            if (mark instanceof Mark.Line line) {
                String dashes = line.dashed()
                        ? ", dash pattern=on " + points(Mark.Line.DASH * line.width()) + " off "
                                + points(Mark.Line.GAP * line.width())
                        : "";
                body.append("  \\draw[" + color + ", line width=" + points(line.width()) + dashes + "]"
                        + path(line.shape()));
            } else if (mark instanceof Mark.Fill fill) {
                body.append("  \\fill[" + color + "]" + path(fill.shape()));
            } else if (mark instanceof Mark.Disc disc) {
                body.append("  \\filldraw[fill=" + color + ", draw=" + color(disc.rim()) + ", line width="
                        + points(disc.width()) + "] " + point(disc.x(), disc.y()) + " circle[radius="
                        + points(disc.radius()) + "]");
            } else if (mark instanceof Mark.Text text) {
                String anchor = switch (text.align()) {
                    case LEFT -> "base west";
                    case CENTER -> "base";
                    case RIGHT -> "base east";
                };
                body.append("  \\node[" + color + ", anchor=" + anchor + ", scale="
                        + Svg.number(text.size() * scale * POINTS_PER_CM / 10, 3) + "] at " + point(text.x(), text.y())
                        + " {$" + (text.tex().contains("\\frac") ? "\\displaystyle " : "") + text.tex() + "$}");
            }
            body.append(";\n");
            if (body.length() > LONGEST) {
                throw new Refusal("This picture has more lines than TeX can hold. Export it as PDF, and include that.");
            }
        }

        private String path(Shape shape) {
            StringBuilder out = new StringBuilder();
            Mark.Pen pen = (command, p) -> {
                out.append(out.length() - out.lastIndexOf("\n") > 70 ? "\n   " : "");
                out.append(
                        switch (command) {
                            case 'M' -> " " + point(p[0], p[1]);
                            case 'L' -> " -- " + point(p[0], p[1]);
                            case 'C' ->
                                " .. controls " + point(p[0], p[1]) + " and " + point(p[2], p[3]) + " .. "
                                        + point(p[4], p[5]);
                            default -> " -- cycle";
                        });
            };
            pen.trace(shape);
            return out.toString();
        }

        private String color(Ink ink) {
            String name = "ut" + ink.name();
            colors.put(name, ink);
            return name;
        }

        private String point(double x, double y) {
            return "(" + Svg.number(x * scale, 3) + "," + Svg.number((height - y) * scale, 3) + ")";
        }

        private String points(double length) {
            return Svg.number(length * scale * POINTS_PER_CM, 2) + "pt";
        }
    }
}
