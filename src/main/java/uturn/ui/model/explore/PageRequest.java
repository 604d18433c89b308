package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.Optional;
import uturn.engine.states.Listing;
import uturn.model.state.Pins;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.worksheet.Worksheet;

/** The rows of the list of states that are in view: {@code count} of them, after the first {@code offset}. */
record PageRequest(Context context, Pins pins, Worksheet.Order order, BigInteger offset, int count)
        implements Request<ExploreModel.Page> {
    @Override
    public ExploreModel.Page compute() {
        Listing listing = context.listing(pins, order);
        BigInteger first =
                offset.min(listing.size().subtract(BigInteger.valueOf(count))).max(BigInteger.ZERO);
        return new ExploreModel.Page(
                first,
                listing.size(),
                listing.entries(first, count)
                        .map(entry -> ExploreModel.ListedState.of(
                                entry.place(),
                                Optional.of(entry.state()),
                                entry.weight(),
                                context.partition().f()))
                        .toList());
    }
}
