package dev.cocomo.portfolio.levelling;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a levelling may do, and what it must keep to besides the capacity lines.
 *
 * @param budgetByFiscalYear the most that the selected projects may spend in each of these years, with maintenance
 * @param budgetCurrency if left out, the reporting currency, or else the only one that the projects have
 * @param priorities how many times each month of a project's delay counts; 1 for the others
 * @param fixed the projects that must not move
 * @param mayPause whether a project that has begun may be paused
 * @param startsAfter for each project, those that must have finished before it starts
 * @param drop the projects to take as dropped, as in a scenario
 * @param timeLimitSeconds how long to search at most; if left out, as long as a case of this size usually repays
 */
public record LevellingRequest(
        @WhenOmitted("24") int maxDelayMonths,
        Map<String, Double> budgetByFiscalYear,
        @Nullable String budgetCurrency,
        Map<String, Integer> priorities,
        Set<String> fixed,
        @WhenOmitted("true") boolean mayPause,
        Map<String, LocalDate> latestFinish,
        Map<String, Set<String>> startsAfter,
        Set<String> drop,
        @Nullable Integer timeLimitSeconds) {
    private static final int MOST_MONTHS = 240;
    private static final int MOST_ENTRIES = 10_000;
    private static final int HIGHEST_PRIORITY = 1000;
    private static final int MOST_SECONDS = 300;

    public LevellingRequest {
        int links = startsAfter.values().stream().mapToInt(Set::size).sum();
        new Checks()
                .count("budgetByFiscalYear", budgetByFiscalYear.size(), 100)
                .count("priorities", priorities.size(), MOST_ENTRIES)
                .count("latestFinish", latestFinish.size(), MOST_ENTRIES)
                .count("startsAfter", Math.max(links, startsAfter.size()), MOST_ENTRIES)
                .count("fixed", fixed.size(), 10 * MOST_ENTRIES)
                .done();
        Checks checks = new Checks()
                .between("maxDelayMonths", maxDelayMonths, 0, MOST_MONTHS)
                .between("timeLimitSeconds", timeLimitSeconds == null ? 1 : timeLimitSeconds, 1, MOST_SECONDS);
        budgetByFiscalYear.forEach((year, amount) -> checks.between("budgetByFiscalYear." + year, amount, 0, 1e18)
                .that(
                        year.matches("2[01]\\d\\d"),
                        "budgetByFiscalYear." + year,
                        "must be under a year from 2000 to 2199"));
        priorities.forEach((id, priority) -> checks.between("priorities." + id, priority, 1, HIGHEST_PRIORITY));
        latestFinish.forEach((id, date) -> checks.date("latestFinish." + id, date));
        checks.done();
    }

    List<String> predecessorsOf(String id) {
        return startsAfter.getOrDefault(id, Set.of()).stream().sorted().toList();
    }
}
