package dev.cocomo.portfolio.api;

import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.table.OutputTable;
import dev.cocomo.model.outlook.Concern;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.portfolio.comparison.Bridge;
import dev.cocomo.portfolio.comparison.PortfolioComparison;
import dev.cocomo.portfolio.comparison.ProjectChange;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Demand.FiscalYear;
import dev.cocomo.portfolio.listing.ProjectRow;
import dev.cocomo.portfolio.scenario.Scenario;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.snapshot.Snapshot;
import dev.cocomo.portfolio.snapshot.Trend;
import dev.cocomo.portfolio.totals.Grouping;
import dev.cocomo.portfolio.totals.Percentiles;
import dev.cocomo.portfolio.totals.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Each view as a table. A cost has a column for each currency, or a currency beside it. */
public final class Tables {
    /** More tag names than this share one column, since a column each would be mostly empty. */
    private static final int MOST_TAG_COLUMNS = 50;

    private Tables() {}

    static Columns<Summary> summary(Summary summary) {
        return withTotals(new Columns<>(List.of(summary)), same -> same);
    }

    static Columns<Grouping.Group> groups(Grouping.Groups groups) {
        return withTotals(new Columns<>(groups.items()).add("group", Grouping.Group::group), Grouping.Group::summary);
    }

    static Columns<Snapshot> snapshots(List<Snapshot> snapshots) {
        Columns<Snapshot> columns = new Columns<>(snapshots)
                .add("id", Snapshot::id)
                .add("name", Snapshot::name)
                .add("takenAt", Snapshot::takenAt)
                .add("takenBy", Snapshot::takenBy);
        return withTotals(columns, Snapshot::summary);
    }

    static Columns<Trend.TrendPoint> trend(Trend trend) {
        Columns<Trend.TrendPoint> columns = new Columns<>(trend.points())
                .add("id", Trend.TrendPoint::id)
                .add("name", Trend.TrendPoint::name)
                .add("takenAt", Trend.TrendPoint::takenAt);
        return withTotals(columns, Trend.TrendPoint::summary);
    }

    static Columns<ProjectRow> projects(List<ProjectRow> rows) {
        Function<ProjectRow, Optional<Progress>> progress = row -> Optional.ofNullable(row.progress());
        Columns<ProjectRow> columns = new Columns<>(rows)
                .add("id", ProjectRow::id)
                .add("revision", ProjectRow::revision)
                .add("name", ProjectRow::name)
                .add("model", ProjectRow::model)
                .add("stage", ProjectRow::stage)
                .add("status", ProjectRow::status)
                .add("startDate", ProjectRow::startDate)
                .add("finishDate", ProjectRow::finishDate)
                .add("sloc", ProjectRow::sloc)
                .add("effortPm", ProjectRow::effortPm)
                .add("scheduleMonths", ProjectRow::scheduleMonths)
                .add("totalRisk", ProjectRow::totalRisk)
                .add("maintenanceEffortPm", ProjectRow::maintenanceEffortPm)
                .add("forecastEffortPm", ProjectRow::forecastEffortPm)
                .add("currency", ProjectRow::currency)
                .add("cost", ProjectRow::cost)
                .add("maintenanceCost", ProjectRow::maintenanceCost)
                .add("ownershipCost", ProjectRow::ownershipCost)
                .add("forecastCost", ProjectRow::forecastCost)
                .add("health", progress, Progress::status)
                .add("percentComplete", progress, Progress::percentComplete)
                .add("scopeGrowthPercent", progress, Progress::scopeGrowthPercent)
                .add("forecastFinishDate", progress, Progress::forecastFinishDate);
        long tagNames = rows.stream()
                .flatMap(row -> row.tags().keySet().stream())
                .distinct()
                .count();
        Columns<ProjectRow> tagged = tagNames <= MOST_TAG_COLUMNS
                ? columns.addEach("tag", ProjectRow::tags)
                : columns.add("tags", row -> Json.text(row.tags()));
        return tagged.add("outlookBasis", row -> row.outlook().basis())
                .add("spentEffortPm", row -> row.outlook().spentEffortPm())
                .add("toComeEffortPm", row -> row.outlook().toComeEffortPm())
                .add("spentCost", row -> row.outlook().spentCost())
                .add("toComeCost", row -> row.outlook().toComeCost())
                .add("outlookFinishDate", row -> row.outlook().finishDate())
                .add(
                        "concerns",
                        row -> row.concerns().stream().map(Concern::reason).collect(Collectors.joining(" ")));
    }

    public static OutputTable monthsSheet(String name, Demand demand) {
        return months(demand).table(name);
    }

    static Columns<DemandMonth> months(Demand demand) {
        return withMonth(new Columns<>(demand.months()), month -> month, demand.conversion());
    }

    static Columns<FiscalYear> fiscalYears(Demand demand) {
        Columns<FiscalYear> columns = new Columns<>(demand.fiscalYears())
                .add("fiscalYear", FiscalYear::fiscalYear)
                .add("firstMonth", FiscalYear::firstMonth)
                .add("lastMonth", FiscalYear::lastMonth)
                .add("effortPm", FiscalYear::effortPm)
                .add("maintenanceEffortPm", FiscalYear::maintenanceEffortPm)
                .add("peakStaff", FiscalYear::peakStaff)
                .addEach("cost", FiscalYear::costByCurrency)
                .addEach("maintenanceCost", FiscalYear::maintenanceCostByCurrency)
                .add("convertedCost", FiscalYear::convertedCost);
        return withConversion(columns, year -> Optional.ofNullable(demand.conversion()));
    }

