package uturn.identity.claim;

import java.util.List;

/** Known results near the model, as claims about diagrams. None is in the paper. */
public final class Classics {
    public static final String DOMAIN_WALL = wall("column[y = y_j]");
    public static final String MATRICES = wall("column");
    public static final String REFLECTING_END = reflecting("column[y = y_j]", "-1");
    public static final String U_TURN_MATRICES = reflecting("column", "1");

    public static final List<Claim> CLAIMS = List.of(
            new Claim("Two crossings undo each other", """
            let two = (Gamma x_1, Gamma x_2)
            diagram[rows = two, pieces = (cross 1, cross 1)] = diagram[rows = two, pieces = ()]"""),
            new Claim("Three crossings", """
            # This needs n ≥ 3.
            let three = (Delta x_1, Gamma x_2, Gamma x_3)
            diagram[rows = three, pieces = (cross 1, cross 2, cross 1)] = diagram[rows = three, pieces = (cross 2, cross 1, cross 2)]"""),
            new Claim("The Izergin–Korepin determinant", "with s = 1/r\nlet Z = " + DOMAIN_WALL + "\n" + """
            let z(i, j) = x_i y_j/r
            let V = prod(i in 1..n: prod(j in i+1..n: (x_i - x_j) (y_i - y_j)))
            let C = prod(i in 1..n: -x_i y_i r^(-i) prod(j in 1..n: 1 - q z(i, j)))
            V Z = C det(i in 1..n, j in 1..n: (1 - q)/((1 - z(i, j)) (1 - q z(i, j))))"""),
            new Claim("Tsuchiya’s determinant", "with s = 1/r, t = 0\nlet Z = " + REFLECTING_END + "\n" + """
            let a(i, j) = (1 - r x_i y_j) (1 - r x_i/y_j)
            let b(i, j) = (r - x_i y_j) (r - x_i/y_j)
            let V = prod(i in 1..n: prod(j in i+1..n: (x_i - x_j) (1 - x_i x_j) (y_i + 1/y_i - y_j - 1/y_j)))
            let C = prod(i in 1..n: (q - 1) r^(1 - 3 i) (1 - q x_i^2) (1 + nu/y_i) prod(j in 1..n: a(i, j))/(1 + nu r x_i))
            V Z = C det(i in 1..n, j in 1..n: 1/(a(i, j) b(i, j)))"""),
            new Claim(
                    "Counting alternating sign matrices",
                    "with r = exp(I pi/3), s = 1/r, x = -1\nlet Z = " + MATRICES + "\nZ/(1 - r)^n"),
            new Claim(
                    "Counting vertically symmetric matrices",
                    "with r = exp(I pi/3), s = 1/r, t = 0, x = -1\nlet Z = " + U_TURN_MATRICES
                            + "\nZ/r^(n (n + 1)/2)"));

    private Classics() {}

    private static String wall(String column) {
        return "diagram[rows = (j in 1..n: Gamma x_j), pieces = (j in 1..n: " + column
                + "),\n  left = (j in 1..n: 1), right = (j in 1..n: 0), below = (j in 1..n: 0), above = (j in 1..n: 1)]";
    }

    private static String reflecting(String column, String color) {
        return "diagram[rows = (j in 1..n: Delta x_j, Gamma x_j), pieces = ((j in 1..n: " + column
                + "), caps),\n  left = (j in 1..n: 0, " + color + "), below = (j in 1..n: 0), above = (j in 1..n: "
                + color + ")]";
    }
}
