package uturn.identity.law;

import java.util.List;

/** A law whose proof can be replayed, with a sum over states at every step. */
public interface ProvedLaw extends Law {
    /** The case must meet the hypothesis. The last step is the law's own equation. */
    List<ProofStep> proof(Case at);
}
