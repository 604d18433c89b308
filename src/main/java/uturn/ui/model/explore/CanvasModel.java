package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.engine.derive.ShortForm;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.states.Listing;
import uturn.engine.states.Occupation;
import uturn.figure.Figure;
import uturn.figure.chart.FormulaPicture;
import uturn.figure.chart.PolynomialPicture;
import uturn.figure.chart.ShortFormPicture;
import uturn.figure.lattice.ComparisonPicture;
import uturn.figure.lattice.GalleryPicture;
import uturn.figure.lattice.LatticePicture;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Parameters;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.weight.CellFormula;
import uturn.number.expression.Notation;
import uturn.number.input.TypedNumber;
import uturn.number.symbolic.FactoredFormula;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.worksheet.PlotAxis;
import uturn.worksheet.Range;
import uturn.worksheet.Worksheet;

/** What fills the middle of the Explore tab. */
public final class CanvasModel {

    /** {@code state} is present if the figure is its lattice, and {@code formulas} are its weight and then f. */
    public record Picture(Figure figure, Optional<State> state, List<FactoredFormula> formulas, String remark) {}

    /** f as a formula, or why not. */
    private record WholeFormula(Optional<FactoredFormula> f, String remark) {}

    public final Job<Picture> picture;

    /** It may take seconds, so the state's weight does not wait for it. */
    private final Job<WholeFormula> whole;

    private final Session session;

    private final PlotModel plot;

    /** The last plain lattice, which a slider does not change. */
    private final AtomicReference<Picture> paths = new AtomicReference<>();

    public CanvasModel(Session session) {
        this.session = session;
        picture = session.jobs().create();
        whole = session.jobs().create();
        plot = new PlotModel(session.jobs(), this::refresh);
        picture.onResult(drawn -> {
            if (session.sheet().view() == Worksheet.View.PLOT) {
                plot.refine();
            }
        });
        whole.onResult(found -> refresh());
        whole.problem().addListener((property, old, problem) -> {
            if (!problem.isEmpty()) {
                refresh();
            }
        });
    }

    public void refresh() {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        Set<String> numbers = sheet.view() == Worksheet.View.FORMULA ? numbers(sheet) : Set.of();
        if (sheet.view() == Worksheet.View.FORMULA && form(sheet) == Worksheet.Form.EXPANDED && !session.isSliding()) {
            whole.request(
                    List.of(context.inputs(), numbers),
                    () -> new WholeFormula(
                            Optional.of(new SymbolicParameters(context.setup().parameters(), numbers)
                                    .partition(context.solver())),
                            ""));
        } else {
            whole.suspend();
        }
        if (sheet.view() != Worksheet.View.PLOT) {
            plot.suspend();
        }
        WholeFormula f = whole.fresh()
                .orElseGet(() -> new WholeFormula(
                        Optional.empty(),
                        whole.problem().get().isEmpty()
                                ? "f is being computed. Keeping parameters as numbers makes it quicker."
                                : "f is not shown. " + whole.problem().get()));
        Object key = List.of(
                context.inputs(),
                sheet.view(),
                sheet.state(),
                sheet.pins(),
                sheet.held(),
                sheet.order(),
                sheet.axis(),
                plot.refinements(),
                sheet.form(),
                numbers,
                f.remark());
        if (!session.isSliding()) {
            picture.request(key, () -> draw(context, sheet, numbers, f));
        } else if ((context.isInstant() && sheet.view() != Worksheet.View.FORMULA)
                || sheet.view() == Worksheet.View.PLOT) {
            picture.follow(key, () -> draw(context, sheet, numbers, f));
        } else if (sheet.view() != Worksheet.View.LATTICE) {
            picture.suspend();
        }
    }

    public void suspend() {
        picture.suspend();
        whole.suspend();
        plot.suspend();
    }

    /** Whether a parameter stays a number in formulas. */
    public void keep(String name, boolean number) {
        session.look(sheet -> sheet.withKept(Worksheet.KEEPABLE.stream()
                .filter(each -> each.equals(name) ? number : sheet.kept().contains(each))
                .toList()));
    }

