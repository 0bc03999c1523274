package dev.cocomo.kit.limit;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes of all four services, against the limits that docs/security.md states. */
class DeclaredLimitsTest {
    private static final DeclaredLimits LIMITS = new DeclaredLimits(new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .importPackages(
                            "dev.cocomo.estimation",
                            "dev.cocomo.calibration",
                            "dev.cocomo.maintenance",
                            "dev.cocomo.portfolio")
                    .stream()
                    .filter(type -> type.isAnnotatedWith(Path.class))
                    .map(JavaClass::reflect));

    @ParameterizedTest
    @CsvSource(textBlock = """
            POST, /api/v1/project-imports,                         Application/X-NDJSON, PROJECT_LINES
            POST, /api/v1/project-imports,                         text/csv,             FILE
            POST, /api/v1/file-estimates/,                         '',                   FILE
            POST, /api/v1/projects/billing/code-counts,            '',                   FILE
            POST, /api/v1/tracker-connections/jira/resyncs,        '',                   FILE
            POST, /api/v1/maintenance/changes,                     '',                   FILE
            POST, /api/v1/archives/history/imports,                '',                   ARCHIVE
            POST, /calibration/import,                             multipart/form-data,  ARCHIVE
            POST, /api/v1/webhooks/billing-imports,                '',                   WEBHOOK
            POST, /api/v1/events,                                  '',                   EVENTS
            POST, /api/v1/estimates/simulations;a=b,               '',                   COMPUTATION
            POST, /api/v1/projects/billing/simulations,            '',                   COMPUTATION
            GET,  /api/v1/archives/history/file,                   '',                   COMPUTATION
            GET,  /api/v1/projects/billing/exports/estimate.xlsx,  '',                   COMPUTATION
            HEAD, /api/v1/projects/billing/exports/Estimate.XLSX,  '',                   COMPUTATION
            GET,  /api/v1/projects/billing/exports/report.txt,     '',                   ORDINARY
            PUT,  /api/v1/projects/billing-imports,                application/json,     ORDINARY
            GET,  /api/v1/portfolio/projects/billing-imports,      '',                   ORDINARY
            GET,  /projects/simulations,                           '',                   ORDINARY
            """)
    void aRequestHasTheLimitOfItsRouteWhateverThingsAreNamed(String verb, String path, String type, RouteKind kind) {
        assertThat(LIMITS.of(verb, path, type)).isEqualTo(kind);
    }
}
