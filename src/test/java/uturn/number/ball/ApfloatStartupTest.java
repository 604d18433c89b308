package uturn.number.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import uturn.number.exact.Rational;

/** A class is initialized once only, so each test has a class loader of its own. */
class ApfloatStartupTest {
    /** Uses every function, and numbers long enough for each of apfloat's ways to multiply. */
    public static final class Work implements Supplier<String> {
        @Override
        public String get() {
            Ball pi = Ball.pi(30);
            Ball third = Ball.of(Rational.of(1, 3), 30_000);
            ComplexBall z = new ComplexBall(pi, third.multiply(third, 30_000));
            return new CertifiedValue(z.sqrt(30).log(30).sin(30).exp(30).inverse(30), false, 15).decimalText();
        }
    }

    @AfterEach
    void clearTheInterrupt() {
        Thread.interrupted();
    }

    @Test
    void startingOnACancelledThreadSucceedsAndLeavesItCancelled() throws Exception {
        try (Fresh loader = new Fresh(false)) {
            Thread.currentThread().interrupt();
            Class.forName(Ball.class.getName(), true, loader);
            assertThat(Thread.currentThread().isInterrupted()).isTrue();
            assertThatThrownBy(loader.work()::get).isInstanceOf(RuntimeException.class);
            Thread.interrupted();
            assertThat(loader.work().get()).isEqualTo(new Work().get());
        }
    }

    @Test
    void aCancelJustBeforeAnyClassIsLoadedDoesNoLastingHarm() throws Exception {
        try (Fresh loader = new Fresh(true)) {
            Object result = null;
            int cancels = 0;
            while (result == null && cancels < 500) {
                Thread.interrupted();
                try {
                    result = loader.work().get();
                } catch (RuntimeException cancelled) {
                    cancels++;
                }
            }
            Thread.interrupted();
            assertThat(result).isEqualTo(new Work().get());
            assertThat(cancels).isGreaterThan(5);
        }
    }

    /** Loads the program and apfloat anew. If {@code cancelling}, it interrupts its maker at every new class. */
    private static final class Fresh extends URLClassLoader {
        private final Thread worker = Thread.currentThread();
        private final boolean cancelling;

        Fresh(boolean cancelling) {
            super(
                    Stream.of(Work.class, Ball.class, Apfloat.class)
                            .map(type ->
                                    type.getProtectionDomain().getCodeSource().getLocation())
                            .toArray(URL[]::new),
                    ClassLoader.getPlatformClassLoader());
            this.cancelling = cancelling;
        }

        Supplier<?> work() throws ReflectiveOperationException {
            return (Supplier<?>)
                    loadClass(Work.class.getName()).getConstructor().newInstance();
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (cancelling) {
                worker.interrupt();
            }
            return super.findClass(name);
        }
    }
}
