package dev.cocomo.standalone;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noCodeUnits;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.kit.event.Publisher;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.PathMatcher;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

class ArchitectureTest {
    private static final String[] SERVICES = {
        "dev.cocomo.estimation..", "dev.cocomo.calibration..", "dev.cocomo.maintenance..", "dev.cocomo.portfolio.."
    };
    private static final PathMatcher SOURCES = FileSystems.getDefault().getPathMatcher("glob:**/src/main/java/**.java");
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
    void aClientCanUseTheEventsAndFormatsWithoutAFramework() {
        classes()
                .that()
                .resideInAPackage("dev.cocomo.events..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.cocomo.events..", "dev.cocomo.model..", "java..", "org.jspecify..", "")
                .check(CODE);
        noClasses()
                .that()
                .resideInAPackage("dev.cocomo.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.cocomo.kit..", "io.quarkus..", "jakarta..")
                .check(CODE);
    }

    @Test
    void theLauncherKnowsWhichCommandsNeedTheLargeApplication() throws IOException {
        List<String> names = Main.COMMANDS.stream()
                .map(command -> command.getAnnotation(Command.class).name())
                .toList();

        assertThat(Files.readString(Samples.inRepository("cocomo")))
                .contains(String.join(" | ", names) + ") jar=$large");
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("dev.cocomo.(**)").should().beFreeOfCycles().check(CODE);
    }

    /** In the sources, since a package-info without annotations leaves no class behind. */
    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (var files = Files.find(Samples.inRepository(""), 12, (path, attributes) -> SOURCES.matches(path))) {
            assertThat(files.map(file -> file.resolveSibling("package-info.java"))
                            .distinct())
                    .isNotEmpty()
                    .allSatisfy(info -> assertThat(info).exists());
        }
    }

    @Test
    void estimationsFeaturesHideTheirStores() {
        classes()
                .that()
                .resideInAPackage("dev.cocomo.estimation..")
                .and()
                .haveSimpleNameEndingWith("Store")
                .should()
                .bePackagePrivate()
                .check(CODE);
        noCodeUnits()
                .that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(SERVICES)
                .and()
                .arePublic()
                .should()
                .haveRawReturnType(Documents.class)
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
