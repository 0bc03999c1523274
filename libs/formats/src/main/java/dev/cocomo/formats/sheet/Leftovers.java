package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says what is at stake in a column that was given no role. */
public final class Leftovers {
    private static final Pattern MULTIPLIER =
            Pattern.compile("eaf|em|(?:effort)?(?:adjustment|multiplier)(?:factor)?s?");
    /** Shorter words that differ by a letter are different words: State and Stage, Date and Rate. */
    private static final int SHORTEST_MISTYPED = 6;

    private static final Pattern DERIVED =
            Pattern.compile(".*(?:comment|blank|pd[ru]|productivity|density|(?<![a-z]{4})ratio|factor$).*");
    private static final Pattern QUANTITY = Pattern.compile(
            "qty|quantity|count|number|instances|copies|anzahl|menge|quantit[e\u00E9]|cantidad|quantidade");
    private static final Pattern SCOPE =
            Pattern.compile("(?:in|outof)?scope|(?:in|ex)cluded?|active|enabled|selected|optional");
    private static final Pattern NOT_NEW =
            Pattern.compile("re-?used?|adapted|modified|existing|legacy|cots|generated", Pattern.CASE_INSENSITIVE);
    private static final Pattern NOT_WANTED =
            Pattern.compile("out of scope|excluded|cancell?ed|dropped|descoped", Pattern.CASE_INSENSITIVE);
    /** The bounds of IFPUG's value adjustment factor. */
    private static final double LEAST_FACTOR = 0.65;

    private static final double MOST_FACTOR = 1.35;

    private Leftovers() {}

    /** Whether a column headed like adjusted points holds the factor that adjusts them. */
    static boolean isFactor(Sheet sheet, Column column) {
        return !sheet.isChosen(column)
                && sheet.heading(column).has(Term.ADJUSTED)
                && sheet.median(column) >= LEAST_FACTOR
                && sheet.median(column) <= MOST_FACTOR;
    }

    /** What a column says of the rows' sizes without being one. */
    private static Optional<String> bearing(Sheet sheet, Column column) {
        if (StatedUnits.holdsUnits(sheet, column)) {
            return Optional.of(
                    "it seems to state units, which were not applied; the columns option can give a column its unit");
        }
        if (isFactor(sheet, column)) {
            return Optional.of("it seems to be an adjustment factor, and COCOMO II takes unadjusted points");
        }
        if (!sheet.offers("rate")) {
            return Optional.empty();
        }
        if (column.key().matches("(?:size)?units?|uom")
                && sheet.table().columns().stream()
                        .anyMatch(other -> sheet.heading(other).isOnly(Term.SIZE))) {
            return Optional.of("it may state the unit of the size, but in words that are not understood");
        }
        if (QUANTITY.matcher(column.key()).matches() && sheet.holdsNumbers(column)) {
            return Optional.of(
                    "each row's size was counted once, and is too low if it is the size of one of several; multiply it in the sheet");
        }
        if (SCOPE.matcher(column.key()).matches() || holds(sheet, column, NOT_WANTED)) {
            return Optional.of(
                    "every row was counted, in scope or not, so the size may be too high; the skipRows option leaves rows out");
        }
        return holds(sheet, column, NOT_NEW)
                ? Optional.of(
                        "it marks code that is not new, which was counted as new unless it is under Adapted SLOC, so the size may be too high")
                : Optional.empty();
    }

    private static boolean holds(Sheet sheet, Column column, Pattern words) {
        return sheet.sample(column).stream()
                .anyMatch(row -> words.matcher(row.text(column)).matches());
    }

    /** Why the column might have changed the estimate, to follow its name in a note; nothing if it would not. */
    public static Optional<String> stake(Sheet sheet, Column column) {
        return bearing(sheet, column).or(() -> asInput(sheet, column));
    }

    private static Optional<String> asInput(Sheet sheet, Column column) {
        Heading heading = sheet.heading(column);
        String key = sheet.key(column);
        if (MULTIPLIER.matcher(key).matches()) {
            return Optional.of("a multiplier is not applied, only the ratings that it comes from");
        }
        if (ColumnRole.PERCENTAGES.contains(key.toUpperCase(Locale.ROOT))) {
            return Optional.of("it applies to a size that is not given or not used");
        }
        boolean derived =
                heading.has(Term.PER, Term.MONEY) || DERIVED.matcher(key).matches();
        if (heading.has(Term.LINES, Term.SIZE, Term.POINTS, Term.ADAPTED) && !derived && sheet.holdsNumbers(column)) {
            return Optional.of("it may be a size; the columns option can make it one: " + sheet.choice(column, "size"));
        }
        if (heading.has(Term.RATE)
                && sheet.table().columns().stream()
                        .noneMatch(other -> sheet.heading(other).isRate())
                && sheet.offers("rate")) {
            return Optional.of("it may be a labour rate; the columns option can make it one: "
                    + heading.period()
                            .map(period -> sheet.choice(column, "rate:per-" + Words.of(period)))
                            .orElse(sheet.choice(column, "rate:PERIOD")
                                    + ", with per-hour, per-day, per-week, per-month or per-year"));
        }
        return sheet.holdsRatings(column)
                ? Optional.of("it seems to hold ratings; the columns option can name their driver")
                : Optional.empty();
    }

    /** The heading of which this one is a slip of one letter, if the cells suit it and no other column has it. */
    public static Optional<String> meant(Sheet sheet, Column column, List<String> headings) {
        String key = column.key();
        return headings.stream()
                .filter(heading -> isSlip(key, Column.keyOf(heading)))
                .filter(heading -> sheet.table().column(heading).isEmpty())
                .filter(heading -> isRated(heading)
                        ? sheet.holdsRatings(column)
                        : !sheet.heading(column).isFigure()
                                && (key.length() >= SHORTEST_MISTYPED || sameLetters(key, Column.keyOf(heading))))
                .findFirst();
    }

    private static boolean isRated(String heading) {
        return Stream.concat(Stream.of(Driver.values()), Stream.of(ScaleFactor.values()))
                .anyMatch(rated -> rated.name().equals(heading));
    }

    private static boolean sameLetters(String one, String other) {
        return one.length() > 3
                && Arrays.equals(
                        one.chars().sorted().toArray(), other.chars().sorted().toArray());
    }

    /** One letter added, dropped or changed, or two swapped; but not the first, which tells SLOC from KSLOC. */
    private static boolean isSlip(String typed, String meant) {
        int same = Arrays.mismatch(typed.toCharArray(), meant.toCharArray());
        if (same < 1) {
            return false;
        }
        String one = typed.substring(same);
        String other = meant.substring(same);
        boolean swapped = one.length() > 1 && other.equals("" + one.charAt(1) + one.charAt(0) + one.substring(2));
        return swapped
                || rest(one).equals(other)
                || one.equals(rest(other))
                || rest(one).equals(rest(other));
    }

    private static String rest(String text) {
        return text.isEmpty() ? text : text.substring(1);
    }
}
