package uturn;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import uturn.engine.derive.Derivation;
import uturn.engine.derive.RecursionStep;
import uturn.engine.solver.Recursion;
import uturn.engine.solver.Solver;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "work", "desktop", "number", "model", "engine", "identity", "worksheet", "figure", "export", "ui", "cli");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("uturn");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int k = 0; k < LAYERS.size(); k++) {
            for (String later : LAYERS.subList(k + 1, LAYERS.size())) {
                forbid("uturn." + LAYERS.get(k) + "..", "uturn." + later + "..");
            }
        }
        // The command line draws with the view models, which need no toolkit.
        noClasses()
                .that()
                .resideInAPackage("uturn.cli..")
                .should()
                .dependOnClassesThat(resideInAPackage("uturn.ui..").and(resideOutsideOfPackage("uturn.ui.model..")))
                .check(CLASSES);
    }

    @Test
    void noPackagesDependOnEachOtherInACycle() {
        SlicesRuleDefinition.slices()
                .matching("uturn.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowKnowsJavaFxAndItsModelsNeedNoScreen() {
        noClasses()
                .that()
                .resideOutsideOfPackage("uturn.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
        List.of("scene", "stage", "application", "animation")
                .forEach(toolkit -> forbid("uturn.ui.model..", "javafx." + toolkit + ".."));
    }

    @Test
    void noIdentityIsCheckedByTheRecursion() {
        noClasses()
                .that()
                .resideInAPackage("uturn.identity..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Recursion.class, Solver.class, Derivation.class, RecursionStep.class)
                .check(CLASSES);
    }

    private static void forbid(String user, String used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(CLASSES);
    }
}
