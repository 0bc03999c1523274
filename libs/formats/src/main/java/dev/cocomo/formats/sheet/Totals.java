package dev.cocomo.formats.sheet;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the rows that sum up others, and checks them against what was read. A name such as {@code Total} settles it. A
 * name that only holds such a word, or no name, needs the arithmetic too. Arithmetic alone earns a warning.
 */
public final class Totals {
    private static final String SUM =
            "(?:grand|sub|sous|zwischen|gesamt|end)?[ -]?(?:totals?|totale|totales|totaal|totalt"
                    + "|totaux|totais|sum|summe|summa|suma|soma|somme|somma|gesamt|insgesamt|overall|razem|celkem|spolu|toplam"
                    + "|yhteensä|összesen|ukupno|jumlah|tổng|tổng cộng|i alt|σύνολο|итого|всего|разом|всього|المجموع"
                    + "|合计|合計|总计|總計|小计|小計|総計|합계|총계|소계|σ|∑)";
    private static final Pattern NAMED = Pattern.compile(
            SUM + "(?: (?:general|général|geral|generale|total|all|sloc|ksloc|loc|size|lines|fp|ufp))?");
    private static final Pattern MENTIONED = Pattern.compile(
            "(?<!\\p{L})" + SUM + "(?!\\p{L})|^all(?: modules| components| projects)?$|gesamt|summe|合计|合計|总计|小计|小計");
    private static final Pattern SURELY_MENTIONED = Pattern.compile("(?:grand|sub|sous)[ -]?total");
    private static final Pattern PARTIAL = Pattern.compile("^(?:sub|sous|zwischen)|小计|小計|소계");
    private static final Pattern STATISTIC =
            Pattern.compile("average|avg|mean|median|minimum|maximum|std ?dev|standard deviation|mittelwert|moyenne");
    private static final Pattern NOT_WORDS = Pattern.compile("[^\\p{L}\\p{N}∑]++");
    private static final int LONGEST_LABEL = 200;
    /** How far below a heading row its parts are looked for. */
    private static final int REACH = 30;

    private static final int TOTALS_LISTED = 10;
    private static final int MOST_WARNINGS = 20;
    private static final double EXACT = 1e-6;
    /** A total that is this near was probably right before a row was changed. */
    private static final double NEAR = 0.2;

    /** What a row's name says. Soma and Mean may be modules too. */
    private enum Name {
        STATISTIC,
        TOTAL,
        LIKELY,
        HINT,
        NONE,
        OTHER;

        boolean isSum() {
            return this == TOTAL || this == LIKELY || this == HINT;
        }
    }

    private final Sheet sheet;
    private final List<Row> rows;
    private final Optional<Column> nameColumn;
    private final List<Column> labels;
    private final List<Column> groups;
    private final List<Column> figures;
    private final Name[] names;
    private final Set<Integer> heads;
    private final Set<Integer> totals = new HashSet<>();
    /** The position of the last total that was checked, if it sums up every row above it or agrees with none. */
    private int closing = -1;

    private boolean agrees;
    private int listed;
    private int warnings;

    /** The sums of some rows, by column. */
    private final class Sum {
        private final double[] values = new double[figures.size()];
        private int count;

        void add(Row row) {
            Arrays.setAll(values, i -> values[i] + figure(row, figures.get(i)));
            count++;
        }

        /** The largest share by which a figure of the row differs; infinite if it has none. */
        double gap(Row row) {
            return IntStream.range(0, values.length)
                    .filter(i -> figure(row, figures.get(i)) > 0)
                    .mapToDouble(i -> gap(row, i))
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
        }

        double gap(Row row, int column) {
            double stated = figure(row, figures.get(column));
            return stated > 0 ? Math.abs(values[column] / stated - 1) : 0;
        }
    }

