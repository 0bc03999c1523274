package dev.cocomo.formats.table;

import java.util.List;
import java.util.function.Predicate;

/** Finds the row that names the columns, below any titles, export details or group headings. */
final class HeaderSearch {
    /** How many non-blank rows are searched. */
    static final int DEPTH = 50;

    private HeaderSearch() {}

    static int position(List<Line> lines, Predicate<String> known) {
        List<Line> top = lines.subList(0, Math.min(DEPTH, lines.size()));
        int best = 0;
        long mostKnown = 0;
        for (int i = 0; i < top.size(); i++) {
            long count = knownNames(top.get(i), known);
            if (count > mostKnown) {
                best = i;
                mostKnown = count;
            }
        }
        return mostKnown >= 2 ? best : byShape(top);
    }

    static long knownNames(Line line, Predicate<String> known) {
        return line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(Column::keyOf)
                .distinct()
                .filter(known)
                .count();
    }

    /** True for a row such as {@code ,KSLOC,months} between the header and the first figures. */
    static boolean isUnits(Line line, Line next) {
        int aboveNumbers = 0;
        for (int i = 0; i < line.cells().size(); i++) {
            String cell = line.cell(i);
            if (Row.marksMissing(cell)) {
                continue;
            }
            boolean aboveNumber = NumberSpelling.isNumber(next.cell(i));
            boolean bracketed = cell.startsWith("(") || cell.startsWith("[");
            if (cell.chars().anyMatch(Character::isDigit) || !(aboveNumber || bracketed)) {
                return false;
            }
            aboveNumbers += aboveNumber ? 1 : 0;
        }
        return aboveNumbers > 0;
    }

    /** The first row with the most words, looking no further than the first full row of data. */
    private static int byShape(List<Line> top) {
        long widest = top.stream().mapToLong(HeaderSearch::filled).max().orElse(0);
        int best = 0;
        long mostWords = 0;
        for (int i = 0; i < top.size(); i++) {
            Line line = top.get(i);
            long words = line.cell(0).startsWith("# ") ? 0 : words(line);
            if (words < filled(line) && mostWords * 3 > widest * 2) {
                break;
            }
            boolean belowTitle = repeatsItself(top.get(best)) || (standsApart(top, best) && !standsApart(top, i));
            if (words > mostWords || (words == mostWords && belowTitle)) {
                best = i;
                mostWords = words;
            }
        }
        return best;
    }

    private static boolean standsApart(List<Line> lines, int position) {
        return position + 1 == lines.size()
                || lines.get(position + 1).number() > lines.get(position).number() + 1;
    }

    private static boolean repeatsItself(Line line) {
        return line.cells().stream().distinct().count() * 2 <= filled(line);
    }

    static long filled(Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static long words(Line line) {
        return line.cells().stream()
                .filter(cell -> !cell.isEmpty() && !NumberSpelling.isNumber(cell))
                .count();
    }
}
