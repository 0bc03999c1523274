package dev.cocomo.portfolio.settings;

import dev.cocomo.formats.json.Json;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The organisation's assumptions.
 *
 * @param reportingCurrency what costs are converted into; without it they are only shown apart
 * @param rates units of the reporting currency for one unit of each other currency
 * @param fiscalYearStartMonth 1 for January
 * @param correlation between the errors of any two projects' estimates
 */
@Schema(name = "PortfolioSettings")
public record Settings(
        @Nullable String reportingCurrency,
        Map<String, Double> rates,
        @WhenOmitted("1") int fiscalYearStartMonth,
        @WhenOmitted("0.3") double correlation,
        List<Capacity> capacity,
        @WhenOmitted("never") Schedule snapshotSchedule) {
    public static final Settings DEFAULT = Json.readStored("{}", Settings.class);

    private static final Pattern CURRENCY = Pattern.compile("[A-Z]{3}");
    private static final String NOT_A_CURRENCY = "must be a three-letter code such as USD or JPY";
    private static final int MOST_ENTRIES = 1000;

    public Settings {
        Checks checks = new Checks()
                .between("fiscalYearStartMonth", fiscalYearStartMonth, 1, 12)
                .between("correlation", correlation, 0, 1)
                .count("rates", rates.size(), MOST_ENTRIES)
                .count("capacity", capacity.size(), MOST_ENTRIES)
                .that(
                        reportingCurrency != null || rates.isEmpty(),
                        "reportingCurrency",
                        "is required when there are rates")
                .that(
                        capacity.stream()
                                        .map(step -> step.tag() + " " + step.from())
                                        .distinct()
                                        .count()
                                == capacity.size(),
                        "capacity",
                        "has two entries for the same month and tag");
        if (reportingCurrency != null) {
            reportingCurrency = code(reportingCurrency);
            checks.that(CURRENCY.matcher(reportingCurrency).matches(), "reportingCurrency", NOT_A_CURRENCY);
        }
        Map<String, Double> byCode = new TreeMap<>();
        for (Map.Entry<String, Double> rate : rates.entrySet()) {
            String code = code(rate.getKey());
            String field = "rates." + rate.getKey();
            checks.that(CURRENCY.matcher(code).matches(), field, NOT_A_CURRENCY)
                    .positive(field, rate.getValue(), 1e12)
                    .that(byCode.put(code, rate.getValue()) == null, field, "is given twice")
                    .that(
                            !code.equals(reportingCurrency) || rate.getValue() == 1,
                            field,
                            "must be 1, as this is the reporting currency");
        }
        checks.done();
        rates = Collections.unmodifiableMap(byCode);
        capacity = List.copyOf(capacity);
    }

    public static String code(String currency) {
        return currency.strip().toUpperCase(Locale.ROOT);
    }

    public Rates exchange() {
        return new Rates(reportingCurrency, rates);
    }

    public Settings withCorrelation(double value) {
        return new Settings(reportingCurrency, rates, fiscalYearStartMonth, value, capacity, snapshotSchedule);
    }
}
