package dev.cocomo.formats.project;

import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.formats.sheet.Conversion;
import dev.cocomo.formats.sheet.SheetOptions;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a reader can be told about a file.
 *
 * @param name for a project whose file does not name it
 * @param language converts the function points of a table's rows that name none
 * @param slocPerFunctionPoint converts all function, COSMIC or use-case points of a table
 */
public record ReadOptions(
        String name,
        TableOptions table,
        LanguageFilter languages,
        SheetOptions sheet,
        @Nullable String language,
        @Nullable Double slocPerFunctionPoint) {
    public static final String DEFAULT_NAME = "Imported project";
    public static final ReadOptions DEFAULT = from(name -> null);

    public ReadOptions {
        if (slocPerFunctionPoint != null) {
            new Checks()
                    .positive("slocPerFunctionPoint", slocPerFunctionPoint, 1e5)
                    .done();
        }
    }

    /** Options from a source of named values, such as the parameters of a request. */
    public static ReadOptions from(Function<String, @Nullable String> values) {
        return from(values, TableOptions.from(values));
    }

    /** As {@link #from(Function)}, with the options of the table reader given apart. */
    public static ReadOptions from(Function<String, @Nullable String> values, TableOptions table) {
        String name = values.apply("name");
        String ratio = values.apply("slocPerFunctionPoint");
        return new ReadOptions(
                name == null || name.isBlank() ? DEFAULT_NAME : name,
                table,
                LanguageFilter.of(values.apply("languages"), values.apply("excludeLanguages")),
                SheetOptions.from(values),
                values.apply("language"),
                ratio == null || ratio.isBlank() ? null : Double.valueOf(ratio(ratio)));
    }

    private static double ratio(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InvalidInputException("slocPerFunctionPoint", "must be a number, not " + Excerpt.of(text));
        }
    }

    Conversion conversion() {
        return new Conversion(slocPerFunctionPoint, own -> own.isEmpty() && language != null ? language.strip() : own);
    }
}
