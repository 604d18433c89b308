package uturn.ui.model.identities;

import java.util.Optional;
import uturn.identity.claim.Claim;
import uturn.ui.model.Job;

/** A text in the language of claims that is being typed. */
public interface Writing {
    Job<ClaimModel.Draft> draft();

    /** The one on show, if there is one. */
    Optional<Claim> shown();

    /** Typing is one step to undo, until the session's gesture ends. */
    void type(String title, String text);
}
