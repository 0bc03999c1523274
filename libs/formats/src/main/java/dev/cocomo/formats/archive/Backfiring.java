package dev.cocomo.formats.archive;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.FunctionPoints;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Chooses the language, and so the lines per function point, for each row that is sized in function points. */
final class Backfiring {

    private static final String DEFAULT_LANGUAGE = "Third generation";
    private static final Map<String, Double> RATIOS =
            Models.cocomo2000().parameters().ratios(LanguageTable.JONES);

    private final ColumnRoles roles;
    private final ArchiveOptions options;
    private final Optional<Column> column;
    private final Map<String, String> languages = new HashMap<>();

    Backfiring(ColumnRoles roles, ArchiveOptions options) {
        this.roles = roles;
        this.options = options;
        this.column = roles.find(Headings.LANGUAGE);
        RATIOS.forEach((language, ratio) -> {
            if (ratio > 0) {
                languages.put(key(language), language);
            }
        });
        String chosen = options.language();
        if (chosen != null && !languages.containsKey(key(chosen))) {
            throw new InvalidInputException(
                    "language",
                    "the Jones table has no " + Excerpt.of(chosen) + "; give slocPerFunctionPoint instead"
                            + Spelling.didYouMean(chosen, languages.values()));
        }
    }

    /** Unlike a column's key, this keeps C and C++ apart. */
    private static String key(String language) {
        return language.toLowerCase(Locale.ROOT)
                .replace(" ", "")
                .replace(",", "")
                .replace("-", "");
    }

    FunctionPoints functionPoints(Row row, double points) {
        Double ratio = options.slocPerFunctionPoint();
        return ratio == null ? FunctionPoints.of(points, language(row)) : FunctionPoints.of(points, ratio);
    }

    double slocPerPoint(Row row) {
        Double ratio = options.slocPerFunctionPoint();
        return ratio == null ? RATIOS.getOrDefault(language(row), 0.0) : ratio;
    }

    private String language(Row row) {
        String given = Optional.ofNullable(options.language())
                .or(() -> column.map(row::text))
                .orElse("");
        String language = languages.get(key(given));
        if (language == null) {
            roles.assume("Function points with no language that the Jones table knows were converted at 80 lines each,"
                    + " its figure for a third-generation language. The fitted A holds for that ratio only. Options:"
                    + " language, slocPerFunctionPoint.");
            return DEFAULT_LANGUAGE;
        }
        if (options.language() == null) {
            roles.assume("Function points were converted to lines by each row's language, with the Jones table.");
        }
        return language;
    }
}
