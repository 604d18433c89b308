package uturn.model.weight;

import java.util.List;

/** The kinds of vertex. Each has a table of weights in {@link Cell}. */
public enum Table {
    GAMMA("Γ", "\\Gamma", "Table 1"),
    DELTA("Δ", "\\Delta", "Table 2"),
    CAP("Cap", "\\textrm{cap}", "Figure 3"),
    GAMMA_GAMMA("Γ–Γ", "\\Gamma\\Gamma", "Figure 5"),
    DELTA_GAMMA("Δ–Γ", "\\Delta\\Gamma", "Figure 6"),
    DELTA_DELTA("Δ–Δ", "\\Delta\\Delta", "Figure 7"),
    NEW_CAP("New cap", "C_0", "Figure 11"),
    C1("Cap C₁", "C_1", "Figure 13"),
    C2("Cap C₂", "C_2", "Figure 14");

    /** The tables that f depends on. */
    public static final List<Table> OF_THE_LATTICE = List.of(GAMMA, DELTA, CAP);

    /** The R vertices, whose weights have two spectral parameters. */
    public static final List<Table> CROSSINGS = List.of(GAMMA_GAMMA, DELTA_GAMMA, DELTA_DELTA);

    private final String title;
    private final String tex;
    private final String reference;

    Table(String title, String tex, String reference) {
        this.title = title;
        this.tex = tex;
        this.reference = reference;
    }

    /** Odd rows are Δ, and even rows are Γ. */
    public static Table ofRow(int row) {
        return row % 2 == 0 ? GAMMA : DELTA;
    }

    /** The R vertex of a row of kind {@code upper} over one of kind {@code lower}, as they are at its left. */
    public static Table crossing(Table upper, Table lower) {
        return upper == GAMMA ? GAMMA_GAMMA : lower == GAMMA ? DELTA_GAMMA : DELTA_DELTA;
    }

    /** Of an R vertex, the kind of the row that its name has first. */
    public Table upper() {
        return this == GAMMA_GAMMA ? GAMMA : DELTA;
    }

    public Table lower() {
        return this == DELTA_DELTA ? DELTA : GAMMA;
    }

    public String title() {
        return title;
    }

    public String tex() {
        return tex;
    }

    /** Where the paper prints it. */
    public String reference() {
        return reference;
    }

    /** In the paper's order, row by row. */
    public List<Cell> cells() {
        return Cell.of(this);
    }
}
