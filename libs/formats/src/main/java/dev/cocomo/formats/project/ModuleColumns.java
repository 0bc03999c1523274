package dev.cocomo.formats.project;

import dev.cocomo.formats.sheet.ColumnRole;
import dev.cocomo.formats.sheet.Heading;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.table.Column;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a table of modules other than its sizes and rates, and the field of a project that each one fills. */
final class ModuleColumns {
    static final String PROJECT_ID = "id";
    static final String NAME = "name";
    static final String SUBSYSTEM = "subsystem";
    static final String START_DATE = "startDate";

    /** {@code path} is within a module, or within the project if {@code ofProject}. */
    record Meaning(String role, String path, boolean ofProject) {}

    private static final Map<String, Meaning> BY_KEY = new LinkedHashMap<>();
    private static final List<String> OTHER_HEADINGS = List.of(
            "SLOC",
            "KSLOC",
            "function points",
            "adapted SLOC",
            "story points",
            "labor rate",
            "language",
            "REVL",
            "UNFM");

    static {
        module(NAME, "module", "name", "module name", "component", "component name", "modul", "módulo", "modulo");
        module(SUBSYSTEM, "subsystem", "subsystem name");
        module("notes", "notes", "description");
        Arrays.stream(Driver.values()).forEach(driver -> module("ratings." + driver, driver.name()));
        List.of("AEXP", "PEXP", "LEXP")
                .forEach(old ->
                        module("ratings." + Driver.parse(old), Driver.parse(old).name(), old));
        Arrays.stream(ScaleFactor.values()).forEach(factor -> project("scaleFactors." + factor, factor.name()));
        project("schedule", "SCED");
        project(PROJECT_ID, "project-id");
        project(NAME, "project", "project name");
        project("stage", "stage");
        project("model", "model");
        project("currency", "currency");
        project(START_DATE, "start-date", "start");
    }

    private ModuleColumns() {}

    static boolean isKnown(String key) {
        return BY_KEY.containsKey(key)
                || key.equals("language")
                || key.matches("revl|[dci]m")
                || Heading.of(key).isRate();
    }

    /** Also understands {@code tag: unit}, and a driver beside its full name, as in {@code Reliability (RELY)}. */
    static Optional<Meaning> of(Sheet sheet, Column column) {
        String name = column.name();
        boolean tagged = name.regionMatches(true, 0, "tag:", 0, 4);
        if (sheet.isChosen(column) ? sheet.key(column).equals(ColumnRole.TAG) : tagged) {
            return Optional.of(new Meaning(
                    ColumnRole.TAG, "tags." + name.substring(tagged ? 4 : 0).strip(), true));
        }
        if (sheet.isChosen(column)) {
            return Optional.ofNullable(BY_KEY.get(sheet.key(column)));
        }
        // A share of the project or a number of modules is not their name.
        if (name.contains("%") || (name.startsWith("#") && sheet.holdsNumbers(column))) {
            return Optional.empty();
        }
        return Optional.ofNullable(BY_KEY.get(column.key()))
                .or(() -> Stream.of(
                                Normalizer.normalize(name, Normalizer.Form.NFKC).split("[()\\[\\]:]| - "))
                        .map(part -> BY_KEY.get(Column.keyOf(part)))
                        .filter(meaning ->
                                meaning != null && meaning.role().matches("[A-Z]{4}") && sheet.holdsRatings(column))
                        .findFirst());
    }

    /** What a mistyped heading may have meant. */
    static List<String> headings() {
        return Stream.concat(
                        BY_KEY.values().stream().map(meaning -> meaning.role().replace('-', ' ')),
                        OTHER_HEADINGS.stream())
                .distinct()
                .toList();
    }

    private static void module(String path, String... headings) {
        Arrays.stream(headings)
                .forEach(heading -> BY_KEY.put(Column.keyOf(heading), new Meaning(headings[0], path, false)));
    }

    private static void project(String path, String... headings) {
        Arrays.stream(headings)
                .forEach(heading -> BY_KEY.put(Column.keyOf(heading), new Meaning(headings[0], path, true)));
    }
}
