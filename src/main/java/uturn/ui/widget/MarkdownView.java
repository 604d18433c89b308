package uturn.ui.widget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import uturn.ui.model.Manual;

/** A parsed page of Markdown, in the window's own fonts and colors. */
public final class MarkdownView extends VBox {
    private final Function<String, Optional<Runnable>> links;
    private final Function<String, Region> pictures;
    private final Map<String, Region> headings = new HashMap<>();

    /** Both functions take an address. A link that has no action is plain text. */
    public MarkdownView(Node page, Function<String, Optional<Runnable>> links, Function<String, Region> pictures) {
        this.links = links;
        this.pictures = pictures;
        getStyleClass().add("markdown");
        getChildren().setAll(blocks(page));
    }

    public Optional<Region> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    private List<Region> blocks(Node parent) {
        return children(parent).stream().map(this::block).toList();
    }

    private Region block(Node block) {
        if (block instanceof Heading heading) {
            TextFlow words = flow(heading, "h" + Math.min(3, heading.getLevel()));
            headings.put(Manual.anchor(heading), words);
            return words;
        } else if (block instanceof Paragraph) {
            return block.getFirstChild() instanceof Image image && image.getNext() == null
                    ? pictures.apply(image.getDestination())
                    : flow(block, "paragraph");
        } else if (block instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral());
        } else if (block instanceof FencedCodeBlock code) {
            return listing(code.getLiteral());
        } else if (block instanceof TableBlock) {
            return table(block);
        } else if (block instanceof ListBlock) {
            return list(block);
        }
        return new VBox(6, blocks(block).toArray(Region[]::new));
    }

    private static Region listing(String code) {
        Label label = new Label(code.stripTrailing());
        label.getStyleClass().addAll("code", "toned");
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        label.setContextMenu(new ContextMenu(Views.item("Copy", () -> Views.copy(code))));
        return label;
    }

    private Region list(Node list) {
        VBox items = new VBox(6);
        for (Node item : children(list)) {
            Label bullet =
                    new Label(list instanceof OrderedList ? (items.getChildren().size() + 1) + "." : "•");
            bullet.setMinWidth(20);
            Region body = block(item);
            HBox.setHgrow(body, Priority.ALWAYS);
            items.getChildren().add(new HBox(bullet, body));
        }
        return items;
    }

    private Region table(Node table) {
        GridPane grid = new GridPane();
        List<List<TextFlow>> rows = children(table).stream()
                .flatMap(part -> children(part).stream())
                .map(row -> children(row).stream()
                        .map(cell -> flow(cell, ((TableCell) cell).isHeader() ? "head" : "entry"))
                        .toList())
                .toList();
        rows.forEach(row -> grid.addRow(grid.getRowCount(), row.toArray(Region[]::new)));
        // A column of long sentences gets more of the width than one of names, but not all of it.
        double[] needs = IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> 4
                        + Math.pow(
                                rows.stream()
                                        .mapToInt(row -> length(row.get(column)))
                                        .max()
                                        .orElse(0),
                                0.75))
                .toArray();
        double all = Arrays.stream(needs).sum();
        for (double need : needs) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * need / all);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private static int length(TextFlow flow) {
        return flow.getChildren().stream()
                .mapToInt(part -> (part instanceof Text text ? text.getText() : ((Hyperlink) part).getText()).length())
                .sum();
    }

    private TextFlow flow(Node parent, String style) {
        TextFlow flow = new TextFlow();
        flow.getChildren().setAll(inline(parent));
        flow.getStyleClass().add(style);
        return flow;
    }

    private List<javafx.scene.Node> inline(Node parent) {
        List<javafx.scene.Node> parts = new ArrayList<>();
        for (Node child : children(parent)) {
            if (child instanceof org.commonmark.node.Text text) {
                parts.add(words(text.getLiteral()));
            } else if (child instanceof HtmlInline html) {
                parts.add(words(html.getLiteral()));
            } else if (child instanceof Code code) {
                parts.add(words(code.getLiteral(), "code"));
            } else if (child instanceof SoftLineBreak || child instanceof HardLineBreak) {
                parts.add(words(child instanceof SoftLineBreak ? " " : "\n"));
            } else if (child instanceof Link link
                    && links.apply(link.getDestination()).isPresent()) {
                Hyperlink button = new Hyperlink(Manual.text(link));
                button.setOnAction(event -> links.apply(link.getDestination()).ifPresent(Runnable::run));
                parts.add(button);
            } else {
                List<javafx.scene.Node> inner = inline(child);
                if (child instanceof StrongEmphasis || child instanceof Emphasis) {
                    inner.forEach(part -> part.getStyleClass().add("strong"));
                }
                parts.addAll(inner);
            }
        }
        return parts;
    }

    private static Text words(String text, String... styles) {
        Text words = new Text(text);
        words.getStyleClass().add("glyphs");
        words.getStyleClass().addAll(styles);
        return words;
    }

    private static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