    /** The months of the baseline, then those of the scenario. */
    static Columns<Map.Entry<String, DemandMonth>> scenario(Scenario.ScenarioResult result) {
        List<Map.Entry<String, DemandMonth>> months = new ArrayList<>();
        result.baseline().demand().months().forEach(month -> months.add(Map.entry("baseline", month)));
        result.scenario().demand().months().forEach(month -> months.add(Map.entry("scenario", month)));
        return withMonth(
                new Columns<>(months).add("case", Map.Entry::getKey),
                Map.Entry::getValue,
                result.baseline().demand().conversion());
    }

    static Columns<ProjectChange> comparison(PortfolioComparison comparison) {
        Columns<ProjectChange> columns = new Columns<>(comparison.projects())
                .add("id", ProjectChange::id)
                .add("name", ProjectChange::name)
                .add("kind", ProjectChange::kind)
                .add("changed", change -> String.join(" ", change.changed()));
        Map<String, Columns.Cell<Bridge>> parts = new LinkedHashMap<>();
        parts.put("before", Bridge::before);
        parts.put("added", Bridge::added);
        parts.put("removed", Bridge::removed);
        parts.put("recalibration", Bridge::recalibration);
        parts.put("projectChanges", Bridge::projectChanges);
        parts.put("after", Bridge::after);
        parts.forEach((name, part) -> columns.add("effortPm " + name, change -> part.of(change.effortPm())));
        parts.forEach((name, part) -> columns.addEach("cost " + name, ProjectChange::costByCurrency, part));
        return columns;
    }

    private static <T> Columns<T> withMonth(
            Columns<T> columns, Function<T, DemandMonth> month, Rates.@Nullable Conversion conversion) {
        columns.add("month", item -> month.apply(item).month())
                .add("staff", item -> month.apply(item).staff())
                .add("developmentStaff", item -> month.apply(item).developmentStaff())
                .add("maintenanceStaff", item -> month.apply(item).maintenanceStaff())
                .add("capacityStaff", item -> month.apply(item).capacityStaff())
                .add("overCapacity", item -> month.apply(item).isOverCapacity())
                .addEach("cost", month.andThen(DemandMonth::costByCurrency))
                .addEach("maintenanceCost", month.andThen(DemandMonth::maintenanceCostByCurrency))
                .add("convertedCost", item -> month.apply(item).convertedCost());
        return withConversion(columns, item -> Optional.ofNullable(conversion));
    }

    private static <T> Columns<T> withTotals(Columns<T> columns, Function<T, Summary> of) {
        Function<T, Optional<Summary.Converted>> converted =
                item -> Optional.ofNullable(of.apply(item).converted());
        Function<T, Map<String, Percentiles>> costRanges =
                item -> of.apply(item).range().costByCurrency();
        columns.add("projectCount", item -> of.apply(item).projectCount())
                .add("undatedCount", item -> of.apply(item).undatedCount())
                .add("sloc", item -> of.apply(item).sloc())
                .add("effortPm", item -> of.apply(item).effortPm())
                .add("totalRisk", item -> of.apply(item).totalRisk())
                .add("maintenanceEffortPm", item -> of.apply(item).maintenanceEffortPm())
                .add("forecastEffortPm", item -> of.apply(item).forecastEffortPm())
                .addEach("cost", of.andThen(Summary::costByCurrency))
                .addEach("maintenanceCost", of.andThen(Summary::maintenanceCostByCurrency))
                .addEach("ownershipCost", of.andThen(Summary::ownershipCostByCurrency))
                .addEach("forecastCost", of.andThen(Summary::forecastCostByCurrency))
                .add("correlation", item -> of.apply(item).range().correlation())
                .add("effortPm p10", item -> of.apply(item).range().effortPm().p10())
                .add("effortPm p50", item -> of.apply(item).range().effortPm().p50())
                .add("effortPm p90", item -> of.apply(item).range().effortPm().p90())
                .addEach("cost p10", costRanges, Percentiles::p10)
                .addEach("cost p50", costRanges, Percentiles::p50)
                .addEach("cost p90", costRanges, Percentiles::p90)
                .add("convertedCost", converted, Summary.Converted::cost)
                .add("convertedMaintenanceCost", converted, Summary.Converted::maintenanceCost)
                .add("convertedOwnershipCost", converted, Summary.Converted::ownershipCost);
        Function<T, Optional<Summary.OutlookTotals>> split =
                item -> Optional.ofNullable(of.apply(item).outlook());
        return withConversion(
                        columns, item -> Optional.ofNullable(of.apply(item).conversion()))
                .add("spentEffortPm", split, Summary.OutlookTotals::spentEffortPm)
                .add("toComeEffortPm", split, Summary.OutlookTotals::toComeEffortPm)
                .addEach(
                        "spentCost",
                        item -> split.apply(item)
                                .map(Summary.OutlookTotals::spentCostByCurrency)
                                .orElse(Map.of()))
                .addEach(
                        "toComeCost",
                        item -> split.apply(item)
                                .map(Summary.OutlookTotals::toComeCostByCurrency)
                                .orElse(Map.of()));
    }

    private static <T> Columns<T> withConversion(Columns<T> columns, Function<T, Optional<Rates.Conversion>> of) {
        return columns.add("reportingCurrency", of, Rates.Conversion::currency)
                .addEach(
                        "rate",
                        item -> of.apply(item).map(Rates.Conversion::rates).orElse(Map.of()));
    }
}
