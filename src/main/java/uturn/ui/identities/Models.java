package uturn.ui.identities;

import java.util.List;
import uturn.engine.formula.SpecialValues;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.ui.model.identities.ClaimModel;
import uturn.ui.model.identities.IdentityModel;
import uturn.ui.model.identities.WeightsModel;

/** The view models that the parts of the Identities tab share. */
record Models(Session session, IdentityModel identity, ClaimModel claims, WeightsModel weights) {
    Models(Session session) {
        this(session, new IdentityModel(session), new ClaimModel(session), new WeightsModel(session));
    }

    /** The button that writes given values into the claim on show, or into a copy of the statement. */
    List<Action> tying(SpecialValues values) {
        return values.isEmpty() || session.sheet().statement().law().asClaim().isEmpty()
                ? List.of()
                : List.of(new Action(
                        Words.shorten("Add the line “" + values.line() + "”", 60), () -> claims.tie(values)));
    }
}
