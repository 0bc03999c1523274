package dev.cocomo.formats.sheet;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How far a file could be read. A table is shown even when reading ends in a question, so that it can be answered.
 *
 * @param sheet absent unless the file is a table whose columns can be given roles
 * @param content absent if there are problems
 */
public record Preview<T>(
        @Nullable SheetView sheet, @Nullable T content, List<Problem> problems) {

    /**
     * @param reader reads the file, and hands over its sheet as soon as it has one
     * @param unused the role of the columns that the reader does not take
     */
    public static <T> Preview<T> of(Function<Consumer<Sheet>, T> reader, String unused) {
        List<Sheet> sheets = new ArrayList<>();
        try {
            T content = reader.apply(sheets::add);
            return new Preview<>(sheets.isEmpty() ? null : sheets.get(0).view(unused), content, List.of());
        } catch (InvalidInputException e) {
            return new Preview<>(sheets.isEmpty() ? null : sheets.get(0).view(""), null, e.problems());
        }
    }
}
