package dev.cocomo.portfolio.levelling;

import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.levelling.LevellingResult.Overload;
import dev.cocomo.portfolio.settings.Capacity;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A capacity line, over the months that can still be helped. They are counted from this month. */
final class StaffLine {
    private final @Nullable String tag;
    private final Filter served;
    private final NavigableMap<YearMonth, Double> capacity;
    private final Window window;
    private final View view;
    private final YearMonth firstOpen;

    private StaffLine(
            @Nullable String tag,
            Filter served,
            NavigableMap<YearMonth, Double> capacity,
            Window window,
            View view,
            Collection<Row> rows) {
        this.tag = tag;
        this.served = served;
        this.capacity = capacity;
        this.window = window;
        this.view = view;
        // This month is as good as gone once the work done in it is over the line by itself.
        List<Row> done = rows.stream()
                .filter(this::serves)
                .flatMap(row -> row.dropped(view.today()).stream())
                .toList();
        YearMonth now = view.thisMonth();
        double worked = Arrays.copyOf(view.needs(done).staff(now), 1)[0];
        firstOpen = Demand.exceeds(worked, capacityIn(now)) ? now.plusMonths(1) : now;
    }

    /** The selection's own line, and that of each tag whose projects the selection's tags all let through. */
    static List<StaffLine> of(Portfolio portfolio, Window window, View view, Collection<Row> rows) {
        List<StaffLine> lines = new ArrayList<>();
        Map<String, Set<String>> chosen = portfolio.filter().tags();
        NavigableMap<YearMonth, Double> own = window.capacity(portfolio.settings(), portfolio.filter());
        if (!own.isEmpty()) {
            lines.add(new StaffLine(null, Filter.ALL, own, window, view, rows));
        }
        List<Capacity> entries = portfolio.settings().capacity();
        for (String tag : entries.stream()
                .map(Capacity::tag)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList()) {
            Map<String, Set<String>> tags = Filter.parseTags("tag", List.of(tag));
            if (!tags.equals(chosen) && isWithin(tags, chosen)) {
                Filter served = new Filter(tags, Set.of(), Set.of(), Set.of(), null);
                lines.add(new StaffLine(tag, served, Capacity.line(entries, served), window, view, rows));
            }
        }
        return lines;
    }

    private static boolean isWithin(Map<String, Set<String>> tags, Map<String, Set<String>> chosen) {
        return chosen.entrySet().stream()
                .allMatch(choice ->
                        tags.containsKey(choice.getKey()) && choice.getValue().containsAll(tags.get(choice.getKey())));
    }

    boolean serves(Row row) {
        return served.selects(row);
    }

    /** The people that some rows leave in each month, for so many at least. */
    double[] leftBy(Collection<Row> rows, int months) {
        double[] staff = staff(rows, view.thisMonth());
        double[] taken = Arrays.copyOf(staff, Math.max(months, staff.length));
        return IntStream.range(0, taken.length)
                .mapToDouble(index -> {
                    YearMonth month = view.thisMonth().plusMonths(index);
                    return hasGone(month) ? Double.POSITIVE_INFINITY : capacityIn(month) - taken[index];
                })
                .toArray();
    }

    /** The months in which some rows are over the line, also those that have gone. */
    List<Overload> overloads(Collection<Row> rows) {
        YearMonth first = rows.stream()
                .filter(view::hasMonths)
                .map(row -> YearMonth.from(view.start(row)))
                .min(YearMonth::compareTo)
                .orElse(view.thisMonth());
        double[] staff = staff(rows, first);
        return IntStream.range(0, staff.length)
                .mapToObj(index ->
                        new Overload(first.plusMonths(index), tag, staff[index], capacityIn(first.plusMonths(index))))
                .filter(month -> Demand.exceeds(month.staff(), month.capacityStaff()))
                .toList();
    }

    boolean hasGone(YearMonth month) {
        return month.isBefore(firstOpen);
    }

    private double[] staff(Collection<Row> rows, YearMonth from) {
        return view.needs(rows.stream().filter(this::serves).toList()).staff(from);
    }

    private double capacityIn(YearMonth month) {
        Map.Entry<YearMonth, Double> step = capacity.floorEntry(month);
        return step == null || !window.shows(month) ? Double.POSITIVE_INFINITY : step.getValue();
    }
}
