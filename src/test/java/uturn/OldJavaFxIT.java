package uturn;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A Java 17 may have JavaFX 17 built in, which hides the jar's. So the program may use nothing that came later. */
class OldJavaFxIT {
    /** Maven copies it there. */
    static final File FOLDER = new File("target/javafx-oldest");

    /** Only a newer JavaFX calls the method that uses this. */
    private static final String NEVER_REACHED =
            "com.sun.glass.ui.Application$EventHandler.handlePreferencesChanged(java.util.Map)";

    @Test
    void everyClassMethodAndFieldInUseIsInJavaFx17() throws IOException {
        List<URL> path = new ArrayList<>();
        for (File jar : FOLDER.listFiles()) {
            path.add(jar.toURI().toURL());
        }
        // The program and its other libraries follow, for what their classes inherit from JavaFX.
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (!new File(entry).getName().startsWith("javafx-")) {
                path.add(new File(entry).toURI().toURL());
            }
        }
        JavaClasses program = new ClassFileImporter().importPath("target/classes");
        try (URLClassLoader old = new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThat(program.stream()
                            .filter(type -> type.getPackageName().startsWith("uturn.ui"))
                            .flatMap(type -> type.getAccessesFromSelf().stream())
                            .map(JavaAccess::getTarget)
                            .filter(target -> !target.getOwner().isArray()
                                    && !target.getOwner().getName().startsWith("java."))
                            .filter(target -> !exists(target, old))
                            .map(AccessTarget::getFullName)
                            .distinct())
                    .containsExactly(NEVER_REACHED);
        }
    }

    private static boolean exists(AccessTarget target, ClassLoader loader) {
        try {
            return withAncestors(Class.forName(target.getOwner().getName(), false, loader))
                    .anyMatch(type -> declares(type, target));
        } catch (ClassNotFoundException | LinkageError missing) {
            return false;
        }
    }

    private static Stream<Class<?>> withAncestors(Class<?> type) {
        return Stream.concat(
                Stream.of(type, Object.class),
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .flatMap(OldJavaFxIT::withAncestors));
    }

    private static boolean declares(Class<?> type, AccessTarget target) {
        if (!(target instanceof AccessTarget.CodeUnitAccessTarget call)) {
            return Stream.of(type.getDeclaredFields())
                    .anyMatch(field -> field.getName().equals(target.getName()));
        }
        Stream<? extends Executable> candidates = call.getName().equals("<init>")
                ? Stream.of(type.getDeclaredConstructors())
                : Stream.of(type.getDeclaredMethods())
                        .filter(method -> method.getName().equals(call.getName())
                                && method.getReturnType()
                                        .getName()
                                        .equals(call.getRawReturnType().getName()));
        List<String> wanted =
                call.getRawParameterTypes().stream().map(JavaClass::getName).toList();
        return candidates.anyMatch(each ->
                Stream.of(each.getParameterTypes()).map(Class::getName).toList().equals(wanted));
    }
}
