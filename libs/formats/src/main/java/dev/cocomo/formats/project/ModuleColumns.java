package dev.cocomo.formats.project;

import dev.cocomo.formats.table.Column;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns that a table of modules may have, and the field of a project that each one fills. */
final class ModuleColumns {
    static final String PROJECT_ID = "id";
    static final String NAME = "name";

    /** How a cell is read. */
    enum Content {
        TEXT,
        NUMBER,
        THOUSANDS,
        PERCENT,
        DATE
    }

    /** {@code path} is within a module, or within the project if {@code ofProject}. */
    record Meaning(String heading, String path, Content content, boolean ofProject) {}

    private static final Map<String, Meaning> BY_KEY = new LinkedHashMap<>();
    private static final Pattern UNIT = Pattern.compile("\\s*+[(\\[]([^()\\[\\]]*+)[)\\]]$");

    static {
        module(NAME, Content.TEXT, "module", "name", "module name", "component", "subsystem");
        module("notes", Content.TEXT, "notes", "description");
        module("laborRate", Content.NUMBER, "labor rate", "labour rate", "rate");
        module("size.newSloc", Content.NUMBER, "SLOC", "new SLOC", "LOC", "lines", "lines of code", "size");
        module("size.newSloc", Content.THOUSANDS, "KSLOC", "KLOC", "new KSLOC");
        module("size.revl", Content.PERCENT, "REVL", "BRAK");
        module(
                "size.functionPoints.unadjusted",
                Content.NUMBER,
                "function points",
                "FP",
                "UFP",
                "unadjusted function points");
        module("size.functionPoints.language", Content.TEXT, "language");
        module("size.functionPoints.table", Content.TEXT, "language table");
        module("size.functionPoints.slocPerFunctionPoint", Content.NUMBER, "SLOC per function point", "SLOC per FP");
        module("size.points", Content.NUMBER, "story points", "points");
        module("size.slocPerPoint", Content.NUMBER, "SLOC per point");
        module("size.adapted[0].sloc", Content.NUMBER, "adapted SLOC", "ASLOC", "reused SLOC");
        for (String figure : List.of("DM", "CM", "IM", "SU", "AA", "AT", "UNFM", "ATPROD")) {
            Content content = figure.length() == 2 ? Content.PERCENT : Content.NUMBER;
            module("size.adapted[0]." + figure.toLowerCase(Locale.ROOT), content, figure);
        }
        Arrays.stream(Driver.values()).forEach(driver -> module("ratings." + driver, Content.TEXT, driver.name()));
        List.of("AEXP", "PEXP", "LEXP").forEach(old -> module("ratings." + Driver.parse(old), Content.TEXT, old));
        Arrays.stream(ScaleFactor.values())
                .forEach(factor -> project("scaleFactors." + factor, Content.TEXT, factor.name()));
        project("schedule", Content.TEXT, "SCED");
        project(PROJECT_ID, Content.TEXT, "project id");
        project(NAME, Content.TEXT, "project", "project name");
        project("stage", Content.TEXT, "stage");
        project("model", Content.TEXT, "model");
        project("currency", Content.TEXT, "currency");
        project("startDate", Content.DATE, "start date", "start");
    }

    private ModuleColumns() {}

    static boolean isKnown(String key) {
        return BY_KEY.containsKey(key);
    }

    /** Also understands {@code tag: unit}, and a size's unit in brackets, as in {@code Size (KSLOC)}. */
    static Optional<Meaning> of(Column column) {
        if (column.name().regionMatches(true, 0, "tag:", 0, 4)) {
            return Optional.of(new Meaning(
                    column.name(), "tags." + column.name().substring(4).strip(), Content.TEXT, true));
        }
        Matcher unit = UNIT.matcher(column.name());
        if (isKnown(column.key()) || column.name().length() > 200 || !unit.find()) {
            return Optional.ofNullable(BY_KEY.get(column.key()));
        }
        // Any other unit, such as a rate per hour, could be a different scale, so the column is not taken.
        String inBrackets = Column.keyOf(unit.group(1));
        String before = Column.keyOf(column.name().substring(0, unit.start()));
        boolean monthly = inBrackets.matches("([a-z]{3})?(per)?(pm|month|personmonth)");
        return Optional.ofNullable(BY_KEY.get(before.equals("size") ? inBrackets : monthly ? before : ""));
    }

    static List<String> headings() {
        return BY_KEY.values().stream().map(Meaning::heading).distinct().toList();
    }

    private static void module(String path, Content content, String... headings) {
        Arrays.stream(headings)
                .forEach(heading -> BY_KEY.put(Column.keyOf(heading), new Meaning(headings[0], path, content, false)));
    }

    private static void project(String path, Content content, String... headings) {
        Arrays.stream(headings)
                .forEach(heading -> BY_KEY.put(Column.keyOf(heading), new Meaning(headings[0], path, content, true)));
    }
}
