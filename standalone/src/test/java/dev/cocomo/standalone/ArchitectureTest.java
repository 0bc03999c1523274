package dev.cocomo.standalone;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.cocomo.kit.event.Publisher;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import jakarta.ws.rs.Path;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] SERVICES = {
        "dev.cocomo.estimation..", "dev.cocomo.calibration..", "dev.cocomo.maintenance..", "dev.cocomo.portfolio.."
    };
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.cocomo");
    private static final DescribedPredicate<JavaClass> TRANSPORTS = DescribedPredicate.describe(
            "are resources, pages or consumers",
            type -> type.isAnnotatedWith(Path.class)
                    || type.getMethods().stream().anyMatch(method -> method.isAnnotatedWith(Incoming.class)));

    @Test
    void servicesKnowNothingOfEachOther() {
        slices().matching("dev.cocomo.(*)..")
                .that(DescribedPredicate.describe(
                        "are services",
                        slice -> List.of(SERVICES).contains("dev.cocomo." + slice.getNamePart(1) + "..")))
                .should()
                .notDependOnEachOther()
                .check(CODE);
    }

    @Test
    void servicesMakeNoHttpCallsAndCannotTellWhatTheyRunOn() {
        noClasses()
                .that()
                .resideInAnyPackage(SERVICES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.net.http..", "jakarta.ws.rs.client..", "dev.cocomo.embedded..", "com.mongodb..")
                .check(CODE);
    }

    @Test
    void theModelNeedsNoFrameworkClockOrFiles() {
        classes()
                .that()
                .resideInAPackage("dev.cocomo.model..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.cocomo.model..", "java..", "org.jspecify..", "org.hipparchus..", "org.ejml..", "")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("dev.cocomo.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Clock.class)
                .orShould()
                .callMethodWhere(DescribedPredicate.describe(
                        "the time is read", call -> call.getName().matches("now|currentTimeMillis|nanoTime")))
                .check(CODE);
    }

    @Test
    void resourcesPagesAndConsumersLeaveStorageAndPublishingToOthers() {
        noClasses()
                .that(TRANSPORTS)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Store.class, Documents.class, Publisher.class)
                .check(CODE);
    }

    @Test
    void packagesAreNamedAfterFeatures() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..utils..", "..impl..")
                .check(CODE);
    }
}
