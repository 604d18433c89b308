package uturn.worksheet.file;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import uturn.identity.claim.Claim;
import uturn.identity.explain.Carrying;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.ColorVector;
import uturn.number.text.NumberText;
import uturn.work.Refusal;
import uturn.worksheet.GroupView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ParsedInputs;

/** The keys of a worksheet that belong to the Identities tab: identity, claims and group. */
final class IdentityKeys {
    private static final Set<IdentityView.Mode> IN_VERSION_1 =
            Set.of(IdentityView.Mode.CHECK, IdentityView.Mode.PROOF, IdentityView.Mode.GROUP);

    private IdentityKeys() {}

    static Worksheet read(Json json, Worksheet plain) {
        Worksheet sheet = plain.withClaims(
                        json.objects("claims").stream().map(IdentityKeys::claim).toList())
                .with(json.object("group").map(IdentityKeys::group).orElse(plain.group()));
        return json.object("identity")
                .map(identity -> sheet.with(identity(identity, sheet)))
                .orElse(sheet);
    }

    /** Returns the oldest version that can say all that was written under "identity". */
    static int write(Worksheet sheet, Map<String, Object> keys) {
        IdentityView shown = sheet.identity();
        Map<String, Object> identity = new LinkedHashMap<>();
        identity.put("name", shown.statement().key());
        Format.putUnless(0, identity, "claim", sheet.claim().isPresent() ? shown.claim() : 0);
        Format.putUnless(PublicNames.of(IdentityView.Mode.CHECK), identity, "mode", PublicNames.of(shown.mode()));
        boolean plainIndex = shown.index()
                .equals(new Case.Index(shown.index().i(), shown.index().j()));
        if (plainIndex) {
            Format.putUnless(0, identity, "i", shown.index().i());
            Format.putUnless(0, identity, "j", shown.index().j());
        } else {
            identity.put("values", shown.index().values());
        }
        Format.putUnless(
                List.of(),
                identity,
                "labels",
                shown.labels().stream().map(ColorVector::colors).toList());
        Optional<Integer> step = ExchangeSteps.of(sheet.inputs(), shown).step(shown.step());
        Format.putUnless(0, identity, step.isPresent() ? "step" : "move", step.orElse(shown.step()));
        Format.putUnless(
                List.of(),
                identity,
                "follow",
                shown.states().picks().stream()
                        .map(pick -> pick.step() + ":" + pick.number())
                        .toList());
        Format.putUnless(0, identity, "term", shown.states().term());
        Format.putUnless(false, identity, "numbers", shown.states().numbers());
        keys.put("identity", identity);
        Format.putUnless(Map.of(), keys, "group", group(sheet.group()));
        Format.putUnless(
                List.of(),
                keys,
                "claims",
                sheet.claims().stream().map(IdentityKeys::claim).toList());
        return Stream.of("move", "follow", "term", "numbers").anyMatch(identity::containsKey)
                        || shown.mode() == IdentityView.Mode.STATES
                ? 3
                : plainIndex && IN_VERSION_1.contains(shown.mode()) ? 1 : 2;
    }

    private static Carrying.Pick pick(String text) {
        if (!text.matches("\\d{1,9}:\\d{1,2000}")) {
            throw new Refusal("The key “follow” must hold texts such as \"4:17\", for state 17 at move 4.");
        }
        int colon = text.indexOf(':');
        return new Carrying.Pick(Integer.parseInt(text.substring(0, colon)), new BigInteger(text.substring(colon + 1)));
    }

    private static IdentityView identity(Json json, Worksheet sheet) {
        int claims = sheet.claims().size();
        json.allowOnly(List.of(
                "name", "claim", "mode", "i", "j", "values", "labels", "step", "move", "follow", "term", "numbers"));
        if (json.table("labels").stream().anyMatch(label -> label.size() > ParsedInputs.LARGEST_N)) {
            throw new Refusal("The key “labels” puts more than " + ParsedInputs.LARGEST_N + " paths on one edge.");
        }
        int claim = json.integer("claim").orElse(0);
        if (claim < 0 || claim > claims) {
            throw new Refusal("The key “claim” asks for claim " + claim + ", but the worksheet has "
                    + NumberText.count(claims, "claim") + ".");
        }
        Map<String, Statement> statements = new LinkedHashMap<>();
        PaperStatements.ALL.forEach(statement -> statements.put(statement.key(), statement));
        IdentityView shown = new IdentityView(
                json.choice("name", statements).orElse(PaperStatements.EXCHANGE),
                claim,
                json.choice("mode", IdentityView.Mode.values()).orElse(IdentityView.Mode.CHECK),
                json.isList("values")
                        ? new Case.Index(json.integers("values"))
                        : new Case.Index(
                                json.integer("i").orElse(0), json.integer("j").orElse(0)),
                json.table("labels").stream().map(ColorVector::of).toList(),
                json.integer("step").orElse(0),
                new IdentityView.States(
                        json.integer("term").orElse(0),
                        json.flag("numbers"),
                        json.texts("follow").stream().map(IdentityKeys::pick).toList()));
        return shown.atStep(json.integer("move")
                .orElse(ExchangeSteps.of(sheet.inputs(), shown).move(shown.step())));
    }

    private static Claim claim(Json json) {
        json.allowOnly(List.of("title", "text"));
        return new Claim(json.text("title").orElse(""), json.lines("text").orElse(""));
    }

    private static Map<String, Object> claim(Claim claim) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("title", claim.title());
        keys.put("text", Json.asLines(claim.text()));
        return keys;
    }

    private static GroupView group(Json json) {
        json.allowOnly(List.of("word", "shade", "sort", "descending"));
        return new GroupView(
                json.integers("word"),
                json.choice("shade", GroupView.Measure.values()).orElse(GroupView.USUAL.shade()),
                json.choice("sort", GroupView.Column.values()).orElse(GroupView.USUAL.sort()),
                json.flag("descending"));
    }

    private static Map<String, Object> group(GroupView view) {
        Map<String, Object> keys = new LinkedHashMap<>();
        Format.putUnless(List.of(), keys, "word", view.word());
        Format.putUnless(PublicNames.of(GroupView.USUAL.shade()), keys, "shade", PublicNames.of(view.shade()));
        Format.putUnless(PublicNames.of(GroupView.USUAL.sort()), keys, "sort", PublicNames.of(view.sort()));
        Format.putUnless(false, keys, "descending", view.descending());
        return keys;
    }
}
