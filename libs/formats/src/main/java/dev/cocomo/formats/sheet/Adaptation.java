package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.Amount;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns for adapted code and for requirements volatility. */
final class Adaptation {
    private static final AdaptedCode DEFAULTS = AdaptedCode.of(0, 0, 0, 0);
    private static final Map<String, String> SPELLED_OUT = Map.of(
            "REVL", "brak|breakage|requirements(?:evolution(?:and)?)?volatility",
            "DM", "designmodified",
            "CM", "codemodified",
            "IM", "integration(?:required|modified)",
            "SU", "softwareunderstanding",
            "AA", "assessment(?:and)?assimilation",
            "UNFM", "unfamiliarity");

    private final Sheet sheet;
    private final Optional<Column> lines;
    private final Map<String, Column> factors = new HashMap<>();

    /** @param withRevl false where the size already allows for volatility */
    Adaptation(Sheet sheet, Optional<Column> lines, boolean withRevl) {
        this.sheet = sheet;
        this.lines = lines;
        if (withRevl) {
            find("REVL");
        }
        lines.ifPresent(column -> {
            sheet.take(column, "adapted-size", isThousands(column) ? "ksloc" : "sloc");
            List.of("DM", "CM", "IM", "SU", "AA", "UNFM", "AT", "ATPROD").forEach(this::find);
            if (Stream.of("DM", "CM", "IM").noneMatch(factors::containsKey)) {
                sheet.note(Excerpt.of(column.name())
                        + " has no DM, CM or IM beside it, so it counts as reused unchanged.");
            }
        });
    }

    private void find(String name) {
        String own = name.toLowerCase(Locale.ROOT);
        String pattern = "(?:percent)?(?:" + own + "|" + SPELLED_OUT.getOrDefault(name, own) + ")(?:" + own
                + ")?(?:percent|pct)?";
        sheet.take(pattern, name).ifPresent(column -> {
            sheet.table().requireClearNumbers(column);
            sheet.take(column, name, ColumnRole.PERCENTAGES.contains(name) ? percentUnit(column) : null);
            factors.put(name, column);
        });
    }

    private String percentUnit(Column column) {
        return sheet.chosen(column).map(Sheet.Use::unit).orElse("percent");
    }

    private boolean isThousands(Column column) {
        return sheet.heading(column).has(Term.THOUSAND);
    }

    Optional<Column> lines() {
        return lines;
    }

    /** The column that fills a field of a size, such as {@code dm}. */
    Optional<Column> column(String field) {
        return field.equals("sloc") ? lines : Optional.ofNullable(factors.get(field.toUpperCase(Locale.ROOT)));
    }

    Amount revl(Row row) {
        return factor(row, "REVL", Amount.ZERO);
    }

    /** A DM that is filled in all the way down means nothing where there is no such code. */
    List<AdaptedCode> code(Row row) {
        double sloc = lines.map(column -> SizeColumns.scaled(row.number(column).orElse(0), isThousands(column)))
                .orElse(0.0);
        if (sloc == 0) {
            return List.of();
        }
        return List.of(new AdaptedCode(
                null,
                Amount.of(sloc),
                factor(row, "DM", DEFAULTS.dm()),
                factor(row, "CM", DEFAULTS.cm()),
                factor(row, "IM", DEFAULTS.im()),
                factor(row, "SU", DEFAULTS.su()),
                factor(row, "AA", DEFAULTS.aa()),
                factor(row, "UNFM", DEFAULTS.unfm()),
                factor(row, "AT", DEFAULTS.at()),
                factor(row, "ATPROD", DEFAULTS.atprod())));
    }

    private Amount factor(Row row, String name, Amount whenMissing) {
        Column column = factors.get(name);
        if (column == null || row.isMissing(column)) {
            return whenMissing;
        }
        if (!ColumnRole.PERCENTAGES.contains(name)) {
            return Amount.of(row.number(column).orElseThrow());
        }
        double figure = row.percent(column).orElseThrow();
        if (row.text(column).endsWith("%")) {
            return Amount.of(figure);
        }
        if (percentUnit(column).equals("fraction")) {
            return Amount.of(BigDecimal.valueOf(figure).movePointRight(2).doubleValue());
        }
        if (figure > 0 && figure < 1 && !sheet.isChosen(column)) {
            sheet.note("Column " + column.name() + " has values below 1. They were read as percentages, so 0.5 is half"
                    + " of one percent. For fractions, set the columns option to "
                    + sheet.choice(column, name + ":fraction") + ".");
        }
        return Amount.of(figure);
    }
}
