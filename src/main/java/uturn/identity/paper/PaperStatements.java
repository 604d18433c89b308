package uturn.identity.paper;

import java.util.List;
import uturn.identity.law.Statement;
import uturn.model.weight.Table;

/** Every statement of the paper that the program checks. */
public final class PaperStatements {
    public static final Statement STOCHASTIC_GAMMA =
            new Statement("stochastic-gamma", "stochastic", "Γ sums to 1", "Table 1", new Stochasticity(Table.GAMMA));
    public static final Statement STOCHASTIC_DELTA =
            new Statement("stochastic-delta", "stochastic", "Δ sums to 1", "Table 2", new Stochasticity(Table.DELTA));
    public static final Statement STOCHASTIC_CAP =
            new Statement("stochastic-cap", "stochastic", "Cap sums to 1", "Figure 3", new Stochasticity(Table.CAP));
    public static final Statement R_GAMMA_GAMMA = new Statement(
            "r-gamma-gamma", "yang-baxter", "Γ–Γ sums to 1", "Figure 5", new Stochasticity(Table.GAMMA_GAMMA));
    public static final Statement R_DELTA_GAMMA = new Statement(
            "r-delta-gamma", "yang-baxter", "Δ–Γ sums to 1", "Figure 6", new Stochasticity(Table.DELTA_GAMMA));
    public static final Statement R_DELTA_DELTA = new Statement(
            "r-delta-delta", "yang-baxter", "Δ–Δ sums to 1", "Figure 7", new Stochasticity(Table.DELTA_DELTA));
    public static final Statement YANG_BAXTER_GAMMA_GAMMA = new Statement(
            "yang-baxter-gamma-gamma",
            "yang-baxter",
            "Yang–Baxter Γ–Γ",
            "Proposition 2.1",
            LocalMove.yangBaxter(Table.GAMMA_GAMMA));
    public static final Statement YANG_BAXTER_DELTA_GAMMA = new Statement(
            "yang-baxter-delta-gamma",
            "yang-baxter",
            "Yang–Baxter Δ–Γ",
            "Proposition 2.1",
            LocalMove.yangBaxter(Table.DELTA_GAMMA));
    public static final Statement YANG_BAXTER_DELTA_DELTA = new Statement(
            "yang-baxter-delta-delta",
            "yang-baxter",
            "Yang–Baxter Δ–Δ",
            "Proposition 2.1",
            LocalMove.yangBaxter(Table.DELTA_DELTA));
    public static final Statement REFLECTION =
            new Statement("reflection", "reflection", "Reflection equation", "Proposition 2.2", LocalMove.reflection());
    public static final Statement FISH = new Statement("fish", "fish", "Fish relation", "Equation (3.13)", new Fish());
    public static final Statement UNIQUE_STATE =
            new Statement("unique-state", "unique-state", "Single state", "Section 3.1", new UniqueState());
    public static final Statement CLOSED_FORM =
            new Statement("closed-form", "closed-form", "Closed form", "Theorem 3.1", new ClosedForm());
    public static final Statement EXCHANGE =
            new Statement("exchange", "exchange", "Exchange relation", "Theorem 3.2", new Exchange());
    public static final Statement BOUNDARY =
            new Statement("boundary", "boundary", "Boundary relation", "Theorem 3.3", new SignChange());
    public static final Statement NOUMI =
            new Statement("noumi", "noumi", "Noumi operators", "Section 3.2", new NoumiAction());
    public static final Statement QUADRATIC =
            new Statement("quadratic", "hecke", "Quadratic relation", "Section 3.2", Hecke.QUADRATIC);
    public static final Statement BRAID = new Statement("braid", "hecke", "Braid relation", "Section 3.2", Hecke.BRAID);
    public static final Statement COMMUTATION =
            new Statement("commutation", "hecke", "Commutation", "Section 3.2", Hecke.COMMUTATION);

    /** In the order of the paper. */
    public static final List<Statement> ALL = List.of(
            STOCHASTIC_GAMMA,
            STOCHASTIC_DELTA,
            STOCHASTIC_CAP,
            R_GAMMA_GAMMA,
            R_DELTA_GAMMA,
            R_DELTA_DELTA,
            YANG_BAXTER_GAMMA_GAMMA,
            YANG_BAXTER_DELTA_GAMMA,
            YANG_BAXTER_DELTA_DELTA,
            REFLECTION,
            FISH,
            UNIQUE_STATE,
            CLOSED_FORM,
            EXCHANGE,
            BOUNDARY,
            NOUMI,
            QUADRATIC,
            BRAID,
            COMMUTATION);

    private PaperStatements() {}

    /** The equation in which this R vertex passes a column. */
    public static Statement yangBaxter(Table crossing) {
        return crossing == Table.GAMMA_GAMMA
                ? YANG_BAXTER_GAMMA_GAMMA
                : crossing == Table.DELTA_GAMMA ? YANG_BAXTER_DELTA_GAMMA : YANG_BAXTER_DELTA_DELTA;
    }
}
