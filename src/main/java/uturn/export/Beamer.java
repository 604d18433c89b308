package uturn.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A talk as one Beamer document, with its pictures in TikZ. */
final class Beamer {
    /** TeX measures the text of a frame, and gives the picture the room that is left. */
    private static final String PREAMBLE = """
            % From U-Turn Lattice Explorer.
            \\documentclass[aspectratio=169,10pt]{beamer}
            \\usepackage{tikz}
            \\usefonttheme[onlymath]{serif}
            \\setbeamertemplate{navigation symbols}{}
            \\setbeamertemplate{footline}{\\hfill\\insertframenumber\\hspace{3mm}\\vspace{2mm}}
            \\newsavebox{\\utpicture}\\newsavebox{\\utabove}\\newsavebox{\\utbelow}\\newsavebox{\\utline}\\newlength{\\utroom}
            % One centered line, shrunk if it is too wide.
            \\newcommand{\\utfit}[1]{\\sbox{\\utline}{#1}%
              \\centerline{\\ifdim\\wd\\utline>\\textwidth\\resizebox{\\textwidth}{!}{\\usebox{\\utline}}\\else\\usebox{\\utline}\\fi}\\smallskip}
            % A frame's title, shrunk to one line.
            \\newcommand{\\uttitle}[1]{\\sbox{\\utline}{#1}%
              \\ifdim\\wd\\utline>0.92\\paperwidth\\resizebox{0.92\\paperwidth}{!}{\\usebox{\\utline}}\\else#1\\fi}
            % A paragraph in a box, shrunk if it would crowd out the picture.
            \\newcommand{\\uttext}[3]{\\sbox{#1}{\\parbox[b]{\\textwidth}{\\raggedright#3}}%
              \\ifdim\\ht#1>#2\\textheight\\sbox{#1}{\\resizebox{!}{#2\\textheight}{\\usebox{#1}}}\\fi}
            % What stands above the picture, and what below.
            \\newcommand{\\utslide}[2]{\\uttext{\\utabove}{0.22}{#1}\\uttext{\\utbelow}{0.4}{#2}%
              \\setlength{\\utroom}{\\dimexpr\\textheight-13mm-\\ht\\utabove-\\ht\\utbelow\\relax}%
              \\vbox{\\offinterlineskip\\centerline{\\usebox{\\utabove}}\\smallskip
                \\utfit{\\resizebox{!}{\\utroom}{\\usebox{\\utpicture}}}\\smallskip\\centerline{\\usebox{\\utbelow}}}}
            """;

    private Beamer() {}

    static void write(Talk talk, OutputStream out, Consumer<String> notes) throws IOException {
        TexText text = new TexText();
        String title = text.prose(talk.title());
        StringBuilder frames = new StringBuilder();
        String credits = talk.credits().stream()
                .map(line -> "\\par\\bigskip{\\large " + text.prose(line) + "\\par}\n")
                .collect(Collectors.joining());
        talk.print(
                (slide, number) ->
                        frames.append(slide.isTextAlone() ? words(slide, number, text) : frame(slide, number, text)),
                notes);
        StringBuilder document = new StringBuilder(PREAMBLE + text.preamble(notes));
        document.append("\\begin{document}\n\n\\begin{frame}[plain,noframenumbering]\n\\centering\\LARGE\\structure{"
                        + title + "}\n" + credits + "\\end{frame}\n")
                .append(frames)
                .append("\n\\end{document}\n");
        out.write(document.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The picture is boxed outside its frame, because Beamer holds a frame's whole text in memory. */
    private static String frame(Slide slide, int number, TexText text) {
        return "\n% Slide " + number + "\n\\begin{lrbox}{\\utpicture}%\n"
                + Tikz.picture(slide.printed(0.87, room(slide))) + "%\n\\end{lrbox}\n"
                + "\\begin{frame}\n\\frametitle{\\uttitle{" + text.prose(slide.heading())
                + "\\quad{\\small\\color{black!65}"
                + text.prose(slide.subheading()) + "}}}\n\\utslide{%\n"
                + slide.above().stream().map(Beamer::formula).collect(Collectors.joining())
                + "}{%\n"
                + (slide.below().isEmpty() ? "" : formula(slide.belowTex()))
                + "  \\leavevmode " + text.prose(slide.caption()) + "\\par\\smallskip\n"
                + "  {\\scriptsize\\color{black!65}" + text.words(slide.footer()) + "\\par}%\n}\n\\end{frame}\n";
    }

    private static String words(Slide slide, int number, TexText text) {
        return "\n% Slide " + number + "\n\\begin{frame}\n\\frametitle{\\uttitle{" + text.prose(slide.heading())
                + "}}\n\\uttext{\\utbelow}{0.78}{\\Large\\leavevmode " + text.prose(slide.caption())
                + "\\par\\medskip\n"
                + slide.above().stream().map(Beamer::formula).collect(Collectors.joining())
                + "}%\n\\centerline{\\usebox{\\utbelow}}\n\\end{frame}\n";
    }

    /** About what share of the page's height TeX will leave the picture. It only decides between layouts. */
    private static double room(Slide slide) {
        return 0.68
                - Math.min(0.22, 0.11 * slide.above().size())
                - (slide.below().isEmpty() ? 0 : 0.06);
    }

    private static String formula(String tex) {
        return "  \\utfit{" + TexText.math(tex, "\\displaystyle ") + "}%\n";
    }
}
