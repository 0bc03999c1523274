package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.parameters.FunctionType;
import org.jspecify.annotations.Nullable;

/**
 * One function, to be classified from the data it handles.
 *
 * @param files record types of an ILF or EIF; files referenced by an EI, EO or EQ
 */
public record CountedFunction(@Nullable String name, FunctionType type, int dataElements, int files) {
    public CountedFunction {
        new Checks()
                .text("name", name, Checks.LONGEST_NAME)
                .between("dataElements", dataElements, 1, Size.MOST_ITEMS)
                .between("files", files, 0, Size.MOST_ITEMS)
                .done();
    }

    public Complexity complexity() {
        return switch (type) {
            case ILF, EIF -> Complexity.ofBands(Complexity.band(files, 2, 6), Complexity.band(dataElements, 20, 51));
            case EO, EQ -> Complexity.ofBands(Complexity.band(files, 2, 4), Complexity.band(dataElements, 6, 20));
            case EI -> Complexity.ofBands(Complexity.band(files, 2, 3), Complexity.band(dataElements, 5, 16));
        };
    }
}
