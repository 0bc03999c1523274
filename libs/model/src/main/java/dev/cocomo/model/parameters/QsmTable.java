package dev.cocomo.model.parameters;

import dev.cocomo.model.input.Sheet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** QSM's lines per function point. It is the same under every model, so models do not carry it. */
public final class QsmTable {
    public static final String CREDIT = "QSM's Function Point Languages Table, version 5.0";

    /** How much further a borrowed range reaches at each end. QSM advises widening, and gives no figure. */
    private static final double WIDENING = 1.25;

    private static final Map<String, Row> ROWS = new HashMap<>();
    private static final Map<String, Double> MEDIANS = new LinkedHashMap<>();

    static {
        Sheet sheet = Sheet.beside(QsmTable.class, "qsm.txt");
        sheet.section("measured").forEach((language, values) -> {
            double[] numbers = Sheet.numbers(values);
            add(new Row(language, numbers[0], numbers[1], numbers[2], null));
        });
        sheet.section("borrowed").forEach((language, lender) -> {
            Row like = Objects.requireNonNull(find(lender));
            add(new Row(language, like.low / WIDENING, like.median, like.high * WIDENING, lender));
        });
        sheet.section("spellings")
                .forEach((spelling, language) -> ROWS.put(key(spelling), Objects.requireNonNull(find(language))));
    }

    /**
     * One language's ratio, between the extremes that were observed.
     *
     * @param borrowedFrom present where QSM has no figure, and that of a similar language is assumed
     */
    public record Row(
            String language,
            double low,
            double median,
            double high,
            @Nullable String borrowedFrom) {}

    private QsmTable() {}

    /** In any letter case and spacing. */
    public static @Nullable Row find(String language) {
        return ROWS.get(key(language));
    }

    /** By language, the borrowed ones last. */
    public static Map<String, Double> medians() {
        return Collections.unmodifiableMap(MEDIANS);
    }

    private static void add(Row row) {
        ROWS.put(key(row.language), row);
        MEDIANS.put(row.language, row.median);
    }

    private static String key(String language) {
        return language.replace(" ", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
