package uturn.ui.model;

/**
 * What a {@link Job} is asked for. Implement it with a record: its components are all that the work can read, and its
 * equality says whether the answer is known already. So an input cannot be used and yet be left out of the key.
 */
public interface Request<V> {
    /** Runs in the background, and is cancelled by interrupting its thread. */
    V compute();
}
