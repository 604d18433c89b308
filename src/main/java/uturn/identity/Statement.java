package uturn.identity;

import java.util.List;
import java.util.Optional;
import uturn.model.Boundary;
import uturn.model.ColorVector;
import uturn.model.Diagram;
import uturn.model.Table;

/** Every statement of the paper that the program checks. */
public enum Statement {
    STOCHASTIC_GAMMA("stochastic", "Γ sums to 1", "Table 1", new Stochasticity(Table.GAMMA)),
    STOCHASTIC_DELTA("stochastic", "Δ sums to 1", "Table 2", new Stochasticity(Table.DELTA)),
    STOCHASTIC_CAP("stochastic", "Cap sums to 1", "Figure 3", new Stochasticity(Table.CAP)),
    R_GAMMA_GAMMA("yang-baxter", "Γ–Γ sums to 1", "Figure 5", new Stochasticity(Table.GAMMA_GAMMA)),
    R_DELTA_GAMMA("yang-baxter", "Δ–Γ sums to 1", "Figure 6", new Stochasticity(Table.DELTA_GAMMA)),
    R_DELTA_DELTA("yang-baxter", "Δ–Δ sums to 1", "Figure 7", new Stochasticity(Table.DELTA_DELTA)),
    YANG_BAXTER_GAMMA_GAMMA("yang-baxter", "Yang–Baxter Γ–Γ", "Proposition 2.1", new YangBaxter(Table.GAMMA_GAMMA)),
    YANG_BAXTER_DELTA_GAMMA("yang-baxter", "Yang–Baxter Δ–Γ", "Proposition 2.1", new YangBaxter(Table.DELTA_GAMMA)),
    YANG_BAXTER_DELTA_DELTA("yang-baxter", "Yang–Baxter Δ–Δ", "Proposition 2.1", new YangBaxter(Table.DELTA_DELTA)),
    REFLECTION("reflection", "Reflection equation", "Proposition 2.2", new Reflection()),
    FISH("fish", "Fish relation", "Equation (3.13)", new Fish()),
    UNIQUE_STATE("unique-state", "Single state", "Section 3.1", new UniqueState()),
    CLOSED_FORM("closed-form", "Closed form", "Theorem 3.1", new ClosedForm()),
    EXCHANGE("exchange", "Exchange relation", "Theorem 3.2", new Exchange()),
    BOUNDARY("boundary", "Boundary relation", "Theorem 3.3", new SignChange()),
    NOUMI("noumi", "Noumi operators", "Section 3.2", new NoumiAction()),
    QUADRATIC("hecke", "Quadratic relation", "Section 3.2", Hecke.QUADRATIC),
    BRAID("hecke", "Braid relation", "Section 3.2", Hecke.BRAID),
    COMMUTATION("hecke", "Commutation", "Section 3.2", Hecke.COMMUTATION);

    private final String family;
    private final String title;
    private final String reference;

    @SuppressWarnings("ImmutableEnumChecker") // Laws hold no state.
    private final Law law;

    Statement(String family, String title, String reference, Law law) {
        this.family = family;
        this.title = title;
        this.reference = reference;
        this.law = law;
    }

    /** The name that the command line checks it under. */
    public String family() {
        return family;
    }

    public String title() {
        return title;
    }

    public String reference() {
        return reference;
    }

    public Law law() {
        return law;
    }

    /** Whether {@link Proof} replays it. */
    public boolean hasProof() {
        return this == EXCHANGE || this == BOUNDARY;
    }

    /**
     * The wished-for case as far as it fits this n, and otherwise a good one to start with. Empty if n is too small for
     * the statement to say anything.
     */
    public Optional<Case> nearest(Boundary boundary, Case.Index index, List<ColorVector> labels) {
        List<Case.Index> indices = law.indices(boundary.n());
        if (indices.isEmpty()) {
            return Optional.empty();
        }
        Case.Index chosen = indices.contains(index)
                ? index
                : indices.stream()
                        .filter(each ->
                                law.unmet(new Case(boundary, each, List.of())).isEmpty())
                        .findFirst()
                        .orElse(indices.get(0));
        if (!(law instanceof LocalLaw local)) {
            return Optional.of(new Case(boundary, chosen, List.of()));
        }
        Diagram.Outer example = local.example(boundary.n(), chosen).outer();
        boolean fits = labels.size() == example.labels().size()
                && example.withLabels(labels).labels().equals(labels)
                && labels.stream()
                        .flatMap(label -> label.colors().stream())
                        .allMatch(color -> Math.abs((long) color) <= boundary.n());
        return Optional.of(new Case(boundary, chosen, fits ? labels : example.labels()));
    }
}
