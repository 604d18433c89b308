package uturn.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.SpecialValues;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.claim.Discovery;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.Statement;
import uturn.identity.length.EveryLength;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.weight.Cell;
import uturn.model.weight.CellFormula;
import uturn.number.syntax.Lines;
import uturn.number.syntax.TextError;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.PartialInputs;
import uturn.worksheet.input.ValidInputs;

@Command(
        name = "verify",
        description = "Checks an identity of the paper or a claim of your own, with both sides summed over states.")
final class VerifyCommand extends NamedCommand {
    private static final Map<String, Cell> PERTURBED = new TreeMap<>(
            Map.of("gamma", Cell.GAMMA_SAME_POSITIVE, "delta", Cell.DELTA_MORE_ZERO, "cap", Cell.CAP_POSITIVE_FLIPS));

    private static final String ALL = "all";

    /** For the help text. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(
                            PaperStatements.ALL.stream().map(Statement::family).distinct(), Stream.of(Claim.KEY, ALL))
                    .iterator();
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String name = "";

    @Option(names = "--i", paramLabel = "I", description = "Check this generator only.")
    private @Nullable Integer i;

    @Option(names = "--all", description = "Check every boundary of this n and L. This is the default without μ.")
    private boolean all;

    @Option(names = "--symbolic", description = "Compare the sides as rational functions.")
    private boolean symbolic;

    @Option(
            names = "--every-length",
            description = "Decide it for every L and μ at this n: for every σ, unless --sigma is given.")
    private boolean everyLength;

    @Option(
            names = "--perturb",
            paramLabel = "TABLE",
            description = "Double one weight of gamma, delta or cap, to see identities fail.")
    private @Nullable String perturb;

    @Option(
            names = "--text",
            paramLabel = "CLAIM",
            description = "The claim to check, with ; between its lines. Default: the worksheet's claims.")
    private @Nullable String text;

    @Mixin
    private KeepOption keep = new KeepOption();

    @Override
    public Integer call() {
        String wanted = name.toLowerCase(Locale.ROOT);
        List<Statement> statements = PaperStatements.ALL.stream()
                .filter(statement -> wanted.equals(ALL)
                        ? !everyLength || EveryLength.appliesTo(statement)
                        : statement.family().equals(wanted))
                .toList();
        boolean claims = wanted.equals(Claim.KEY);
        if (text != null && !claims) {
            throw new Refusal("--text gives a claim, so it goes with verify claim.");
        }
        if (statements.isEmpty() && !claims) {
            throw new Refusal("There is no identity " + Refusal.quote(name) + ". The names are "
                    + String.join(", ", new Names()) + ".");
        }
        if (everyLength && symbolic) {
            throw new Refusal("Give --every-length or --symbolic, not both: a check for every L is at random points.");
        }
        PartialInputs size = all || everyLength
                ? new PartialInputs(this::remark).withoutNeedOfMu()
                : new PartialInputs(this::remark);
        Worksheet sheet = ChosenClaim.added(smallSheet(size), text);
        if (perturb != null) {
            sheet = sheet.with( // It takes the place of a cell that the worksheet has broken.
                    (sheet.inputs().weights().values().stream().allMatch(CellFormula.DOUBLED::equals)
                                    ? sheet.inputs().withPaperWeights()
                                    : sheet.inputs())
                            .withBroken(choice("--perturb", perturb, PERTURBED)));
        }
        ValidInputs setup = read(symbolic || everyLength ? keep.withAnyValues(sheet) : sheet);
        if (i != null && !claims) {
            requireGenerator(i, statements, setup.boundary());
        }
        if (wanted.equals(ALL) && !everyLength && (all || !hasMu())) {
            Checker.requireFewBoundaries(setup.boundary());
        }
        Checker checker = new Checker(setup.calculator(), symbolic, keep.names(setup.parameters()));
        List<Statement> asked = claims ? claims(sheet) : statements;
        remarkOnValues(asked, sheet, setup);
        List<List<Statement>> families = claims
                ? asked.stream().map(List::of).toList()
                : List.copyOf(statements.stream()
                        .collect(Collectors.groupingBy(Statement::family, LinkedHashMap::new, Collectors.toList()))
                        .values());
        Function<List<Statement>, Finding> find =
                family -> claims ? checkClaim(family.get(0), setup, checker) : check(family, setup, checker);
        List<Finding> findings = IntStream.range(0, families.size())
                .mapToObj(k -> families.size() == 1
                        ? find.apply(families.get(0))
                        : Progress.step(
                                "Checking the statements", k, families.size(), () -> find.apply(families.get(k))))
                .toList();
        for (Finding finding : findings) {
            finding.sides()
                    .ifPresent(sides -> Stream.of(sides.left(), sides.right())
                            .forEach(side -> warnAbout(side, finding.statement().family())));
            if (!json) {
                finding.print(out(), setup.digits());
            } else {
                finding.warning(setup.digits()).ifPresent(this::remark);
            }
        }
        if (json) {
            printJson(out -> JsonOutput.list(out, findings.stream(), (fields, finding) -> finding.writeTo(fields)));
        }
        return findings.stream().anyMatch(finding -> finding.tally().verdict() == Verdict.FAILS) ? 1 : 0;
    }

    /** A proof and a ? work with formulas, so they say which of the given values they pass over. */
    private void remarkOnValues(List<Statement> asked, Worksheet sheet, ValidInputs setup) {
        List<ClaimLaw> claims = asked.stream()
                .flatMap(each ->
                        each.law() instanceof ClaimLaw law && law.isReadable() ? Stream.of(law) : Stream.empty())
                .toList();
        if (everyLength && claims.stream().noneMatch(ClaimLaw::hasUnknowns)) {
            SpecialValues given = SpecialValues.of(
                    setup.parameters(),
                    name -> sheet.inputs().get(name).isEmpty()
                            || (!claims.isEmpty()
                                    && claims.stream().allMatch(law -> law.ties(name, setup.boundary()))));
            if (!given.isEmpty()) {
                remark("A check for every L is for generic values, and does not use " + given.text()
                        + ". For those, put this line in a claim: " + given.line());
            }
            return;
        } else if (!symbolic && claims.stream().noneMatch(ClaimLaw::hasUnknowns)) {
            if (!keep.names().isEmpty()) {
                remark("--keep has no effect without --symbolic or a ?: numbers use every given value.");
            }
            return;
        }
        new KeptValues(setup.parameters(), keep.names()).remark().ifPresent(this::remark);
        SpecialValues special = keep.passedOver(
                sheet,
                setup.parameters(),
                name -> claims.isEmpty() || !claims.stream().allMatch(law -> law.ties(name, setup.boundary())));
        if (!special.isEmpty()) {
            remark(keep.advice(symbolic ? "A proof is" : "A relation is found", special)
                    + (claims.isEmpty() ? "." : ", or put this line in the claim: " + special.line()));
        }
    }

