package uturn.ui.explore;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.explore.StateSource;
import uturn.ui.widget.Dim;

/** A window onto the list of states. A TableView counts its rows in an int, and there may be 10¹⁷. */
public final class StateTable extends Region {
    private static final double ROW = 25;
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    /** A share that is negative, not real or more than the whole. */
    private static final PseudoClass ODD = PseudoClass.getPseudoClass("odd");

    private final VBox rows = new VBox();
    private final ScrollBar bar = new ScrollBar();
    private final StateSource model;
    private ExploreModel.Page page = new ExploreModel.Page(BigInteger.ZERO, BigInteger.ZERO, List.of());
    private BigInteger wanted = BigInteger.ZERO;
    private Predicate<ExploreModel.ListedState> selected = row -> false;
    private boolean showing;
    private double scrolled;

    public StateTable(StateSource model) {
        this.model = model;
        getStyleClass().add("state-table");
        setFocusTraversable(true);
        setAccessibleText("The states. The arrow keys step through them.");
        setMinHeight(2 * ROW);
        setPrefSize(100, 4 * ROW);
        bar.setOrientation(Orientation.VERTICAL);
        bar.setMax(1);
        getChildren().addAll(rows, bar);
        Dim.clip(this);
        // While a message stands in for it, as after Cancel, a new height must not start the work again.
        heightProperty().addListener((property, old, height) -> {
            if (isVisible()) {
                model.resize(capacity());
            }
        });
        bar.valueProperty().addListener((property, old, value) -> {
            if (!showing) {
                scrollTo(new BigDecimal(last())
                        .multiply(BigDecimal.valueOf(value.doubleValue()))
                        .setScale(0, RoundingMode.HALF_UP)
                        .toBigInteger());
            }
        });
        setOnScroll(event -> {
            scrolled -= event.getDeltaY() / (ROW / 2);
            scrollTo(wanted.add(BigInteger.valueOf((long) scrolled)).min(last()));
            scrolled %= 1;
        });
        model.page().onResult(this::show);
        model.onSelection(test -> {
            selected = test;
            show(page);
        });
        Dim.whileStale(model.page(), rows);
    }

    public int capacity() {
        return Math.max(1, (int) (getHeight() / ROW));
    }

    @Override
    protected void layoutChildren() {
        double width = bar.prefWidth(-1);
        rows.resizeRelocate(0, 0, getWidth() - width, getHeight());
        bar.resizeRelocate(getWidth() - width, 0, width, getHeight());
    }

    private BigInteger last() {
        return page.size().subtract(BigInteger.valueOf(capacity())).max(BigInteger.ZERO);
    }

    private void scrollTo(BigInteger offset) {
        wanted = offset.max(BigInteger.ZERO);
        model.scrollTo(wanted, capacity());
    }

    private void show(ExploreModel.Page shown) {
        page = shown;
        wanted = shown.offset();
        showing = true;
        bar.setVisible(last().signum() > 0);
        if (last().signum() > 0 && !bar.isPressed()) {
            bar.setValue(new BigDecimal(shown.offset())
                    .divide(new BigDecimal(last()), MathContext.DECIMAL64)
                    .doubleValue());
            bar.setVisibleAmount(Math.max(0.12, capacity() / shown.size().doubleValue()));
            bar.setUnitIncrement(1 / last().doubleValue());
            bar.setBlockIncrement(capacity() / last().doubleValue());
        }
        showing = false;
        // One width for all the shares, so that all bars have one scale.
        int widest = shown.rows().stream()
                .mapToInt(row -> row.share().length())
                .max()
                .orElse(0);
        int digits = shown.offset()
                .add(BigInteger.valueOf(shown.rows().size()))
                .toString()
                .length();
        while (rows.getChildren().size() < shown.rows().size()) {
            rows.getChildren().add(new Line());
        }
        rows.getChildren().remove(shown.rows().size(), rows.getChildren().size());
        for (int k = 0; k < shown.rows().size(); k++) {
            ((Line) rows.getChildren().get(k)).show(shown.rows().get(k), digits, widest);
        }
    }

    private final class Line extends HBox {
        private final Label place = new Label();
        private final Label weight = new Label();
        private final Label share = new Label();
        private final Region fill = new Region();
        private final HBox track = new HBox(fill);

        Line() {
            getStyleClass().add("state-row");
            setMinHeight(ROW);
            setPrefHeight(ROW);
            place.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            weight.getStyleClass().add("weight");
            weight.setMinWidth(112);
            share.getStyleClass().addAll("share", "muted");
            share.setMinWidth(USE_PREF_SIZE);
            fill.getStyleClass().add("share-bar");
            track.getStyleClass().add("share-track");
            track.setAlignment(Pos.CENTER_LEFT);
            track.setMinWidth(0);
            track.setPrefWidth(0);
            setHgrow(track, Priority.ALWAYS);
            getChildren().addAll(place, weight, track, share);
        }

        void show(ExploreModel.ListedState row, int digits, int widest) {
            place.setText(row.place().toString());
            place.setPrefWidth(Math.min(104, Math.max(24, 8.4 * digits)));
            place.setMinWidth(USE_PREF_SIZE);
            weight.setText(row.weight());
            share.setText(row.share());
            share.setPrefWidth(Math.max(44, 7.2 * widest));
            fill.prefWidthProperty().bind(track.widthProperty().multiply(row.bar()));
            fill.pseudoClassStateChanged(ODD, !row.part());
            pseudoClassStateChanged(SELECTED, selected.test(row));
            setOnMousePressed(event -> {
                StateTable.this.requestFocus();
                model.select(row);
            });
        }
    }
}
