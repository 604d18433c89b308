package uturn.ui.identities;

import uturn.worksheet.IdentityView;

/** The steps of a proof. The R vertices slide from one to the next. */
final class ProofScreen extends StatementScreen {
    ProofScreen(Models models) {
        super(models);
    }

    @Override
    boolean glides(IdentityView before, IdentityView now) {
        return Math.abs(before.step() - now.step()) == 1
                && before.atStep(now.step()).equals(now);
    }
}