    /** The worksheet's expressions and shared definitions have nothing to check. */
    private List<Statement> claims(Worksheet sheet) {
        List<Claim> all = text == null ? sheet.claims() : List.of(sheet.claim().orElseThrow());
        List<Claim> claims = all.stream()
                .filter(claim -> text != null || ChosenClaim.isOf(Lines.Kind.EQUATION, sheet.statementOf(claim)))
                .toList();
        if (claims.isEmpty()) {
            throw new Refusal(
                    "There is no claim to check. Give one with --text, such as --text 'f[s_1 x] = f', or a worksheet that has claims.");
        }
        all.stream()
                .filter(claim -> !claims.contains(claim) && !claim.isShared())
                .forEach(claim -> remark(Refusal.quote(sheet.statementOf(claim).title())
                        + " has no =, so it is not checked. The subcommand evaluate gives its value."));
        claims.stream().filter(Claim::isConjecture).forEach(any -> remark(Claim.STANDING));
        return claims.stream().map(sheet::statementOf).toList();
    }

    private Finding checkClaim(Statement statement, ValidInputs setup, Checker checker) {
        ClaimLaw law = (ClaimLaw) statement.law();
        try {
            law.require(Lines.Kind.EQUATION);
            law.remarks().forEach(this::remark);
            return law.hasUnknowns()
                    ? discover(statement, law, setup, checker)
                    : check(List.of(statement), setup, checker);
        } catch (TextError error) {
            throw text == null
                    ? new Refusal("In the claim " + Refusal.quote(statement.title()) + ". " + error.getMessage(), error)
                    : error;
        }
    }

