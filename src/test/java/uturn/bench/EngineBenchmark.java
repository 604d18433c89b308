package uturn.bench;

import java.math.BigInteger;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import uturn.Fixtures;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.solver.Curve;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.engine.states.Listing;
import uturn.identity.check.Checker;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Rational;
import uturn.number.input.TypedNumber;
import uturn.number.symbolic.FactoredFormula;
import uturn.worksheet.input.ValidInputs;

/** The warm figures of docs/performance.md. Every case starts from a fresh calculator, so no weight is cached. */
@org.openjdk.jmh.annotations.State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx2g", "-Djava.awt.headless=true"})
public class EngineBenchmark {
    private final ValidInputs b1 = reference("B1");
    private final ValidInputs b2 = reference("B2");
    private final ValidInputs b3 = reference("B3");
    private final ValidInputs b4 = reference("B4");
    private final Solver knownB1 = new Solver(b1.boundary());
    private final Solver knownB2 = new Solver(b2.boundary());
    private final Random random = new Random(1);

    @Benchmark
    public CertifiedValue b1NewBoundary() {
        return f(b1, Method.AUTO);
    }

    @Benchmark
    public CertifiedValue b1Enumerate() {
        return f(b1, Method.ENUMERATE);
    }

    @Benchmark
    public CertifiedValue b1NewParameter() {
        Parameters moved = b1.parameters().with("x1", TypedNumber.of(Rational.of(1 + random.nextInt(9), 23)));
        return knownB1.partition(new Calculator(moved, 30, false), Method.AUTO).f();
    }

    @Benchmark
    public CertifiedValue b2NewBoundary() {
        return f(b2, Method.AUTO);
    }

    @Benchmark
    public CertifiedValue b2NewBoundaryByGraph() {
        return f(b2, Method.LATTICE);
    }

    @Benchmark
    public Object b2KthState() {
        return knownB2.graph()
                .state(BigInteger.valueOf(
                        1 + random.nextLong(knownB2.graph().count().longValue())));
    }

    @Benchmark
    public Object b2Heaviest100() {
        return new Listing(knownB2.graph(), b2.calculator(), true)
                .entries(BigInteger.ZERO, 100)
                .toList();
    }

    @Benchmark
    public Object b2Preview() {
        return knownB2.estimate(b2.calculator(), 9).orElseThrow();
    }

    @Benchmark
    public Curve b2CoarsePlot() {
        return Curve.of(knownB2::sum, b2.parameters(), "x1", 0, 1, Curve.COARSE);
    }

    @Benchmark
    public Curve b2FinePlot() {
        return Curve.of(knownB2::sum, b2.parameters(), "x1", 0, 1, Curve.FINE);
    }

    @Benchmark
    public CertifiedValue b3Exact() {
        return f(b3, Method.AUTO);
    }

    @Benchmark
    public String b4ThirtyDigits() {
        return f(b4, Method.AUTO).re(30).toString();
    }

    @Benchmark
    public void sweepN3L3(Blackhole sink) {
        Checker checker = new Checker(Fixtures.standard(3), false);
        PaperStatements.ALL.stream()
                .forEach(statement ->
                        sink.consume(checker.sweep(statement, Fixtures.boundary(3, "1,2,3", "1,1,1"), index -> true)));
    }

    /** The boundary of this size with the most states. */
    @Benchmark
    public FactoredFormula formulaN2L4() {
        return formula(Fixtures.boundary(4, "1,2", "4,3"));
    }

    @Benchmark
    public FactoredFormula formulaN3L2() {
        return formula(Fixtures.boundary(2, "1,2,3", "2,2,1"));
    }

    private static FactoredFormula formula(Boundary boundary) {
        return new SymbolicParameters(Parameters.standard(boundary.n()), Set.of()).partition(new Solver(boundary));
    }

    private static CertifiedValue f(ValidInputs setup, Method method) {
        return new Solver(setup.boundary())
                .partition(setup.calculator(), method)
                .f();
    }

    private static ValidInputs reference(String name) {
        return Fixtures.setup(Fixtures.referenceCase(name));
    }
}
