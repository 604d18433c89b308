package uturn.identity.explain;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.identity.check.StateSums;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.Statement;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.number.syntax.TextError;
import uturn.work.Progress;

/** Finds a least boundary at which a statement says something: by n, then by L, and then by the number of its states. */
public final class SmallestCase {
    private static final int MOST_COLUMNS = 3;
    private static final int MOST_TRIED = 1500;

    private SmallestCase() {}

    /** {@code own} is the worksheet's boundary. A claim that writes out an index or a list keeps its n. */
    public static Optional<Case> of(Statement statement, Boundary own, Case.Index wish) {
        Law law = statement.law();
        int least = law instanceof ClaimLaw claim && claim.isForOneN() ? own.n() : 1;
        StateSums sums = new StateSums();
        return IntStream.rangeClosed(least, Math.max(own.n(), 3))
                .boxed()
                .flatMap(n -> IntStream.rangeClosed(1, MOST_COLUMNS).mapToObj(columns -> own.resize(n, columns)))
                .map(size -> boundaries(size)
                        .limit(MOST_TRIED)
                        .flatMap(boundary -> sized(statement, boundary, wish, sums).stream())
                        .min(Map.Entry.comparingByValue()))
                .flatMap(Optional::stream)
                .findFirst()
                .map(Map.Entry::getKey);
    }

    private static Stream<Boundary> boundaries(Boundary size) {
        List<SignedPermutation> group =
                size.n() <= 4 ? SignedPermutation.all(size.n()) : List.of(SignedPermutation.identity(size.n()));
        return group.stream()
                .flatMap(sigma -> Boundary.everyMu(size.n(), size.columns())
                        .limit(MOST_TRIED)
                        .map(mu -> new Boundary(size.columns(), sigma, mu)));
    }

    /** With the number of its states, if it says something. */
    private static Optional<Map.Entry<Case, BigInteger>> sized(
            Statement statement, Boundary boundary, Case.Index wish, StateSums sums) {
        Progress.checkCancelled();
        Law law = statement.law();
        try {
            return statement
                    .nearest(boundary, wish, List.of())
                    .filter(at -> law.unmet(at).isEmpty() && !law.isTrivial(at))
                    .map(at -> Map.entry(at, Summand.count(law.equation(at).spread(), sums)));
        } catch (TextError meaninglessHere) {
            return Optional.empty();
        }
    }
}
