package uturn.model.weight;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uturn.number.exact.Irrational;
import uturn.number.expression.Expr;
import uturn.work.Lazy;
import uturn.work.Refusal;

/** A formula for every cell: the paper's, unless it has been replaced. It is immutable, and threads may share it. */
public final class WeightTables {
    /** A cell's formula, the counts that it asks for, and what it becomes for each of their values. */
    private record Entry(Expr formula, PathCounts used, Map<PathCounts, Expr> cases) {}

    public static final WeightTables PAPER = new WeightTables(Map.of(), Map.of());

    /** See {@link #withPhiAsSymbol}. */
    public static final String PHI = "phi";

    private static final int MOST_CASES = 5_000;

    private final Map<Cell, Expr> changed;
    private final Map<Cell, Entry> entries = new ConcurrentHashMap<>();
    private final Map<Integer, Double> degrees = new ConcurrentHashMap<>();
    private final Lazy<List<Expr>> divisors = new Lazy<>(this::findDivisors);

    private final Map<Cell, String> faults;

    private WeightTables(Map<Cell, Expr> changed, Map<Cell, String> faults) {
        this.changed = changed;
        this.faults = faults;
    }

    /** With these texts in their cells. One that cannot be read refuses whatever needs that cell, and nothing else. */
    public static WeightTables typed(Map<Cell, String> texts) {
        Map<Cell, Expr> changed = new EnumMap<>(Cell.class);
        Map<Cell, String> faults = new EnumMap<>(Cell.class);
        texts.forEach((cell, text) -> {
            try {
                changed.put(cell, CellFormula.parse(text, cell));
                changed.remove(cell, cell.paperFormula());
            } catch (Refusal refusal) {
                changed.put(cell, Expr.of(0));
                faults.put(cell, Refusal.explain(refusal));
            }
        });
        return changed.isEmpty() ? PAPER : new WeightTables(changed, faults);
    }

    /** Why a cell cannot be read. */
    public Map<Cell, String> faults() {
        return Collections.unmodifiableMap(faults);
    }

    /** Every name in a changed formula but those of the counts. */
    public Set<String> changedSymbols() {
        return changed.values().stream()
                .flatMap(formula -> formula.symbols().stream())
                .filter(name -> !PathCounts.isName(name))
                .collect(Collectors.toSet());
    }

    /** Whether some weight of the lattice divides by this parameter. */
    public boolean dividesBy(String name) {
        return latticeCells()
                .anyMatch(cell -> !faults.containsKey(cell) && divisors(cell).contains(new Expr.Symbol(name)));
    }

    /** The factors that one cell divides by, whatever the counts are. */
    public List<Expr> divisors(Cell cell) {
        return formula(cell)
                .divisors()
                .filter(factor -> factor.symbols().stream().noneMatch(PathCounts::isName))
                .distinct()
                .toList();
    }

    /** With one cell replaced. The formula may use x, y, q, r, s, nu, t and the names of {@link PathCounts}. */
    public WeightTables with(Cell cell, Expr formula) {
        Map<Cell, Expr> all = new EnumMap<>(Cell.class);
        all.putAll(changed);
        all.put(cell, formula);
        all.remove(cell, cell.paperFormula());
        Map<Cell, String> left = new HashMap<>(faults);
        left.remove(cell);
        return new WeightTables(all, left);
    }

    /** With the symbol {@link #PHI} for φ(1/(r x)) in the caps. On the rows of xᵢ it stands for the variable phi1, phi2, …. */
    public WeightTables withPhiAsSymbol() {
        Expr phi = Cell.CAP_NEGATIVE_FLIPS.paperFormula();
        WeightTables tables = this;
        for (Cell cell : Table.CAP.cells()) {
            tables = tables.with(cell, formula(cell).rewrite(part -> part.equals(phi) ? new Expr.Symbol(PHI) : part));
        }
        return tables;
    }

    public WeightTables doubling(Cell cell) {
        return with(cell, Expr.of(2).times(formula(cell)));
    }

    /** The cells that differ from the paper's, in its order. */
    public Set<Cell> changed() {
        return Collections.unmodifiableSet(changed.keySet());
    }

