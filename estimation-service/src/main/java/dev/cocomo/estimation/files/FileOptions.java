package dev.cocomo.estimation.files;

import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.table.TableOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        String sheet,

        @RestQuery @Parameter(description = "A table's header: 3, 3-4 for two rows, or none") @Nullable
        String headerRow,

        @RestQuery @Parameter(description = "Rows of a table to leave out: 7,12-15 or 20-") @Nullable
        String skipRows,

        @RestQuery @Parameter(description = "Roles and units of a table's columns: Size=size:ksloc,Owner=ignore")
        List<String> columns,

        @RestQuery
        @Parameter(description = "Converts the function points of a table's rows that name no language")
        @Nullable
        String language,

        @RestQuery @Parameter(description = "Converts all function points of a table") @Nullable
        String slocPerFunctionPoint) {

    ReadOptions toReadOptions() {
        Map<String, @Nullable String> values = new HashMap<>();
        values.put("name", name);
        values.put("languages", languages);
        values.put("excludeLanguages", excludeLanguages);
        values.put("headerRow", headerRow);
        values.put("skipRows", skipRows);
        values.put("columns", String.join(",", columns));
        values.put("language", language);
        values.put("slocPerFunctionPoint", slocPerFunctionPoint);
        return ReadOptions.from(values::get, new TableOptions(encoding, separator, decimalMark, dateOrder, sheet));
    }
}
