package dev.cocomo.model.analogy;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One number for each scale factor and cost driver. As a map, which is how files hold it, it goes by name and leaves
 * out the zeros; inside it is an array in the order of {@link #KEYS}, so that comparing projects needs no look-ups.
 */
public final class DriverValues extends AbstractMap<String, Double> {

    /** The scale factors, then the drivers of both stages. */
    public static final List<Rated> KEYS = Stream.<Rated>concat(
                    Stream.of(ScaleFactor.values()), Stream.of(Driver.values()))
            .toList();

    private static final List<String> NAMES = KEYS.stream().map(Rated::name).toList();
    private static final double LARGEST = 1000;

    final double[] numbers;

    private DriverValues(double[] numbers) {
        this.numbers = numbers;
    }

    public static DriverValues of(double[] numbers) {
        if (numbers.length != KEYS.size()) {
            throw new IllegalArgumentException("Expected " + KEYS.size() + " numbers, not " + numbers.length);
        }
        return new DriverValues(numbers.clone());
    }

    /** Costs nothing when the map is one of these already. */
    static DriverValues of(String field, Map<String, Double> byName) {
        if (byName instanceof DriverValues ready) {
            return ready;
        }
        double[] numbers = new double[KEYS.size()];
        byName.forEach((name, value) -> {
            if (!NAMES.contains(name)) {
                throw new InvalidInputException(
                        field + "." + name, "is not a driver or scale factor" + Spelling.didYouMean(name, NAMES));
            }
            if (!(Math.abs(value) <= LARGEST)) {
                throw new InvalidInputException(field + "." + name, "must be between -1000 and 1000");
            }
            numbers[NAMES.indexOf(name)] = value;
        });
        return new DriverValues(numbers);
    }

    public double[] toArray() {
        return numbers.clone();
    }

    @Override
    public Set<Map.Entry<String, Double>> entrySet() {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int k = 0; k < numbers.length; k++) {
            if (numbers[k] != 0) {
                byName.put(NAMES.get(k), numbers[k]);
            }
        }
        return Collections.unmodifiableMap(byName).entrySet();
    }
}
