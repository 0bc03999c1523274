package dev.cocomo.cli.input;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Makes the library's complaints name the flag that was typed. */
public final class Flags {
    private Flags() {}

    /** Puts every problem under one flag. */
    public static <T> T under(String flag, Supplier<T> work) {
        return renamed(field -> flag, work);
    }

    /** Gives each problem's field the name of its flag, where it has one. */
    public static <T> T named(Map<String, String> flagsByField, Supplier<T> work) {
        return renamed(field -> flagsByField.getOrDefault(field, field), work);
    }

    private static <T> T renamed(UnaryOperator<String> name, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> new Problem(name.apply(problem.field()), problem.message()))
                    .distinct()
                    .toList());
        }
    }
}
