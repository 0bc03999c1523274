package dev.cocomo.portfolio.page;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.tracking.Progress.Health;
import dev.cocomo.portfolio.settings.Rates;
import dev.cocomo.portfolio.totals.Summary;
import io.quarkus.qute.TemplateExtension;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How the portfolio's pages put its figures: {@code {portfolio:rates(summary.conversion)}}. */
@TemplateExtension(namespace = "portfolio")
public final class Wording {
    private static final Map<String, String> FIELDS = Map.of(
            "startDate",
            "start",
            "sloc",
            "size",
            "effortPm",
            "effort",
            "scheduleMonths",
            "schedule",
            "totalRisk",
            "risk");

    private Wording() {}

    public static List<Costs> costs(Summary summary) {
        return Costs.headline(summary);
    }

    public static String rates(Rates.Conversion conversion) {
        return conversion.rates().entrySet().stream()
                .map(rate ->
                        "1 " + rate.getKey() + " = " + Formats.exact(rate.getValue()) + " " + conversion.currency())
                .collect(Collectors.joining(", "));
    }

    /** How the outlook counts the projects of which something is not known. */
    public static List<String> assumptions(Summary summary) {
        List<String> notes = new ArrayList<>();
        summary.requireOutlook().countByBasis().forEach((basis, count) -> {
            String how = switch (basis) {
                case FINISHED_WITHOUT_ACTUALS -> "Finished without actuals, so counted at the forecast or the estimate";
                case CANCELLED_WITHOUT_RECORD -> "Cancelled with no record of what was spent, so counted at nothing";
                case PLAN_TO_DATE -> "Under way but not tracked, so assumed to have spent what was planned until today";
                case ACTUALS, TRACKED_SPEND, FORECAST, ESTIMATE -> "";
            };
            if (!how.isEmpty()) {
                notes.add(how + ": " + Formats.count(count, "project") + ".");
            }
        });
        return notes;
    }

    public static String list(List<String> words) {
        return String.join(", ", words);
    }

    /** The API's names of fields, in words. */
    public static String fields(List<String> names) {
        return list(names.stream().map(name -> FIELDS.getOrDefault(name, name)).toList());
    }

    /** Runs of months, such as {@code Mar 2027 to Jun 2027, Sep 2027}. */
    public static String runs(List<YearMonth> months) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= months.size(); next++) {
            YearMonth last = months.get(next - 1);
            if (next == months.size() || !months.get(next).equals(last.plusMonths(1))) {
                runs.add(Formats.month(months.get(first)) + (first == next - 1 ? "" : " to " + Formats.month(last)));
                first = next;
            }
        }
        return list(runs);
    }

    public static String tone(Health health) {
        return switch (health) {
            case GREEN -> "good";
            case AMBER -> "warn";
            case RED -> "bad";
        };
    }

    /** A figure that is already a percentage. */
    public static String percent(@Nullable Double percent) {
        return Formats.percent(percent == null ? null : percent / 100);
    }

    public static String growth(@Nullable Double percent) {
        return Formats.change(percent == null ? null : percent / 100);
    }

    /** A change of cost, in whole units. */
    public static String difference(Double amount) {
        return (amount >= 0.5 ? "+" : "") + Formats.whole(amount);
    }
}
