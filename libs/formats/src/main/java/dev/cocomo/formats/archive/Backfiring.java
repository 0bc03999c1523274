package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.parameters.QsmTable;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Chooses the language, and so the lines per function point, for each row that is sized in function points. */
final class Backfiring {

    private static final String DEFAULT_LANGUAGE = "Third generation";
    private static final Map<String, Double> RATIOS =
            Models.cocomo2000().parameters().ratios(LanguageTable.JONES);

    private final Sheet sheet;
    private final ArchiveOptions options;
    private final Map<String, String> languages = new HashMap<>();
    private boolean noting;

    Backfiring(Sheet sheet, ArchiveOptions options) {
        this.sheet = sheet;
        this.options = options;
        QsmTable.medians().keySet().forEach(language -> languages.put(key(language), language));
        RATIOS.forEach((language, ratio) -> {
            if (ratio > 0) {
                languages.put(key(language), language);
            }
        });
        String chosen = options.language();
        if (chosen != null && !languages.containsKey(key(chosen))) {
            throw new InvalidInputException(
                    "language",
                    "neither Jones's table nor QSM's has " + Excerpt.of(chosen) + "; give slocPerFunctionPoint instead"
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

    /** Until the units are settled, a conversion is only tried out. */
    void beginNoting() {
        noting = true;
    }

    private void note(String note) {
        if (noting) {
            sheet.note(note);
        }
    }

    /** The language to convert by, given the one that a row names. */
    String language(String own) {
        String given = Objects.requireNonNullElse(options.language(), own);
        String language = languages.get(key(given));
        if (language == null) {
            note("Function points with no language that a table knows were converted at 80 lines each,"
                    + " Jones's figure for a third-generation language. The fitted A holds for that ratio only. Options:"
                    + " language, slocPerFunctionPoint.");
            return DEFAULT_LANGUAGE;
        }
        if (options.language() == null) {
            note(
                    "Function points were converted to lines by each row's language, with the Jones table or, where it lacks the language, with QSM's.");
        }
        return language;
    }
}