    /**
     * @param nameColumn the column that names each row
     * @param groups the columns that gather rows into a project or a subsystem
     * @param figures the columns that a total adds up
     */
    public Totals(Sheet sheet, Optional<Column> nameColumn, List<Column> groups, List<Column> figures) {
        this.sheet = sheet;
        this.nameColumn = nameColumn;
        labels = Stream.of(
                        nameColumn.stream(),
                        groups.stream(),
                        sheet.table().columns().stream().limit(1))
                .flatMap(columns -> columns)
                .distinct()
                .toList();
        this.figures = figures;
        this.groups = groups;
        rows = sheet.rows();
        names = rows.stream().map(this::nameOf).toArray(Name[]::new);
        heads = outlineHeads();
        Sum all = new Sum();
        Sum run = new Sum();
        List<Sum> ofGroups =
                new ArrayList<>(groups.stream().map(group -> new Sum()).toList());
        String[] current = new String[groups.size()];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            List<Sum> above =
                    Stream.concat(Stream.of(all, run), ofGroups.stream()).toList();
            if (isTotal(i, above)) {
                totals.add(row.rowNumber());
                sheet.leaveOut(row);
                run = new Sum();
                continue;
            }
            for (int g = 0; g < groups.size(); g++) {
                if (!row.isMissing(groups.get(g)) && !row.text(groups.get(g)).equals(current[g])) {
                    current[g] = row.text(groups.get(g));
                    ofGroups.set(g, new Sum());
                }
            }
            if (hasFigure(row)) {
                Stream.concat(Stream.of(all, run), ofGroups.stream()).forEach(sum -> sum.add(row));
            }
        }
    }

    /** In single units where only some rows are in thousands. */
    private double figure(Row row, Column column) {
        boolean thousands = sheet.differsInUnit(column)
                && !sheet.heading(column).has(Term.THOUSAND)
                && Heading.of(sheet.unitText(column, row)).has(Term.THOUSAND);
        return Sheet.figure(row, column) * (thousands ? 1000 : 1);
    }

    private boolean hasFigure(Row row) {
        return figures.stream().anyMatch(column -> figure(row, column) > 0);
    }

    /** The rows that head their parts, as in a pivot table, if every row is one or the other and the total agrees. */
    private Set<Integer> outlineHeads() {
        int last = rows.size() - 1;
        if (last < 2 || names[last] != Name.TOTAL) {
            return Set.of();
        }
        Set<Integer> found = new HashSet<>();
        Sum whole = new Sum();
        int next = 0;
        while (next < last) {
            Row head = rows.get(next);
            found.add(next++);
            whole.add(head);
            Sum parts = new Sum();
            while (next < last && parts.gap(head) >= EXACT) {
                parts.add(rows.get(next++));
            }
            if (parts.gap(head) >= EXACT) {
                return Set.of();
            }
        }
        return whole.gap(rows.get(last)) < EXACT ? found : Set.of();
    }

    /**
     * Rows below a total of everything may be a footer, or a last group that has no total.
     *
     * @param ask false to keep them with a warning in any case
     */
    public void checkRowsBelow(boolean ask) {
        List<Row> below = closing < 0
                ? List.of()
                : rows.subList(closing, rows.size()).stream()
                        .filter(row -> !has(row) && hasFigure(row))
                        .toList();
        if (below.isEmpty() || beginsGroup(below.get(0))) {
            return;
        }
        Row total = rows.get(closing);
        String from = below.get(0).rowNumber() + "-";
        boolean partial = names[closing] == Name.HINT
                || labels.stream()
                        .anyMatch(label ->
                                PARTIAL.matcher(words(total.text(label))).find());
        if (partial || !agrees || !ask) {
            warn("The rows below the total in row " + total.rowNumber()
                    + " are in no total, and were kept. If they are remarks, set the skipRows option to " + from + ".");
            return;
        }
        Column column = figures.stream()
                .filter(each -> figure(total, each) > 0)
                .findFirst()
                .orElseThrow();
        double above = sum(rows.subList(0, closing), column);
        throw new InvalidInputException(
                "skipRows",
                "row " + total.rowNumber()
                        + " is the total of all rows above it, but more figures follow. Set the skipRows option to "
                        + from + " if they are remarks (" + Words.number(above) + " for " + Excerpt.of(column.name())
                        + "), or to " + total.rowNumber() + " if they are modules too ("
                        + Words.number(above + sum(below, column)) + ")");
    }

    private double sum(List<Row> some, Column column) {
        return some.stream()
                .filter(row -> !has(row))
                .mapToDouble(row -> figure(row, column))
                .sum();
    }

    private boolean beginsGroup(Row row) {
        return nameColumn
                .filter(name -> !row.isMissing(name)
                        && groups.stream()
                                .anyMatch(group -> !group.equals(name)
                                        && !row.isMissing(group)
                                        && rows.subList(0, closing).stream()
                                                .noneMatch(earlier ->
                                                        earlier.text(group).equals(row.text(group)))))
                .isPresent();
    }

    public boolean has(Row row) {
        return totals.contains(row.rowNumber());
    }

    /** Whether the text is a word for a total, in any of some twenty languages. */
    public static boolean isNamed(String text) {
        return NAMED.matcher(words(text)).matches();
    }

    /** Whether any word of the text is one for a total. */
    public static boolean isMentioned(String text) {
        return MENTIONED.matcher(words(text)).find();
    }

    private static String words(String text) {
        return text.length() > LONGEST_LABEL
                ? ""
                : NOT_WORDS
                        .matcher(
                                Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                        .replaceAll(" ")
                        .strip();
    }

    private Name nameOf(Row row) {
        Name best = nameColumn.filter(column -> !row.isMissing(column)).isPresent() ? Name.OTHER : Name.NONE;
        for (Column label : labels) {
            String words = row.isMissing(label) || row.isNumber(label) ? "" : words(row.text(label));
            if (STATISTIC.matcher(words).matches()) {
                return Name.STATISTIC;
            }
            if (MENTIONED.matcher(words).find()) {
                if (NAMED.matcher(words).matches()
                        || SURELY_MENTIONED.matcher(words).find()) {
                    return words.contains("total") || words.equals("sum") ? Name.TOTAL : Name.LIKELY;
                }
                best = Name.HINT;
            }
        }
        return best;
    }

    private boolean isTotal(int position, List<Sum> above) {
        Row row = rows.get(position);
        Name name = names[position];
        if (heads.contains(position)) {
            list("Row " + row.rowNumber() + " is the total of the rows below it and was skipped.");
            return true;
        }
        Sum nearest = nearest(position, above);
        double gap = nearest.count == 0 ? Double.POSITIVE_INFINITY : nearest.gap(row);
        boolean total = decide(position, nearest, gap);
        report(row, name, total, nearest, gap);
        // A footer may repeat one figure as Total cost, which covers nothing.
        if (total && name != Name.STATISTIC && gap < NEAR && (name != Name.HINT || nearest.count > 1 || closing < 0)) {
            closing = above.get(0).gap(row) <= gap + EXACT ? position : -1;
            agrees = true;
        } else if (total && name.isSum() && closing < 0 && above.get(0).count > 0 && Double.isFinite(gap)) {
            closing = position;
            agrees = false;
        }
        return total;
    }

    private boolean decide(int position, Sum nearest, double gap) {
        boolean last = position == rows.size() - 1;
        boolean stale = gap < NEAR && nearest.count > 1 && last;
        boolean unnamed = nameColumn.isPresent() || last;
        return switch (names[position]) {
            case TOTAL -> true;
            case STATISTIC -> figures.size() > 1 || isAmongSummaries(position);
            case LIKELY -> gap < 1 || Double.isInfinite(gap);
            case HINT -> gap < EXACT || stale;
            case NONE -> gap < EXACT && unnamed;
            case OTHER -> false;
        };
    }

    private boolean isAmongSummaries(int position) {
        return position == rows.size() - 1
                || names[position + 1].isSum()
                || (position > 0 && totals.contains(rows.get(position - 1).rowNumber()))
                || (position == rows.size() - 2 && names[position + 1] == Name.STATISTIC);
    }

    private Sum nearest(int position, List<Sum> above) {
        boolean named = names[position].isSum();
        int fewest = named ? 1 : nameColumn.isEmpty() ? 3 : 2;
        // In a long table, the rows below some row would add up to it by chance.
        boolean mayHead = named || position == 0 || rows.size() <= 10 * REACH;
        return Stream.concat(above.stream(), mayHead ? below(position, fewest).stream() : Stream.empty())
                .filter(sum -> sum.count >= fewest)
                .min(Comparator.comparingDouble(sum -> sum.gap(rows.get(position))))
                .orElse(new Sum());
    }

    /** The sum of the next rows that comes nearest to this row's figures. */
    private Optional<Sum> below(int position, int fewest) {
        Row row = rows.get(position);
        int end = position == 0 ? rows.size() : Math.min(rows.size(), position + 1 + REACH);
        Sum sum = new Sum();
        for (int i = position + 1; i < end && (sum.count < fewest || sum.gap(row) >= EXACT); i++) {
            if (names[i] != Name.TOTAL && names[i] != Name.LIKELY) {
                sum.add(rows.get(i));
            }
        }
        return Optional.of(sum).filter(found -> position == 0 || found.gap(row) < EXACT);
    }

    private void report(Row row, Name name, boolean total, Sum nearest, double gap) {
        String place = "Row " + row.rowNumber();
        if (total && (name == Name.STATISTIC || gap < EXACT || Double.isInfinite(gap))) {
            list(place + " is a total and was skipped.");
        } else if (total) {
            int column = IntStream.range(0, figures.size())
                    .filter(i -> nearest.gap(row, i) >= EXACT)
                    .findFirst()
                    .orElse(0);
            warn(place + " is a total and was skipped, but it gives "
                    + Words.number(figure(row, figures.get(column))) + " for "
                    + Excerpt.of(figures.get(column).name()) + " where the rows that were read add up to "
                    + Words.number(nearest.values[column]) + ". Check that none is missing.");
        } else if (gap < EXACT || name.isSum() || name == Name.STATISTIC) {
            String doubt = gap >= EXACT
                    ? " is named like a total but is not the sum of the rows around it"
                    : " equals the sum of " + nearest.count + " rows next to it";
            warn(place + doubt + ", and was kept. If it is a total, leave it out with the skipRows option.");
        }
    }

    private void warn(String note) {
        if (++warnings <= MOST_WARNINGS) {
            sheet.note(warnings < MOST_WARNINGS ? note : "Further rows differ from their totals, or may be totals.");
        }
    }

    private void list(String note) {
        if (++listed <= TOTALS_LISTED) {
            sheet.note(listed < TOTALS_LISTED ? note : "Further totals were skipped.");
        }
    }
}
