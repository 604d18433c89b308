package uturn.engine.states;

import java.math.BigInteger;
import uturn.engine.graph.Routes;
import uturn.model.state.State;

/** One way to cut a lattice into layers, with the graph that it gives and the meaning of that graph's routes. */
interface Slicing {
    /** Is shown a horizontal edge with its color. */
    interface EdgeVisitor {
        void visit(int row, int gap, int color);
    }

    Routes routes();

    State state(int[] route);

    /** The state with this number, from 0. Every slicing numbers the states alike. */
    State state(BigInteger number);

    /** For one of the graph's states. */
    BigInteger number(State state);

    /** Shows what is decided at a node. Over all stations, each edge comes once, except those of the left boundary. */
    void edgesAt(int station, int node, EdgeVisitor visitor);
}
