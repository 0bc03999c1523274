package dev.cocomo.formats.project;

import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.formats.table.TableOptions;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a reader can be told about a file.
 *
 * @param name for a project whose file does not name it
 */
public record ReadOptions(String name, TableOptions table, LanguageFilter languages) {
    public static final String DEFAULT_NAME = "Imported project";
    public static final ReadOptions DEFAULT =
            new ReadOptions(DEFAULT_NAME, TableOptions.DETECT, LanguageFilter.DEFAULT);

    /** Options from a source of named values, such as the parameters of a request. */
    public static ReadOptions from(Function<String, @Nullable String> values) {
        String name = values.apply("name");
        return new ReadOptions(
                name == null || name.isBlank() ? DEFAULT_NAME : name,
                TableOptions.from(values),
                LanguageFilter.of(values.apply("languages"), values.apply("excludeLanguages")));
    }
}
