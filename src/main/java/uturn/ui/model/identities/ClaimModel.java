package uturn.ui.model.identities;

import uturn.identity.language.ClaimLaw;
import uturn.number.syntax.TextError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import uturn.figure.Typeset;
import uturn.identity.claim.Claim;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;

/** The claim that is being typed: its typeset form or its first fault, and the edits to the list of claims. */
public final class ClaimModel {
    /** {@code tex} is empty if the text cannot be read. A claim that can may still have a fault at this boundary. */
    public record Draft(String text, List<String> tex, Optional<TextError> fault) {}

    public static final Claim NEW = new Claim("My claim", "f[s_1 x] = f");

    public final Job<Draft> draft;
    private final Session session;

    public ClaimModel(Session session) {
        this.session = session;
        draft = session.jobs().create();
    }

    public void refresh() {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        sheet.claim()
                .ifPresentOrElse(
                        claim -> draft.request(
                                List.of(
                                        claim.text(),
                                        context.inputs(),
                                        sheet.identity().index()),
                                () -> read(claim, context, sheet.identity().index())),
                        draft::suspend);
    }

    public void add(Claim claim) {
        session.edit(sheet -> sheet.adding(claim));
    }

    /** Typing is one step to undo, until the session's gesture ends. */
    public void type(String title, String text) {
        int number = session.sheet().identity().claim();
        session.type("claim " + number, sheet -> {
            List<Claim> claims = new ArrayList<>(sheet.claims());
            sheet.claim().ifPresent(old -> claims.set(number - 1, new Claim(title, text)));
            return sheet.withClaims(claims);
        });
    }

    /** The claim before it comes on show. */
    public void delete() {
        session.edit(sheet -> {
            List<Claim> claims = new ArrayList<>(sheet.claims());
            sheet.claim().ifPresent(old -> claims.remove(sheet.identity().claim() - 1));
            return sheet.withClaims(claims)
                    .with(IdentityView.ofClaim(
                            Math.min(claims.size(), Math.max(1, sheet.identity().claim() - 1))));
        });
    }

    private static Draft read(Claim claim, Context context, Case.Index index) {
        Statement statement = claim.statement(context.inputs().letters());
        ClaimLaw law = (ClaimLaw) statement.law();
        List<String> tex = List.of();
        try {
            tex = law.tex();
            tex.forEach(Typeset::of);
            context.reading()
                    .setup()
                    .flatMap(setup -> statement.nearest(setup.boundary(), index, List.of()))
                    .ifPresent(law::requireExpandable);
            return new Draft(claim.text(), tex, Optional.empty());
        } catch (TextError fault) {
            return new Draft(claim.text(), tex, Optional.of(fault));
        }
    }
}

