package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An effort multiplier of the user's own, such as AI assistance. It applies to every module. No value has a default,
 * because COCOMO II was not calibrated with any.
 *
 * @param factor the time that the touched work takes with it, over the time without; under 1 is faster
 * @param sharePercent how much of the effort it touches
 * @param source where the factor comes from
 * @param sourceDate when that was measured or published
 */
public record CustomDriver(
        String name,
        Amount factor,
        Amount sharePercent,
        String source,
        @Nullable LocalDate sourceDate) {

    public static final int MOST = 20;

    private static final int LONGEST_SOURCE = 2000;

    /** Explanations and comparisons list every kind of driver by name, in one list. */
    private static final Set<String> TAKEN = Stream.of(
                    Stream.of(Driver.values()), Stream.of(ScaleFactor.values()), Stream.of("PROD"))
            .flatMap(names -> names.map(Object::toString))
            .collect(Collectors.toUnmodifiableSet());

    public CustomDriver {
        name = name.strip();
        Checks checks = new Checks()
                .name("name", name)
                .that(!TAKEN.contains(name.toUpperCase(Locale.ROOT)), "name", "is that of one of the model's drivers")
                .that(!source.isBlank(), "source", "must say where the factor comes from")
                .text("source", source, LONGEST_SOURCE)
                .date("sourceDate", sourceDate);
        factor.check(checks, "factor", 0.01, 20);
        sharePercent.check(checks, "sharePercent", 0, 100);
        checks.done();
    }

    /** {@code 1 - s + s x factor}: the rest of the effort stays as it is. */
    public static double multiplier(double factor, double sharePercent) {
        return 1 + sharePercent / 100 * (factor - 1);
    }

    /** At the likely factor and share. */
    public double multiplier() {
        return multiplier(factor.likely(), sharePercent.likely());
    }

    /** The least and the most that the two ranges allow, around the likely multiplier. */
    public Amount multiplierRange() {
        double least = multiplier(factor.low(), factor.low() < 1 ? sharePercent.high() : sharePercent.low());
        double most = multiplier(factor.high(), factor.high() > 1 ? sharePercent.high() : sharePercent.low());
        return new Amount(least, multiplier(), most);
    }

    /** The likely multipliers together; 1 for none. */
    public static double product(List<CustomDriver> drivers) {
        double product = 1;
        for (int i = 0; i < drivers.size(); i++) {
            product *= drivers.get(i).multiplier();
        }
        return product;
    }
}
