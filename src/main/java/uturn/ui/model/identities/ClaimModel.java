package uturn.ui.model.identities;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.engine.formula.SpecialValues;
import uturn.figure.Typeset;
import uturn.identity.claim.Claim;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.number.syntax.TextError;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;

/** The claim that is being typed: its typeset form or its first fault, and the edits to the list of claims. */
public final class ClaimModel implements Writing {
    /** {@code tex} is empty if the text cannot be read. A claim that can may still have a fault at this boundary. */
    public record Draft(String text, List<String> tex, Optional<TextError> fault, List<String> remarks) {}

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
                        claim -> draft.request(new Reading(
                                context,
                                sheet.statementOf(new Claim("", claim.text())),
                                sheet.identity().index())),
                        draft::suspend);
    }

    public void add(Claim claim) {
        session.edit(sheet -> sheet.adding(
                !claim.equals(NEW)
                        ? claim
                        : IntStream.iterate(1, k -> k + 1)
                                .mapToObj(k -> new Claim(NEW.title() + (k == 1 ? "" : " " + k), NEW.text()))
                                .filter(named -> sheet.claims().stream()
                                        .noneMatch(old -> old.title().equals(named.title())))
                                .findFirst()
                                .orElseThrow()));
    }

    @Override
    public Job<Draft> draft() {
        return draft;
    }

    @Override
    public Optional<Claim> shown() {
        return session.sheet().claim();
    }

    @Override
    public void type(String title, String text) {
        int number = session.sheet().identity().claim();
        session.type("claim " + number, sheet -> {
            List<Claim> claims = new ArrayList<>(sheet.claims());
            sheet.claim().ifPresent(old -> claims.set(number - 1, new Claim(title, text)));
            return sheet.withClaims(claims);
        });
    }

    /** Writes given values into the claim on show, or into a copy of the statement. */
    public void tie(SpecialValues values) {
        session.endGesture();
        session.sheet()
                .claim()
                .ifPresentOrElse(
                        claim -> type(claim.title(), values.line() + "\n" + claim.text()),
                        () -> Claim.copyOf(session.sheet().statement())
                                .ifPresent(copy -> add(new Claim(copy.title(), values.line() + "\n" + copy.text()))));
        session.endGesture();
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

    private record Reading(Context context, Statement statement, Case.Index index) implements Request<Draft> {
        @Override
        public Draft compute() {
            ClaimLaw law = (ClaimLaw) statement.law();
            String text = law.asClaim().orElseThrow();
            List<String> tex = List.of();
            try {
                tex = law.tex();
                tex.forEach(Typeset::of);
                context.reading()
                        .setup()
                        .flatMap(setup -> statement.nearest(setup.boundary(), index, List.of()))
                        .ifPresent(law::requireExpandable);
                return new Draft(text, tex, Optional.empty(), law.remarks());
            } catch (TextError fault) {
                return new Draft(text, tex, Optional.of(fault), List.of());
            }
        }
    }
}
