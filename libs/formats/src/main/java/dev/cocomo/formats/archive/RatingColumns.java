package dev.cocomo.formats.archive;

import dev.cocomo.formats.archive.ArchiveOptions.DriverSet;
import dev.cocomo.formats.archive.Cocomo81.Mode;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the columns that hold ratings, works out how they are written, and reads a row's ratings as COCOMO II's. */
final class RatingColumns {

    /** A 1 could be Very Low or a Nominal multiplier, so it is evidence of neither. */
    private static final Pattern LEVEL = Pattern.compile("0*[2-6](?:[.,]0*)?");

    private static final Pattern ONE = Pattern.compile("0*1(?:[.,]0*)?");

    private final Sheet sheet;
    private final boolean from81;
    private final List<RatingColumn> columns = new ArrayList<>();
    private final Optional<Column> mode;

    RatingColumns(ColumnRoles roles, ArchiveOptions options) {
        sheet = roles.sheet();
        Map<Column, String> drivers = find();
        from81 = options.drivers() == null
                ? drivers.values().stream().anyMatch(Headings.ONLY_81::contains)
                : options.drivers() == DriverSet.COCOMO_81;
        drivers.values().removeIf(driver -> driver.equals("TURN") || (!from81 && Headings.ONLY_81.contains(driver)));
        int inFile = drivers.keySet().stream().mapToInt(this::levelEvidence).sum();
        drivers.forEach((column, driver) -> {
            int own = levelEvidence(column);
            boolean levels = (own == 0 ? inFile : own) > 0;
            RatingNumbers guess = levels ? RatingNumbers.LEVELS : RatingNumbers.MULTIPLIERS;
            add(column, driver, Optional.ofNullable(options.ratingNumbers()).orElse(guess), options);
        });
        mode = from81 ? roles.find(Headings.MODE) : Optional.empty();
        if (from81) {
            Cocomo81.CONVERSIONS.forEach(sheet::note);
        } else if (columns.isEmpty()) {
            sheet.note("The file has no ratings, so every project is Nominal throughout.");
        } else {
            sheet.note("A driver or scale factor that has no column, or an empty cell, is Nominal.");
        }
    }

    private Map<Column, String> find() {
        Map<Column, String> drivers = new LinkedHashMap<>();
        for (Column column : sheet.open()) {
            Headings.driver(sheet.chosen(column).map(Sheet.Use::role).orElse(column.name()))
                    .or(() -> Optional.of("SCED")
                            .filter(name -> !sheet.isChosen(column)
                                    && column.key().equals("schedule")
                                    && sheet.holdsRatings(column)))
                    .ifPresent(driver -> drivers.put(column, driver));
        }
        // "Team" may hold a team's name or head count, and "Site" a city.
        boolean rated = drivers.values().stream().anyMatch(driver -> !Headings.EVERYDAY.contains(driver));
        drivers.entrySet().removeIf(entry -> {
            Column column = entry.getKey();
            boolean everyday = Headings.EVERYDAY.contains(entry.getValue());
            boolean ratings = !everyday
                    || sheet.isChosen(column)
                    || sheet.holdsRatings(column)
                    || (rated && sheet.holdsNumbers(column));
            if (!ratings && !sheet.sample(column).isEmpty()) {
                sheet.note(Excerpt.of(column.name()) + " does not look like ratings and is kept as a tag.");
            }
            return !ratings;
        });
        return drivers;
    }

    /** Above 0 when more of a column's numbers look like levels than like table values. */
    private int levelEvidence(Column column) {
        return sheet.sample(column).stream()
                .filter(row ->
                        row.isNumber(column) && !ONE.matcher(row.text(column)).matches())
                .mapToInt(row -> LEVEL.matcher(row.text(column)).matches() ? 1 : -1)
                .sum();
    }

    private void add(Column column, String driver, RatingNumbers numbers, ArchiveOptions options) {
        RatingColumn added = new RatingColumn(sheet, column, driver, from81, numbers);
        if (columns.stream().anyMatch(other -> other.target().equals(added.target()))) {
            throw new InvalidInputException(
                    "tagColumns",
                    "two columns rate " + added.target().name() + "; remove " + Excerpt.of(column.name())
                            + " or the other, or name one in this option");
        }
        columns.add(added);
        String notation = "words";
        if (sheet.holdsNumbers(column)) {
            sheet.table().requireClearNumbers(column);
            String values = from81 ? "COCOMO 81 values" : "COCOMO II.2000 values";
            notation = numbers == RatingNumbers.LEVELS ? "levels, 1 for Very Low to 6 for Extra High" : values;
            if (options.ratingNumbers() == null) {
                sheet.note("Numbers in rating columns were read as " + notation + ". Option: ratingNumbers.");
            }
        }
        sheet.take(column, added.target().name(), notation);
    }

    Map<Rated, RatingRange> read(Row row) {
        Map<Rated, RatingRange> ratings = new HashMap<>();
        if (from81) {
            modeOf(row).ratings().forEach((rated, level) -> ratings.put(rated, RatingRange.of(level)));
        }
        for (RatingColumn column : columns) {
            column.read(row).ifPresent(rating -> ratings.put(column.target(), rating));
        }
        ratings.values().removeIf(RatingRange.NOMINAL::equals);
        return ratings;
    }

    private Mode modeOf(Row row) {
        Optional<Mode> given = mode.flatMap(row::value).flatMap(Mode::parse);
        sheet.note(
                given.isPresent()
                        ? "Assumed in the conversion: the mode sets PREC, FLEX, RESL, TEAM and DOCU. Organic is XH, XH, XH,"
                                + " XH and L; semidetached is H, H, H, VH and N; embedded is L, L, L, N and H."
                        : "Assumed in the conversion: a project with no development mode is semidetached, so PREC, FLEX and"
                                + " RESL are High and TEAM is Very High.");
        return given.orElse(Mode.SEMIDETACHED);
    }
}
