package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import uturn.engine.states.Listing;
import uturn.model.state.State;
import uturn.ui.model.Request;
import uturn.ui.model.StateChoice;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** Finds another state to select. The change that it gives does nothing if the inputs or the pins have changed since. */
sealed interface Move extends Request<UnaryOperator<Worksheet>> {
    StateChoice from();

    UnaryOperator<Worksheet> find();

    @Override
    default UnaryOperator<Worksheet> compute() {
        UnaryOperator<Worksheet> change = find();
        return now ->
                now.inputs().equals(from().context().inputs()) && now.pins().equals(from().pins())
                        ? change.apply(now)
                        : now;
    }

    record Step(StateChoice from, long distance) implements Move {
        @Override
        public UnaryOperator<Worksheet> find() {
            State state = from.state();
            Optional<BigInteger> place = from.listing().place(state, SelectionRequest.RANKS_SEARCHED);
            Listing listing =
                    place.isPresent() ? from.listing() : from.context().listing(from.pins(), Worksheet.Order.INDEX);
            BigInteger start = place.orElseGet(() -> from.kept().graph().index(state));
            State reached = listing.state(
                    start.add(BigInteger.valueOf(distance)).min(listing.size()).max(BigInteger.ONE));
            List<List<Integer>> rows = reached.rows();
            return now -> now.withState(rows);
        }
    }

    record GoTo(StateChoice from, String typed) implements Move {
        @Override
        public UnaryOperator<Worksheet> find() {
            String digits = typed.replaceAll("[\\s\\p{Z},_']", "");
            if (!digits.matches("\\d{1,20000}")) {
                throw new Refusal(Refusal.quote(typed) + " is not the number of a state.");
            }
            BigInteger place = new BigInteger(digits);
            Worksheet.Order order = place.compareTo(from.listing().size()) > 0 ? Worksheet.Order.INDEX : from.order();
            List<List<Integer>> rows =
                    from.context().listing(from.pins(), order).state(place).rows();
            return now -> now.with(order).withState(rows);
        }
    }

    record Draw(StateChoice from, long seed) implements Move {
        @Override
        public UnaryOperator<Worksheet> find() {
            List<List<Integer>> rows = from.kept().draw(seed).rows();
            return now -> now.withState(rows).withSeed(seed).with(Worksheet.Tab.EXPLORE);
        }
    }
}
