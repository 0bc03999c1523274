package dev.cocomo.formats.counter;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Line;
import dev.cocomo.model.input.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads UCC's report by file: for each language a title, a header of two rows, the files and a summary. */
final class UccFiles {
    private static final Pattern TITLE = Pattern.compile("(?i)RESULTS FOR (.{1,60}) FILES");

    private final Tally tally = new Tally();
    private String language = "";
    private int logical = -1;
    private int type;
    private long stated;

    private UccFiles() {}

    static boolean isHeader(Line line) {
        return keys(line).containsAll(List.of("total", "blank", "compiler", "logical", "module"));
    }

    private static List<String> keys(Line line) {
        return line.cells().stream().map(Column::keyOf).toList();
    }

    static CounterReport read(List<Line> lines) {
        UccFiles files = new UccFiles();
        lines.forEach(files::add);
        if (files.stated > 0 && files.stated != files.tally.sum("same")) {
            files.tally.note(String.format(
                    Locale.ROOT,
                    "The report's own total is %,d lines, but its files add up to %,d, and those were used.",
                    files.stated,
                    files.tally.sum("same")));
        }
        return files.tally.report("UCC", true);
    }

    private void add(Line line) {
        Matcher title = TITLE.matcher(line.cell(0));
        List<String> keys = keys(line);
        String place = "row " + line.number();
        if (title.matches()) {
            if (title.group(1).matches("(?i)(?:ALL )?WEB.*")) {
                throw new InvalidInputException(
                        place, "UCC's files of web languages are not read; " + OtherReports.UCC);
            }
            language = title.group(1).matches("(?i)ALL .*") ? "" : title.group(1);
        } else if (isHeader(line)) {
            logical = keys.indexOf("logical");
            type = keys.indexOf("file");
        } else if (line.cell(0).matches("(?i)RESULTS SUMMARY.*|TOTAL OCCURRENCES.*")) {
            logical = -1;
        } else if (logical >= 0 && line.cell(type).equalsIgnoreCase("CODE")) {
            String path = String.join(
                            ",", line.cells().subList(type + 1, line.cells().size()))
                    .replaceFirst(",++$", "");
            tally.add(language.isEmpty() ? tally.languageOf(path) : language, Tally.count(line.cell(logical), place));
        } else if (logical >= 0 && line.cell(type).equalsIgnoreCase("DATA")) {
            tally.note("The files that UCC marks as DATA were left out.");
        } else if (logical < 0 && keys.indexOf("code") > 0 && keys.indexOf("logical") == keys.indexOf("code") + 1) {
            stated += Tally.count(line.cell(keys.indexOf("code") - 1), place);
        }
    }
}
