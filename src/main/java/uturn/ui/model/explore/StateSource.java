package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import uturn.ui.model.Job;

/** What the panels beside a picture show: a partition function, its states, and one of those in detail. */
public interface StateSource {
    Job<ExploreModel.Partition> partition();

    Job<ExploreModel.Page> page();

    Job<ExploreModel.Details> details();

    void scrollTo(BigInteger first, int rows);

    /** The table has room for this many rows now. */
    void resize(int rows);

    void select(ExploreModel.ListedState row);

    /** Tells which row is the selected one, whenever that changes. */
    void onSelection(Consumer<Predicate<ExploreModel.ListedState>> listener);
}
