package dev.cocomo.portfolio.levelling;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.levelling.Levelled;
import dev.cocomo.portfolio.demand.Needs;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.levelling.LevellingResult.LevellingOutcome;
import dev.cocomo.portfolio.levelling.LevellingResult.Overload;
import dev.cocomo.portfolio.levelling.LevellingResult.OverloadCause;
import dev.cocomo.portfolio.levelling.LevellingResult.Overspend;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Judges the delays that were found by adding the portfolio up again with them, and says what came of it. */
record Verdict(List<Row> rows, View view, Rules rules, List<StaffLine> lines, Budget budget) {
    private static final int MOST_CAUSES = 10;
    private static final int MOST_NAMED = 5;

    LevellingOutcome on(Levelled levelled) {
        Map<String, Integer> delays = levelled.delayMonths();
        List<Row> delayed = rows.stream()
                .map(row -> view.delayed(row, delays.getOrDefault(row.id(), 0)))
                .toList();
        Map<StaffLine, List<Overload>> byLine = new LinkedHashMap<>();
        SortedSet<YearMonth> past = new TreeSet<>();
        for (StaffLine line : lines) {
            for (Overload overload : line.overloads(delayed)) {
                if (line.hasGone(overload.month())) {
                    past.add(overload.month());
                } else {
                    byLine.computeIfAbsent(line, key -> new ArrayList<>()).add(overload);
                }
            }
        }
        List<Overload> overloads =
                byLine.values().stream().flatMap(List::stream).toList();
        List<Overspend> overspends = budget.overspends(view.needs(delayed));
        boolean fits = overloads.isEmpty() && overspends.isEmpty();
        Summary summary = new Summary(levelled, overloads, overspends);
        return new LevellingOutcome(
                fits,
                levelled.proved(),
                levelled.interrupted(),
                lines.isEmpty() && !budget.applies() && delays.isEmpty() ? Summary.NO_LIMITS : summary.text(),
                summary.totalDelayMonths(),
                levelled.weightedDelay(),
                levelled.lowerBound(),
                summary.overloadPm(),
                overloads,
                overspends,
                fits ? List.of() : causes(delays, byLine, overspends),
                List.copyOf(past),
                notes(delays, past));
    }

    private List<OverloadCause> causes(
            Map<String, Integer> delays, Map<StaffLine, List<Overload>> byLine, List<Overspend> overspends) {
        List<OverloadCause> causes = new ArrayList<>();
        for (Row row : rows) {
            int delay = delays.getOrDefault(row.id(), 0);
            Needs needs = view.needs(List.of(view.delayed(row, delay)));
            double[] staff = needs.staff(view.thisMonth());
            double effortPm = byLine.entrySet().stream()
                    .filter(line -> line.getKey().serves(row))
                    .flatMap(line -> line.getValue().stream())
                    .mapToInt(overload -> (int) view.thisMonth().until(overload.month(), ChronoUnit.MONTHS))
                    .distinct()
                    .mapToDouble(month -> month < staff.length ? staff[month] : 0)
                    .sum();
            double cost = budget.costIn(overspends, needs);
            if (effortPm > 0 || cost > 0) {
                causes.add(new OverloadCause(
                        row.id(), row.labels().name(), effortPm, cost, rules.whyNotLater(row, delay)));
            }
        }
        return causes.stream()
                .sorted(Comparator.comparingDouble(cause -> -cause.effortPm() - budget.asEffortPm(cause.cost())))
                .limit(MOST_CAUSES)
                .toList();
    }

    private List<String> notes(Map<String, Integer> delays, SortedSet<YearMonth> past) {
        List<String> notes = new ArrayList<>();
        name(notes, "Under way, so paused from today: ", row -> delays.containsKey(row.id()) && view.hasBegun(row));
        name(
                notes,
                "Delayed here from a planned start that has passed, but from today if applied, so follow forecasts: ",
                row -> delays.containsKey(row.id())
                        && !view.hasBegun(row)
                        && view.start(row).isBefore(view.today()));
        if (past.contains(view.thisMonth())) {
            notes.add("The work already done in " + Formats.month(view.thisMonth())
                    + " is over capacity by itself, so that month is left as it is.");
        }
        int gone = past.headSet(view.thisMonth()).size();
        if (gone > 0) {
            notes.add("No delay can help the " + Formats.count(gone, "past month") + " over capacity.");
        }
        budget.yearsGone().forEach(year -> notes.add("Fiscal year " + year + " has ended, so its budget is left out."));
        name(
                notes,
                "Not counted, for want of a start date: ",
                row -> row.startDate() == null && !row.facts().hasEnded());
        if (budget.applies()) {
            name(
                    notes,
                    "Counted as costing nothing, for want of a labour rate: ",
                    row -> View.isScheduled(row)
                            && !row.facts().hasEnded()
                            && row.facts().isUnpriced());
            name(
                    notes,
                    "Cancelled, with spending that is in no fiscal year and so in no budget: ",
                    row -> row.isCancelled() && row.forecastCost() > 0 && !view.hasMonths(row));
        }
        return notes;
    }

    private void name(List<String> notes, String opening, Predicate<Row> concerned) {
        List<Row> found = rows.stream().filter(concerned).toList();
        if (!found.isEmpty()) {
            String rest = found.size() > MOST_NAMED ? " and " + Formats.whole(found.size() - MOST_NAMED) + " more" : "";
            notes.add(found.stream()
                    .limit(MOST_NAMED)
                    .map(row -> row.labels().name())
                    .collect(Collectors.joining(", ", opening, rest + ".")));
        }
    }
}