    /** The short form assumes the theorems, so with changed weights f is written out. */
    public static Worksheet.Form form(Worksheet sheet) {
        return sheet.form() == Worksheet.Form.SHORT && !sheet.inputs().weights().isEmpty()
                ? Worksheet.Form.EXPANDED
                : sheet.form();
    }

    /** f or the selected state's weight as text. What is not on show is computed by whoever asks the supplier. */
    public Supplier<String> text(boolean ofState, Notation notation) {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        Optional<FactoredFormula> known = whole.fresh().flatMap(WholeFormula::f);
        return () -> {
            Parameters parameters = context.reading().require().parameters();
            if (!ofState && notation == Notation.LATEX && form(sheet) == Worksheet.Form.SHORT) {
                return ShortFormPicture.latex(ShortForm.of(context.boundary(), parameters));
            }
            if (!ofState && isLimit(sheet)) {
                return LimitDisplay.of(context, numbers(sheet), sheet.form() == Worksheet.Form.CHARACTER)
                        .polynomial()
                        .formula()
                        .print(notation);
            }
            SymbolicParameters symbols =
                    new SymbolicParameters(parameters, form(sheet) == Worksheet.Form.SHORT ? Set.of() : numbers(sheet));
            return (ofState
                            ? symbols.weight(context.state(sheet))
                            : known.orElseGet(() -> symbols.partition(context.solver())))
                    .print(notation);
        };
    }

    public static boolean isLimit(Worksheet sheet) {
        return sheet.form() == Worksheet.Form.LIMIT || sheet.form() == Worksheet.Form.CHARACTER;
    }

    /** Sets t to 1 and ν to this, and keeps both in the formula. */
    public void chooseType(String nu) {
        session.edit(sheet -> sheet.with(sheet.inputs().with("nu", nu).with("t", "1"))
                .withKept(Stream.concat(sheet.kept().stream(), Stream.of("nu", "t"))
                        .toList()));
    }

    private static Set<String> numbers(Worksheet sheet) {
        return sheet.inputs().parameterKeys().stream()
                .filter(name ->
                        sheet.kept().contains(CellFormula.isOwn(name) ? "own" : name.startsWith("x") ? "x" : name))
                .collect(Collectors.toSet());
    }

    /** Widens or narrows the plot, about this value. */
    public void zoomPlot(double factor) {
        PlotAxis axis = axis(session.sheet());
        session.context().reading().number(axis.name()).map(Range::real).ifPresent(value -> {
            Range range = axis.rangeFor(value);
            Range zoomed = range.zoomed(factor, value.orElse((range.from() + range.to()) / 2));
            session.look(sheet -> sheet.with(axis.over(zoomed.canBeDrawn() ? zoomed : range)));
        });
    }

    public static PlotAxis axis(Worksheet sheet) {
        return sheet.axis().within(sheet.inputs());
    }

    /** Why the worksheet's own value is not marked on the plot, or empty. */
    private static String offThePlot(TypedNumber value) {
        if (Range.real(value).isPresent()) {
            return "";
        }
        return !Range.isReal(value)
                ? "The plot runs over real values, so the worksheet’s own is not on it."
                : "The worksheet’s own value, " + value.value(3).plain(3) + ", is too "
                        + (value.value(3).re(3).exponent() < 0 ? "close to 0" : "large") + " to be marked on the plot.";
    }

