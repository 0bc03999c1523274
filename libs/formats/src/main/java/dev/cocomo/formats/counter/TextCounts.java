package dev.cocomo.formats.counter;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.RawTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what cloc, gocloc, scc and tokei print, in plain text or Markdown, with any prose around it. */
public final class TextCounts {
    private static final int LONGEST_LINE = 2_000;
    private static final Pattern PROGRESS = Pattern.compile(
            " *+(?:\\d++ (?:text files?|unique files?|files? ignored)\\.|(?:classified|Counting:?) ++\\d).*|\\s*+");
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[\\d;]*+m");
    private static final Pattern BARS = Pattern.compile("[|\u2502\u2503]");
    private static final Pattern SPACES = Pattern.compile("[ \u00A0]++");
    private static final Pattern FIGURE = Pattern.compile("\\d[\\d,.'\u2019\u202F]*+");
    /** The columns that cloc's --3 adds. */
    private static final Pattern SCALED =
            Pattern.compile(" (?:x ++[\\d.]++ = ++[\\d.]++|scale ++3rd gen\\. equiv) *+$");

    private @Nullable Sections sections;
    private boolean barred;
    private int figures;
    /** gocloc heads a column of file counts in its report by file too, and fills it for the total alone. */
    private boolean countsOmitted;

    private TextCounts() {}

    /** The text without the lines that cloc prints while it works, which precede a report in any format. */
    public static String withoutProgress(String text) {
        List<String> progress = text.lines()
                .takeWhile(line -> PROGRESS.matcher(line).matches())
                .limit(LONGEST_LINE)
                .toList();
        if (progress.stream().allMatch(String::isBlank)) {
            return text;
        }
        String rest = text.lines().skip(progress.size()).collect(Collectors.joining("\n"));
        if (rest.isBlank()) {
            throw CounterReport.nothingFound();
        }
        return "\n".repeat(progress.size()) + rest;
    }

    /** The report in this text, or nothing. Throws for a report of a kind that is not read. */
    public static Optional<CounterReport> read(String text) {
        OtherReports.refuse(text);
        TextCounts reader = new TextCounts();
        int row = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next();
            row++;
            if (line.length() <= LONGEST_LINE) {
                reader.add(COLOUR.matcher(line).replaceAll("").strip(), row);
            }
        }
        return Optional.ofNullable(reader.sections).map(Sections::report);
    }

    private void add(String line, int row) {
        if (begins(line, row)
                || sections == null
                || sections.hasEnded()
                || line.chars().noneMatch(Character::isLetterOrDigit)) {
            return;
        }
        if (barred) {
            if (BARS.matcher(line).find()) {
                sections.add(betweenBars(line), row);
            } else if (!line.startsWith("# ")) {
                sections.end();
            }
            return;
        }
        List<String> words = new ArrayList<>(words(line));
        if (countsOmitted && !endsInFigures(words, figures) && endsInFigures(words, figures - 1)) {
            words.add(words.size() - figures + 1, "1");
        }
        int label = words.size() - figures;
        // Rows for single files and other details have fewer figures, and the total shows whether any other was lost.
        if (endsInFigures(words, figures)) {
            List<String> cells = new ArrayList<>(List.of(String.join(" ", words.subList(0, label))));
            cells.addAll(words.subList(label, words.size()));
            sections.add(cells, row);
        } else {
            sections.introduce(line);
        }
    }

    private static boolean endsInFigures(List<String> words, int count) {
        return words.size() > count
                && words.subList(words.size() - count, words.size()).stream()
                        .allMatch(word -> FIGURE.matcher(word).matches());
    }

    private boolean begins(String line, int row) {
        String lower = line.toLowerCase(Locale.ROOT);
        if (!lower.contains("language") && !lower.contains("file")) {
            return false;
        }
        boolean hasBars = BARS.matcher(line).find();
        List<String> cells = hasBars ? betweenBars(line) : words(line);
        boolean spaced = line.chars().noneMatch(c -> c == '\t' || c == ',' || c == ';')
                && cells.stream().skip(1).map(Column::keyOf).allMatch(CountHeader::isCounted);
        Optional<CountHeader> header = hasBars || spaced ? CountHeader.of(cells) : Optional.empty();
        if (header.isEmpty()) {
            return false;
        }
        if (sections == null) {
            sections = new Sections(header.get());
        } else {
            sections.begin(header.get(), row);
        }
        barred = hasBars;
        figures = cells.size() - 1;
        countsOmitted = header.get().file() == 0 && cells.get(1).equalsIgnoreCase("files");
        return true;
    }

    private static List<String> betweenBars(String line) {
        return Stream.of(BARS.split(line))
                .map(cell -> RawTable.plain(cell.strip()))
                .toList();
    }

    private static List<String> words(String line) {
        return Stream.of(SPACES.split(SCALED.matcher(line).replaceFirst("")))
                .filter(word -> !word.equals("%"))
                .toList();
    }
}
