package uturn.ui.model;

import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import uturn.worksheet.file.Assets;

/** The pages of docs/, which the jar carries. */
public final class Manual {
    /** {@code file} is such as "model.md". */
    public record Chapter(String title, String file) {
        public Node read() {
            return parse("docs/" + file);
        }
    }

    /** {@code anchor} names a heading, and is empty for the top. */
    public record Place(Chapter chapter, String anchor) {}

    private final List<Chapter> chapters = new ArrayList<>();

    /** The README's table is the one list of the pages. */
    public Manual() {
        parse("README.md").accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                if (link.getParent() instanceof TableCell
                        && link.getDestination().matches("docs/[\\w-]+\\.md")) {
                    chapters.add(new Chapter(text(link), link.getDestination().substring("docs/".length())));
                }
            }
        });
    }

    public List<Chapter> chapters() {
        return List.copyOf(chapters);
    }

    /** Where a link on a page leads. Empty if that is outside the manual. */
    public Optional<Place> follow(Chapter from, String link) {
        String[] parts = link.split("#", 2);
        String file = parts[0].isEmpty() ? from.file() : parts[0];
        return chapters.stream()
                .filter(chapter -> chapter.file().equals(file))
                .findFirst()
                .map(chapter -> new Place(chapter, parts.length > 1 ? parts[1] : ""));
    }

    /** Of a picture, by its address on a page. */
    public static URL picture(String link) {
        return Assets.url(asset(link));
    }

    /** The same picture, if it is written as text. */
    public static String pictureText(String link) {
        return Assets.text(asset(link));
    }

    /** As GitHub makes it, since the pages are read there too. */
    public static String anchor(Node heading) {
        return text(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd} _-]", "")
                .replace(' ', '-');
    }

    /** The words inside a heading or a link. */
    public static String text(Node parent) {
        StringBuilder words = new StringBuilder();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            words.append(
                    child instanceof Text text
                            ? text.getLiteral()
                            : child instanceof Code code
                                    ? code.getLiteral()
                                    : child instanceof SoftLineBreak ? " " : text(child));
        }
        return words.toString();
    }

    private static String asset(String link) {
        return URI.create("manual/docs/").resolve(link).getPath();
    }

    private static Node parse(String name) {
        return Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(Assets.text("manual/" + name));
    }
}
