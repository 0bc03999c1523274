package dev.cocomo.estimation.files;

import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.table.TableOptions;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that override what is detected in a file. */
record FileOptions(
        @RestQuery @Parameter(description = "For a project that its file does not name") @Nullable
        String name,

        @RestQuery @Parameter(description = "Count only these languages of a report: Java,Kotlin") @Nullable
        String languages,

        @RestQuery @Parameter(description = "Leave these languages of a report out") @Nullable
        String excludeLanguages,

        @RestQuery @Parameter(description = "Such as windows-1251") @Nullable
        String encoding,

        @RestQuery @Parameter(description = "A character, or tab") @Nullable
        String separator,

        @RestQuery @Parameter(description = "point or comma") @Nullable
        String decimalMark,

        @RestQuery @Parameter(description = "dmy or mdy") @Nullable
        String dateOrder,

        @RestQuery @Parameter(description = "A worksheet's name or number") @Nullable
        String sheet) {

    ReadOptions toReadOptions() {
        return new ReadOptions(
                name == null || name.isBlank() ? ReadOptions.DEFAULT_NAME : name,
                new TableOptions(encoding, separator, decimalMark, dateOrder, sheet),
                LanguageFilter.of(languages, excludeLanguages));
    }
}
