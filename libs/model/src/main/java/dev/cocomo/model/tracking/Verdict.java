package dev.cocomo.model.tracking;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.tracking.Progress.Health;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A project's health, and the reason for it in a sentence. */
record Verdict(Health health, String reason) {
    private static final double AMBER_OVERRUN = 0.10;
    private static final double RED_OVERRUN = 0.25;

    /** A forecast of effort or duration against its plan. */
    record Measure(String name, String unit, double forecast, double planned) {
        double overrun() {
            return forecast / planned - 1;
        }

        String told(String plan) {
            return name + " of " + tenths(forecast) + " " + unit + " is " + Math.round(overrun() * 100) + "% over "
                    + plan + "'s " + tenths(planned);
        }
    }

    /** {@code plan} names what the measures are against. Nothing if there is nothing to judge by. */
    static Optional<Verdict> of(List<Measure> measures, String plan, @Nullable LocalDate stalledSince) {
        if (stalledSince != null) {
            return Optional.of(
                    new Verdict(Health.RED, "Stalled: nothing has been finished since " + stalledSince + "."));
        }
        if (measures.isEmpty()) {
            return Optional.empty();
        }
        List<Measure> over = measures.stream()
                .filter(measure -> measure.overrun() > AMBER_OVERRUN)
                .sorted(Comparator.comparingDouble(Measure::overrun).reversed())
                .toList();
        if (over.isEmpty()) {
            String names = measures.stream().map(Measure::name).collect(Collectors.joining(" and "));
            return Optional.of(new Verdict(
                    Health.GREEN,
                    "The forecast " + names + (measures.size() == 1 ? " is" : " are") + " at most 10% over " + plan
                            + "."));
        }
        return Optional.of(new Verdict(
                over.get(0).overrun() > RED_OVERRUN ? Health.RED : Health.AMBER,
                over.stream()
                        .map(measure -> measure.told(plan))
                        .collect(Collectors.joining(", and the ", "The forecast ", "."))));
    }

    private static String tenths(double value) {
        return Words.number(Math.rint(value * 10) / 10);
    }
}
