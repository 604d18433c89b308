package uturn.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import uturn.figure.Figure;

/** A handout as one LaTeX article, with its pictures in TikZ. */
final class TexHandout {
    private static final String PREAMBLE = """
            \\usepackage{amsmath,amssymb,tikz}
            \\setlength{\\parindent}{0pt}\\setlength{\\parskip}{5pt}\\raggedright\\raggedbottom
            \\newsavebox{\\utline}
            % One indented line, shrunk if it is too wide.
            \\newcommand{\\utfit}[1]{\\sbox{\\utline}{\\hspace{20pt}#1}%
              \\leavevmode\\ifdim\\wd\\utline>\\textwidth\\resizebox{\\textwidth}{!}{\\usebox{\\utline}}\\else\\usebox{\\utline}\\fi\\par}
            """;

    private TexHandout() {}

    static void write(Handout handout, OutputStream out, Consumer<String> notes) throws IOException {
        TexText text = new TexText();
        // \filbreak ends a page between two parts, unless all of the next one fits.
        String body = handout.parts().stream()
                .map(part -> part.stream().map(block -> block(block, text)).collect(Collectors.joining()))
                .collect(Collectors.joining("\\bigskip\\filbreak\n\n"));
        StringBuilder document = new StringBuilder("% From U-Turn Lattice Explorer.\n\\documentclass[10pt]{article}\n")
                .append("\\usepackage[" + handout.paper().title().toLowerCase(Locale.ROOT) + "paper,textwidth="
                        + points(Handout.WIDTH) + ",vmargin=" + points(Handout.MARGIN) + ",footskip=22pt]{geometry}\n")
                .append(PREAMBLE)
                .append(text.preamble(notes));
        document.append("\\begin{document}\n\n").append(body).append("\n\\end{document}\n");
        out.write(document.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static String block(Handout.Block block, TexText text) {
        if (block instanceof Handout.Words words) {
            String style = switch (words.style()) {
                case TITLE -> "\\LARGE\\bfseries";
                case HEADING -> "\\large\\bfseries";
                case TEXT -> "";
                case ASIDE -> "\\small\\color{black!65}";
            };
            return "{\\leavevmode" + style + " " + text.prose(words.text()) + "\\par}\n";
        } else if (block instanceof Handout.Formula formula) {
            return "\\utfit{" + TexText.math(formula.tex(), "\\displaystyle ") + "}\n";
        }
        Figure figure = ((Handout.Picture) block).figure();
        // TikZ makes its own scale, and boxing the picture first keeps it out of a macro's argument.
        return "\\begin{lrbox}{\\utline}%\n"
                + Tikz.picture(figure.scaled(2).at(0, 0)) + "%\n\\end{lrbox}\n{\\centering\\resizebox{"
                + points(figure.width() - 0.5) + "}{!}{\\usebox{\\utline}}\\par}\n";
    }

    private static String points(double length) {
        return Svg.number(length, 1) + "bp";
    }
}