    private Picture draw(Context context, Worksheet sheet, Set<String> numbers, WholeFormula f) {
        Boundary boundary = context.boundary();
        Worksheet.View view = sheet.view();
        Pins pins = sheet.pins().within(boundary);
        if (view != Worksheet.View.FORMULA
                && view != Worksheet.View.PLOT
                && context.kept(sheet).isEmpty()) {
            return new Picture(LatticePicture.bare(boundary).pins(pins).figure(), Optional.empty(), List.of(), "");
        }
        if (view == Worksheet.View.OCCUPATION) {
            context.requireFinite();
            LatticePicture lattice = LatticePicture.labelled(boundary.n(), boundary.columns())
                    .occupation(new Occupation(context.kept(sheet).graph(), context.brief()))
                    .entries(boundary.sigma())
                    .exits(boundary.mu())
                    .pins(pins);
            return new Picture(
                    lattice.figure(),
                    Optional.empty(),
                    List.of(),
                    "Width is a color’s share of " + (pins.isEmpty() ? "f" : "the pinned states’ sum")
                            + " on that edge. Faint is negative.");
        }
        if (view == Worksheet.View.FORMULA && form(sheet) == Worksheet.Form.SHORT) {
            ShortForm form = ShortForm.of(boundary, context.setup().parameters());
            return new Picture(
                    ShortFormPicture.of(form),
                    Optional.empty(),
                    List.of(),
                    (form.isWhole()
                                    ? ""
                                    : "Only the start is shown. The word has "
                                            + NumberText.count(form.letters(), "letter") + ". ")
                            + "F is without its square roots. Identities → Derive f applies the word step by step.");
        }
        if (view == Worksheet.View.FORMULA && isLimit(sheet)) {
            LimitDisplay limit = LimitDisplay.of(context, numbers, sheet.form() == Worksheet.Form.CHARACTER);
            return new Picture(
                    PolynomialPicture.of(limit.name(), limit.polynomial(), boundary.n()),
                    Optional.empty(),
                    List.of(),
                    limit.remark());
        }
        State state = context.state(sheet);
        if (view == Worksheet.View.PLOT) {
            return new Picture(
                    plot.draw(context, axis(sheet), state),
                    Optional.empty(),
                    List.of(),
                    offThePlot(context.setup().parameters().get(axis(sheet).name())));
        }
        if (view == Worksheet.View.GALLERY) {
            Listing listing = context.listing(sheet);
            BigInteger index = listing.place(state, 25 * GalleryPicture.PAGE)
                    .orElse(BigInteger.ONE)
                    .subtract(BigInteger.ONE);
            List<Listing.Entry> entries = listing.entries(
                            index.subtract(index.mod(BigInteger.valueOf(GalleryPicture.PAGE))), GalleryPicture.PAGE)
                    .toList();
            return new Picture(GalleryPicture.of(entries, state), Optional.empty(), List.of(), "");
        }
        if (view == Worksheet.View.FORMULA) {
            return formulas(
                    context,
                    state,
                    numbers,
                    f,
                    sheet.form() == Worksheet.Form.SHORT
                            ? "The short form assumes the paper’s weights, so f is written out. "
                            : "");
        }
        Optional<State> held = State.read(sheet.held(), boundary);
        if (held.isPresent()) {
            Figure both = ComparisonPicture.of(held.get(), state, pins, (lattice, each) -> {
                if (view == Worksheet.View.WEIGHTS) {
                    context.requireFinite();
                    lattice.weights(each, context.brief());
                }
            });
            return new Picture(both, Optional.of(state), List.of(), "");
        }
        if (view == Worksheet.View.WEIGHTS) {
            context.requireFinite();
            return new Picture(
                    LatticePicture.labelled(boundary.n(), boundary.columns())
                            .paths(state)
                            .ends(state)
                            .weights(state, context.brief())
                            .pins(pins)
                            .figure(),
                    Optional.of(state),
                    List.of(),
                    "");
        }
        if (!pins.isEmpty()) {
            return new Picture(LatticePicture.showing(state).pins(pins).figure(), Optional.of(state), List.of(), "");
        }
        return Objects.requireNonNull(
                paths.updateAndGet(last -> last != null && last.state().equals(Optional.of(state))
                        ? last
                        : new Picture(LatticePicture.of(state), Optional.of(state), List.of(), "")));
    }

    /** The state's weight is still shown when f is out of reach. */
    private static Picture formulas(Context context, State state, Set<String> numbers, WholeFormula whole, String why) {
        SymbolicParameters symbols = new SymbolicParameters(context.setup().parameters(), numbers);
        List<FactoredFormula> formulas = new ArrayList<>(List.of(symbols.weight(state)));
        List<Figure> figures = new ArrayList<>(List.of(FormulaPicture.of("w", "Q", formulas.get(0))));
        whole.f().ifPresent(f -> {
            formulas.add(f);
            figures.add(0, FormulaPicture.of("f", "P", f));
        });
        String remark = (why + "w is the selected state’s weight, and r is √q. "
                        + symbols.remark().map(text -> text + " ").orElse("") + whole.remark())
                .strip();
        return new Picture(Figure.column(figures, 44), Optional.empty(), formulas, remark);
    }
}
