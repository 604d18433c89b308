package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.Optional;
import uturn.engine.states.Listing;
import uturn.model.state.Pins;
import uturn.number.ball.DoubleBall;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.ui.model.Words;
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
                listing.entries(first, count).map(this::row).toList());
    }

    private ExploreModel.ListedState row(Listing.Entry entry) {
        Optional<DoubleBall> share = context.share(entry.weight());
        double size = share.map(each -> Math.exp(each.logModulus())).orElse(0.0);
        return new ExploreModel.ListedState(
                entry,
                entry.weight().plain(entry.weight().im(1).isZero() ? 6 : 2),
                share.map(Words::percent).orElse(""),
                Math.min(1, size),
                size <= 1 + 1e-9
                        && share.filter(each -> each.re() >= 0 && Math.abs(each.im()) <= each.error())
                                .isPresent());
    }
}
