package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.portfolio.settings.Schedule;
import dev.cocomo.portfolio.settings.Settings;
import java.time.Month;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The settings as inputs. */
public record SettingsForm(Heading heading, Settings settings, long revision) {
    private static final int SPARE_STEPS = 2;

    public record RateInput(String name, String label, String rate) {}

    public record StepInput(String from, String staff, String tag) {}

    /** Every currency that is in use or has a rate. */
    public List<RateInput> rates() {
        return Stream.concat(heading.summary().costByCurrency().keySet().stream(), settings.rates().keySet().stream())
                .distinct()
                .sorted()
                .map(currency -> new RateInput(
                        "rates." + currency,
                        "Rate of " + currency,
                        Formats.exact(settings.rates().get(currency))))
                .toList();
    }

    public List<StepInput> steps() {
        return Stream.concat(
                        settings.capacity().stream()
                                .map(step -> new StepInput(
                                        Objects.toString(step.from(), ""),
                                        Formats.exact(step.staff()),
                                        Objects.toString(step.tag(), ""))),
                        Collections.nCopies(SPARE_STEPS, new StepInput("", "", "")).stream())
                .toList();
    }

    public List<Month> months() {
        return List.of(Month.values());
    }

    public List<Schedule> schedules() {
        return List.of(Schedule.values());
    }
}
