package org.moveover.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.time.InstantSource;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.moveover");

    @Test
    void modulesUseOnlyWhatIsBelowThem() {
        var modules = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String module : "j2735 zone safety platform vehicle gateway portal simulator cli".split(" ", -1)) {
            modules = modules.layer(module).definedBy("org.moveover." + module + "..");
        }
        modules.whereLayer("j2735")
                .mayNotAccessAnyLayer()
                .whereLayer("zone")
                .mayOnlyAccessLayers("j2735")
                .whereLayer("safety")
                .mayOnlyAccessLayers("j2735", "zone")
                .whereLayer("platform")
                .mayOnlyAccessLayers("j2735", "zone")
                .whereLayer("portal")
                .mayOnlyAccessLayers("j2735", "zone")
                .whereLayer("vehicle")
                .mayOnlyAccessLayers("j2735", "zone", "safety", "platform")
                .whereLayer("gateway")
                .mayOnlyAccessLayers("j2735", "zone", "safety", "platform")
                .whereLayer("simulator")
                .mayOnlyAccessLayers("j2735", "zone", "safety", "platform", "vehicle", "gateway")
                .check(PRODUCT);
    }

    @Test
    void springAndVaadinLiveInThePortalAlone() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.moveover.portal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "com.vaadin..", "org.hibernate..", "jakarta..")
                .check(PRODUCT);
    }

    @Test
    void warningRulesHaveNoInputOutputClockOrThread() {
        noClasses()
                .that()
                .resideInAPackage("org.moveover.safety..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.io..", "java.nio.file..", "java.nio.channels..", "java.net..", "java.util.concurrent..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class, System.class, Clock.class, InstantSource.class)
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "the time is read",
                        call -> call.getName().equals("now")
                                && call.getTargetOwner().getPackageName().equals("java.time")))
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.moveover.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