    /** Whether no cell of any table is changed. */
    public boolean arePapers() {
        return changed.isEmpty();
    }

    /** Whether f is the paper's, so that its theorems hold. f uses no R vertex, and none of the caps of the proofs. */
    public boolean givePapersF() {
        return changed.keySet().stream().noneMatch(cell -> Table.OF_THE_LATTICE.contains(cell.table()));
    }

    /** Whether a changed formula has this kind of constant. */
    public boolean hasConstant(Predicate<Irrational> kind) {
        return changed.values().stream().anyMatch(formula -> formula.hasConstant(kind));
    }

    public WeightTables rounded() {
        Map<Cell, Expr> all = new EnumMap<>(Cell.class);
        changed.forEach((cell, formula) -> all.put(cell, formula.rounded()));
        return new WeightTables(all, faults);
    }

    /** The one gate for whatever assumes the paper's theorems. {@code what} starts a sentence. */
    public void requirePapers(String what) {
        requirePapers(what, "");
    }

    /** {@code advice} is a sentence on what to do instead. */
    public void requirePapers(String what, String advice) {
        if (!givePapersF()) {
            throw new Refusal(
                    (what + " assumes the paper’s theorems, which say nothing about changed weights. " + advice)
                            .strip());
        }
    }

    /** As the table prints it, with I, x and y left open. */
    public Expr formula(Cell cell) {
        return entry(cell).formula();
    }

    /** In the lattice's own x₁, x₂, …. */
    public Expr formula(Weight weight) {
        Map<String, Expr> names = weight.x().names(weight.y());
        // φ has ν and t in it, so it keeps its name only while they are themselves.
        return (names.containsKey("nu") || names.containsKey("t") || names.containsKey("r")
                        ? inXAndY(weight).expanded()
                        : inXAndY(weight))
                .substitute(names);
    }

    /** With the counts put in. */
    public Expr inXAndY(Weight weight) {
        Entry entry = entry(weight.cell());
        if (entry.cases().size() > MOST_CASES) {
            entry.cases().clear();
        }
        return entry.cases()
                .computeIfAbsent(
                        weight.below().times(entry.used()),
                        counts -> entry.formula().substitute(counts.meanings()));
    }

    /** Without the counts that its formula ignores, so that vertices which weigh the same are equal. */
    public Weight reduce(Weight weight) {
        return new Weight(
                weight.cell(), weight.below().times(entry(weight.cell()).used()), weight.x(), weight.y());
    }

    /** The factors that the weights of a lattice divide by, in x. One that depends on I is found only where it is met. */
    public List<Expr> divisors() {
        return divisors.get();
    }

    private Entry entry(Cell cell) {
        Entry known = entries.get(cell);
        return known != null
                ? known
                : entries.computeIfAbsent(cell, key -> {
                    if (faults.containsKey(cell)) {
                        throw new Refusal("The weight “" + cell.title() + "” cannot be read. " + faults.get(cell));
                    }
                    Expr formula = Objects.requireNonNullElseGet(changed.get(cell), cell::paperFormula);
                    return new Entry(formula, PathCounts.usedBy(formula.symbols()), new ConcurrentHashMap<>());
                });
    }

    private static Stream<Cell> latticeCells() {
        return Table.OF_THE_LATTICE.stream().flatMap(table -> table.cells().stream());
    }

    private List<Expr> findDivisors() {
        return latticeCells()
                .flatMap(cell -> divisors(cell).stream())
                .distinct()
                .toList();
    }

    /** A bound on the degree of any weight of the lattice, with up to n paths below. */
    public double degree(int n) {
        return degrees.computeIfAbsent(
                n,
                any -> latticeCells()
                        .flatMap(cell -> Stream.of(PathCounts.NONE, new PathCounts(n, 1, n, n, n))
                                .map(counts -> formula(cell).substitute(counts.meanings())))
                        .mapToDouble(Expr::degree)
                        .max()
                        .orElseThrow());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WeightTables tables && changed.equals(tables.changed) && faults.equals(tables.faults);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }
}
