package dev.cocomo.cli.maintain;

import dev.cocomo.cli.input.Figures;
import dev.cocomo.cli.input.LaborRate;
import dev.cocomo.model.input.InvalidInputException;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Lines and rates as {@code estimate} takes them, for flags that were released as plain numbers. */
final class Amounts {
    private Amounts() {}

    static final class Lines implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return read(text, Double::valueOf, typed -> Figures.large("", typed));
        }
    }

    static final class Rate implements ITypeConverter<LaborRate> {
        @Override
        public LaborRate convert(String text) {
            return read(text, LaborRate::new, LaborRate::parse);
        }
    }

    /** A plain number keeps its released meaning, even one such as 9.125 that {@link Figures} finds doubtful. */
    private static <T> T read(String text, DoubleFunction<T> plain, Function<String, T> otherwise) {
        try {
            return plain.apply(Double.parseDouble(text));
        } catch (NumberFormatException notPlain) {
            try {
                return otherwise.apply(text);
            } catch (InvalidInputException e) {
                throw new TypeConversionException(e.problems().get(0).message());
            }
        }
    }
}
