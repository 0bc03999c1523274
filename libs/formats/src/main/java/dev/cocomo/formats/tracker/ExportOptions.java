package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Corrections to how an export is read. The command line, the API and the page all give them by the same names.
 *
 * @param tracker recognised from the file if absent
 * @param columns a column or field for a role; an empty name leaves the role unread
 * @param defaultPoints for issues with neither points nor a size label, in place of the mean
 * @param scope an issue must have one of the values of each kind
 * @param partial takes an export that is plainly not whole
 */
public record ExportOptions(
        @Nullable Tracker tracker,
        Map<Role, String> columns,
        Map<String, Standing> states,
        Map<String, Double> sizeLabels,
        @Nullable Double defaultPoints,
        Map<Scope, List<String>> scope,
        boolean partial,
        TableOptions table) {

    public static ExportOptions of(TableOptions table) {
        return new ExportOptions(null, Map.of(), Map.of(), Map.of(), null, Map.of(), false, table);
    }

    /** From named values, such as the parameters of a request, of which most may be repeated. Empty ones are ignored. */
    public static ExportOptions from(Map<String, List<String>> given) {
        return from(
                given,
                TableOptions.from(name ->
                        given.getOrDefault(name, List.of()).stream().findFirst().orElse(null)));
    }

    public static ExportOptions from(Map<String, List<String>> given, TableOptions table) {
        Function<String, List<String>> all = name -> given.getOrDefault(name, List.of()).stream()
                .filter(value -> !value.isEmpty())
                .toList();
        Function<String, @Nullable String> one =
                name -> all.apply(name).stream().findFirst().orElse(null);
        Map<Role, String> columns = new EnumMap<>(Role.class);
        for (String pair : all.apply("column")) {
            int sign = sign("column", pair, pair.indexOf('='), "points=Estimate");
            columns.put(
                    constant("column", Role.class, pair.substring(0, sign)),
                    pair.substring(sign + 1).strip());
        }
        Map<Scope, List<String>> scope = new EnumMap<>(Scope.class);
        for (Scope kind : Scope.values()) {
            scope.put(
                    kind, all.apply(Words.of(kind)).stream().map(String::strip).toList());
        }
        scope.values().removeIf(List::isEmpty);
        String tracker = one.apply("tracker");
        String defaultPoints = one.apply("defaultPoints");
        return new ExportOptions(
                tracker == null ? null : constant("tracker", Tracker.class, tracker),
                columns,
                pairs("state", all.apply("state"), "In QA=done", text -> constant("state", Standing.class, text)),
                pairs("sizeLabel", all.apply("sizeLabel"), "size/M=3", text -> points("sizeLabel", text)),
                defaultPoints == null ? null : points("defaultPoints", defaultPoints),
                scope,
                Boolean.parseBoolean(one.apply("partial")),
                table);
    }

    /** A number of points as people type it. */
    public static double points(String option, String text) {
        if (!text.strip().matches("\\d{1,6}(\\.\\d+|,\\d{1,2})?")) {
            throw new InvalidInputException(option, Excerpt.of(text) + " is not a number of points, such as 3 or 0.5");
        }
        return Double.parseDouble(text.strip().replace(',', '.'));
    }

    /** The tracker's word may have an equals sign of its own. */
    private static <T> Map<String, T> pairs(
            String option, List<String> pairs, String example, Function<String, T> value) {
        Map<String, T> map = new LinkedHashMap<>();
        for (String pair : pairs) {
            int sign = sign(option, pair, pair.lastIndexOf('='), example);
            map.put(pair.substring(0, sign).strip(), value.apply(pair.substring(sign + 1)));
        }
        return map;
    }

    private static int sign(String option, String pair, int position, String example) {
        if (position <= 0) {
            throw new InvalidInputException(option, Excerpt.of(pair) + " needs two sides, as in " + example);
        }
        return position;
    }

    /** The constant that a word names, or an error under the option's name. */
    public static <E extends Enum<E>> E constant(String option, Class<E> type, String text) {
        try {
            return Words.constant(type, text);
        } catch (InvalidInputException e) {
            throw e.under(option);
        }
    }
}
