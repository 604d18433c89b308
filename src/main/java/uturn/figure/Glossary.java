package uturn.figure;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.number.text.NumberText;

/** What the window's letters and words mean. Hovering, the pictures and Help → Glossary all say it from here. */
public enum Glossary {
    PATH(
            Group.PICTURE,
            "Path",
            "A path enters on the left and ends at the top. On its way it follows rows, turns around at caps and climbs columns, but never goes down."),
    COLOR(
            Group.PICTURE,
            "Color",
            "A color is a path’s number, with a sign. The path is solid while it is positive, and dashed while it is negative."),
    VERTEX(
            Group.PICTURE,
            "Vertex",
            "A vertex is where a row crosses a column. I comes from below and j along the row; K leaves above and ℓ along the row."),
    ROW(
            Group.PICTURE,
            "Γ, Δ",
            "Paths go right in a Γ row and left in a Δ row. Each kind of row has its own table of weights."),
    CAP(
            Group.PICTURE,
            "Cap",
            "A cap is the U-turn that joins two rows on the right. Only there can a color change its sign."),
    STATE(
            Group.SUMS,
            "State",
            "A state is one way to draw all the paths from where they enter to where they end, with at most one on each horizontal edge."),
    WEIGHT(
            Group.SUMS,
            "Weight",
            "Each vertex and cap has a number, its weight, which depends on the colors around it. A state’s weight is the product of them all."),
    CELL(
            Group.SUMS,
            "Cell",
            "A cell is one case in a table of weights, with the formula for every vertex of that kind."),
    F(Group.SUMS, "f", "f, the partition function, is the sum of the weights of all states with this σ and μ."),
    SCALED_F(Group.SUMS, "F", "F is f times a factor that makes the recursions in σ simple."),
    Z(
            Group.SUMS,
            "Z",
            "Z is the partition function of a diagram: the sum of the weights of all ways to fill it in, with its outer edges as shown."),
    SHARE(
            Group.SUMS,
            "Share of f",
            "A share is a weight divided by f. If that is not real, its modulus stands between bars."),
    INDEX(
            Group.SUMS,
            "Index",
            "States are numbered from the heaviest down, or by index: a fixed numbering that stays the same when the parameters change."),
    OCCUPATION(
            Group.SUMS,
            "Occupation",
            "The occupation of an edge by a color is the share of f from the states that have that color there."),
    N(
            Group.INPUTS,
            "n",
            "n is the number of paths. Each has a color of its own, and a pair of rows in which it enters."),
    L(Group.INPUTS, "L", "L is the number of columns. They are numbered from the right."),
    SIGMA(
            Group.INPUTS,
            "σ",
            "σ lists the colors that enter on the left, from the top down. So [1, 2] is the identity, and [2, 1] is the swap."),
    MU(
            Group.INPUTS,
            "μ",
            "μ lists, for the colors 1, …, n, the column at whose top that path ends, with the sign it has there."),
    Q(
            Group.INPUTS,
            "q",
            "q sets how paths act on each other: those that come up into a vertex put powers of q into its weight. At q = 1 a climbing path never turns into a row."),
    S(
            Group.INPUTS,
            "s",
            "s, the spin of the columns, sets whether a path in a row goes straight on or climbs. Where xᵢ = s, it climbs at the first empty column."),
    NU(
            Group.INPUTS,
            "ν",
            "ν acts only at the caps. With t it sets the weight with which a color changes its sign there."),
    T(
            Group.INPUTS,
            "t",
            "t acts only at the caps: turning negative weighs t times as much as turning positive. At t = 0 a positive color stays positive."),
    X(Group.INPUTS, "xᵢ", aboutX("xᵢ", "2i − 1 and 2i")),
    PIN(
            Group.TOOLS,
            "Pin",
            "A pin fixes what one edge carries. Only the states that agree with it are listed, but f stays the sum of all."),
    HOLD(
            Group.TOOLS,
            "Hold",
            "A held state stays beside the selected one, with their differences marked and the ratio of their weights."),
    R_VERTEX(
            Group.TOOLS,
            "R vertex",
            "An R vertex is a crossing of two rows. The proofs push one through the lattice, but f has none, and its weights may be negative."),
    CLAIM(
            Group.TOOLS,
            "Claim",
            "A claim is an identity that you type yourself. It is checked like those of the paper."),
    WORKSHEET(
            Group.TOOLS,
            "Worksheet",
            "A worksheet is all that you have set and have on show. It is what File → Save writes.");

    public enum Group {
        PICTURE("The picture"),
        SUMS("States and sums"),
        INPUTS("The inputs"),
        TOOLS("Working with them");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    private static final Pattern LEADING_LETTER = Pattern.compile("([fFZ]|\\\\Gamma|\\\\Delta)(?![a-zA-Z])");

    private final Group group;
    private final String word;
    private final String sentence;

    Glossary(Group group, String word, String sentence) {
        this.group = group;
        this.word = word;
        this.sentence = sentence;
    }

    public Group group() {
        return group;
    }

    public String word() {
        return word;
    }

    public String sentence() {
        return sentence;
    }

    /** About q, s, nu, t, x, or x1, x2, …. Empty for a parameter of the user's own. */
    public static Optional<String> ofParameter(String key) {
        if (key.matches("x\\d+")) {
            int i = Integer.parseInt(key.substring(1));
            return Optional.of(aboutX("x" + NumberText.subscript(i), (2 * i - 1) + " and " + 2 * i));
        }
        return Optional.ofNullable(
                        switch (key) {
                            case "q" -> Q;
                            case "s" -> S;
                            case "nu" -> NU;
                            case "t" -> T;
                            case "x" -> X;
                            default -> null;
                        })
                .map(Glossary::sentence);
    }

    /** The entry for the letter that a typeset line is about, as in "Z' = 0.25". */
    public static Optional<Glossary> ofFormula(String tex) {
        Matcher letter = LEADING_LETTER.matcher(tex);
        return letter.lookingAt()
                ? Optional.of(
                        switch (letter.group(1)) {
                            case "f" -> F;
                            case "F" -> SCALED_F;
                            case "Z" -> Z;
                            default -> ROW;
                        })
                : Optional.empty();
    }

    private static String aboutX(String name, String rows) {
        return name + " belongs to rows " + rows
                + " and their cap. The weights there are functions of it, and so f is a function of x₁, …, xₙ.";
    }
}