    /** The coefficients are found for one σ, and then checked for every μ. */
    private Finding discover(Statement statement, ClaimLaw law, ValidInputs setup, Checker checker) {
        Boundary boundary = setup.boundary();
        Optional<Case> found = law.firstCase(boundary, index -> i == null || law.concerns(index, i));
        if (found.isEmpty()) {
            return Finding.discovered(
                    statement,
                    Tally.notApplicable("no case meets it at σ = [" + boundary.sigma() + "]."),
                    Optional.empty());
        }
        Case at = found.get();
        if (all || law.indices(boundary).size() > 1) {
            remark("Coefficients may depend on σ, so they are found for σ = [" + boundary.sigma() + "]"
                    + (at.index().values().isEmpty() ? "" : " and " + law.describe(at.index())) + " only.");
        }
        Optional<Discovery.Relation> relation = Discovery.find(law, at, setup.parameters(), keep.names());
        if (everyLength && relation.isPresent()) {
            Statement solved = statement.with(relation.get().law());
            return finding(
                            solved,
                            EveryLength.check(
                                    solved, Optional.of(boundary.sigma()), at.index()::equals, setup.calculator()),
                            Optional.empty(),
                            checker)
                    .forEveryL(Optional.of(relation));
        }
        Tally tally = relation.map(each -> checker.everyMu(statement.with(each.law()), boundary, at.index()::equals))
                .orElseGet(() ->
                        Tally.without(Verdict.FAILS, (long) Boundary.countMu(boundary.n(), boundary.columns()), ""));
        if (json) {
            remark(relation.map(Discovery.Relation::sentence).orElse(Discovery.NONE));
        }
        return Finding.discovered(statement, tally, Optional.of(relation));
    }

    private void requireGenerator(int asked, List<Statement> statements, Boundary size) {
        int n = size.n();
        int last = statements.stream()
                .mapToInt(statement -> statement.law().lastGenerator(n))
                .max()
                .orElse(n);
        if (asked < 1 || asked > last) {
            throw new Refusal("--i must be from 1 to " + last + " here, and it is " + asked + ".");
        }
        Law law = statements.get(0).law();
        if (statements.size() == 1 && !law.isLocal() && law.indices(size).equals(List.of(Case.Index.NONE))) {
            remark("--i has no effect: " + statements.get(0).reference() + " has one case for each boundary.");
        }
    }

    private Finding check(List<Statement> family, ValidInputs setup, Checker checker) {
        Tally tally = Tally.NONE;
        List<Map.Entry<Statement, Case>> cases = new ArrayList<>();
        for (Statement statement : family) {
            Law law = statement.law();
            Predicate<Case.Index> wanted = index -> i == null || law.concerns(index, i);
            if (everyLength) {
                tally = tally.plus(EveryLength.check(
                        statement,
                        Optional.of(setup.boundary().sigma()).filter(any -> hasSigma()),
                        wanted,
                        setup.calculator()));
                continue;
            }
            List<Case.Index> indices =
                    law.indices(setup.boundary()).stream().filter(wanted).toList();
            if (all || !hasMu() || law.isLocal() || (indices.isEmpty() && law.hasFixedIndices())) {
                tally = tally.plus(checker.sweep(statement, setup.boundary(), wanted));
                continue;
            }
            for (Case.Index index : indices) {
                Case at = new Case(setup.boundary(), index, List.of());
                Optional<Law.Unmet> unmet = law.unmet(at);
                tally = tally.plus(
                        unmet.map(each -> Tally.notApplicable(each.reason())).orElse(Tally.NONE));
                if (unmet.isEmpty()) {
                    cases.add(Map.entry(statement, at));
                }
            }
        }
        Optional<Comparison.Sides> sides = Optional.empty();
        for (Map.Entry<Statement, Case> each : cases) {
            Checker.Shown shown = cases.size() == 1
                    ? checker.show(each.getKey(), each.getValue())
                    : new Checker.Shown(checker.check(each.getKey(), each.getValue()), Optional.empty());
            tally = tally.plus(shown.tally());
            sides = shown.sides();
        }
        Finding finding = finding(family.get(0), tally, sides, checker);
        return everyLength ? finding.forEveryL(Optional.empty()) : finding;
    }

    private static Finding finding(
            Statement statement, Tally tally, Optional<Comparison.Sides> sides, Checker checker) {
        Optional<Tally.Failure> first = tally.first();
        Lazy<Optional<Comparison.Sides>> worst = new Lazy<>(() -> first.flatMap(
                failure -> checker.show(failure.statement(), failure.at()).sides()));
        return new Finding(statement, tally, sides, worst, checker.disproof(tally), Optional.empty(), false);
    }
}
