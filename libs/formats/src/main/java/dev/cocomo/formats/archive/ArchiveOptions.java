package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.SheetOptions;
import dev.cocomo.formats.sheet.SizeUnit;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Parameters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Overrides for what the reader would otherwise work out from a table. Null leaves a choice to the reader. A column
 * is given by its heading, or as {@code none}.
 *
 * @param hoursPerPersonMonth the length of the file's person-month
 * @param language one of Jones's table or QSM's, to convert function points with
 * @param slocPerFunctionPoint lines per point, whether the file counts function, COSMIC or use-case points
 * @param tagColumns columns to keep as tags whatever their headings suggest
 */
public record ArchiveOptions(
        TableOptions table,
        SheetOptions sheet,
        @Nullable String nameColumn,
        @Nullable String sizeColumn,
        @Nullable SizeUnit sizeUnit,
        @Nullable String effortColumn,
        @Nullable EffortUnit effortUnit,
        @Nullable String scheduleColumn,
        @Nullable ScheduleUnit scheduleUnit,
        @Nullable String dateColumn,
        @Nullable Double hoursPerPersonMonth,
        @Nullable String language,
        @Nullable Double slocPerFunctionPoint,
        @Nullable RatingNumbers ratingNumbers,
        @Nullable DriverSet drivers,
        List<String> tagColumns) {

    /** The names of the options, as query parameters spell them. */
    public static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            "nameColumn",
                            "sizeColumn",
                            "sizeUnit",
                            "effortColumn",
                            "effortUnit",
                            "scheduleColumn",
                            "scheduleUnit",
                            "dateColumn",
                            "hoursPerPersonMonth",
                            "language",
                            "slocPerFunctionPoint",
                            "ratingNumbers",
                            "drivers",
                            "tagColumns"),
                    Stream.concat(TableOptions.NAMES.stream(), SheetOptions.NAMES.stream()))
            .toList();

    /** Works everything out from the file. */
    public static final ArchiveOptions DETECT = from(Map.of());

    /** Whose drivers and multiplier values a table holds. */
    public enum DriverSet {
        COCOMO_81,
        COCOMO_II
    }

    public ArchiveOptions {
        Checks checks = new Checks();
        if (hoursPerPersonMonth != null) {
            checks.between("hoursPerPersonMonth", hoursPerPersonMonth, 1, Parameters.MOST_HOURS);
        }
        if (slocPerFunctionPoint != null) {
            checks.positive("slocPerFunctionPoint", slocPerFunctionPoint, 1e5);
        }
        checks.done();
        tagColumns = List.copyOf(tagColumns);
    }

    /** Options by name, such as the parameters of a request. An empty value is no value; an unknown name is an error. */
    public static ArchiveOptions from(Map<String, String> given) {
        return from(given, TableOptions.from(given::get));
    }

    /** As {@link #from(Map)}, with the options of the table reader given apart. */
    public static ArchiveOptions from(Map<String, String> given, TableOptions table) {
        Checks checks = new Checks();
        given.keySet().stream()
                .filter(name -> !NAMES.contains(name))
                .forEach(name -> checks.fail(name, "unknown option" + Spelling.didYouMean(name, NAMES)));
        checks.done();
        Map<String, String> values = new HashMap<>(given);
        values.values().removeIf(String::isEmpty);
        return new ArchiveOptions(
                table,
                SheetOptions.from(values::get),
                values.get("nameColumn"),
                values.get("sizeColumn"),
                constant(values, "sizeUnit", SizeUnit.class),
                values.get("effortColumn"),
                constant(values, "effortUnit", EffortUnit.class),
                values.get("scheduleColumn"),
                constant(values, "scheduleUnit", ScheduleUnit.class),
                values.get("dateColumn"),
                number(values, "hoursPerPersonMonth"),
                values.get("language"),
                number(values, "slocPerFunctionPoint"),
                constant(values, "ratingNumbers", RatingNumbers.class),
                constant(values, "drivers", DriverSet.class),
                Arrays.stream(values.getOrDefault("tagColumns", "").split(","))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    private static <E extends Enum<E>> @Nullable E constant(Map<String, String> values, String name, Class<E> type) {
        String text = values.get(name);
        try {
            return text == null ? null : Words.constant(type, text);
        } catch (InvalidInputException e) {
            throw e.under(name);
        }
    }

    private static @Nullable Double number(Map<String, String> values, String name) {
        String text = values.get(name);
        try {
            return text == null ? null : Double.valueOf(text);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(name, "must be a number, not " + Excerpt.of(text));
        }
    }
}
