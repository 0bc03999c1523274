package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.RowChoice;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a sheet's owner says about its layout.
 *
 * @param columns each as {@code HEADING=ROLE} or {@code HEADING=ROLE:UNIT}, where {@code #3} is the third column
 */
public record SheetOptions(RowChoice rows, List<String> columns) {
    /** The names of the options, as query parameters spell them. */
    public static final List<String> NAMES = List.of("headerRow", "skipRows", "columns");

    public static final SheetOptions DETECT = new SheetOptions(RowChoice.DETECT, List.of());

    /** Options from a source of named values, such as the parameters of a request. */
    public static SheetOptions from(Function<String, @Nullable String> values) {
        List<String> columns = new ArrayList<>();
        StringBuilder choice = new StringBuilder();
        // A comma ends a choice only after its role, so that a heading may hold one.
        for (String part :
                Objects.requireNonNullElse(values.apply("columns"), "").split(",")) {
            choice.append(part);
            if (part.contains("=")) {
                columns.add(choice.toString().strip());
                choice.setLength(0);
            }
        }
        if (!choice.toString().isBlank()) {
            throw new InvalidInputException(
                    "columns", "must be like Size=size:ksloc,Owner=ignore, not " + Excerpt.of(choice.toString()));
        }
        return new SheetOptions(RowChoice.of(values.apply("headerRow"), values.apply("skipRows")), columns);
    }
}
