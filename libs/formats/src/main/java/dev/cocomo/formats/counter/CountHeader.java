package dev.cocomo.formats.counter;

import dev.cocomo.formats.table.Column;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The header of one section of a counter's report. A position is -1 where there is no such column.
 *
 * @param code the positions of the lines of code: one, or those of {@link Tally#PARTS}
 * @param width the number of columns that hold something
 */
record CountHeader(String counter, int language, int file, List<Integer> code, int width) {
    private static final Pattern COUNTED = Pattern.compile(
            "(?:n|number|numberof|noof)?files|filecount|(?:total)?(?:lines)?|(?:blank|comment|code|empty)s?(?:lines)?"
                    + "|complexity(?:lines)?|bytes|uloc|[sn]?c?loc|linesofcode|percent(?:age)?|share");
    private static final Pattern SIGN = Pattern.compile("(?i)code|loc|logical");
    private static final List<String> CHANGES = List.of("==code", "+code", "!=code", "-code");

    static Optional<CountHeader> of(List<String> cells) {
        if (cells.stream()
                .noneMatch(cell -> cell.length() < 20 && SIGN.matcher(cell).find())) {
            return Optional.empty();
        }
        List<String> keys = cells.stream().map(Column::keyOf).toList();
        int language = first(keys, "language");
        int file = first(keys, "filename", "file", "location");
        boolean byFile = first(keys, "blank", "blanks") >= 0 && first(keys, "comment", "comments") >= 0;
        if (namesModules(keys) || (language < 0 && (file < 0 || !byFile))) {
            return Optional.empty();
        }
        List<Integer> code = code(cells, keys, language >= 0);
        return code.contains(-1)
                ? Optional.empty()
                : Optional.of(new CountHeader(counter(keys), language, file, code, width(cells)));
    }

    /** cloc signs its header in a last cell, which has no column below it. */
    private static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0
                && (cells.get(width - 1).isEmpty() || cells.get(width - 1).matches("(?i).*cloc\\S* v.*"))) {
            width--;
        }
        return width;
    }

    private static boolean namesModules(List<String> keys) {
        return first(keys, "module", "name") >= 0
                || (!keys.contains("code") && first(keys, "component", "subsystem", "project") >= 0);
    }

    /** Lines by another name than code could be a table of modules, unless all other columns are a counter's. */
    private static List<Integer> code(List<String> cells, List<String> keys, boolean byLanguage) {
        if (Collections.frequency(keys, "code") > 1) {
            List<String> signs = cells.stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[\\s_']", ""))
                    .toList();
            if (!signs.containsAll(CHANGES)) {
                throw new InvalidInputException(
                        "",
                        "several columns are headed code, without the signs of a comparison; run cloc --json --diff OLD NEW");
            }
            return CHANGES.stream().map(signs::indexOf).toList();
        }
        int code = first(keys, "logical", "logicalsloc", "code");
        boolean plain = byLanguage && keys.stream().allMatch(key -> key.equals("language") || isCounted(key));
        return List.of(code < 0 && plain ? first(keys, "ncloc", "sloc", "codelines", "linesofcode", "loc") : code);
    }

    static boolean isCounted(String key) {
        return COUNTED.matcher(key).matches();
    }

    private static String counter(List<String> keys) {
        if (first(keys, "logical", "logicalsloc") >= 0) {
            return "UCC";
        }
        if (keys.contains("complexity")) {
            return "scc";
        }
        return keys.contains("blanks") ? "tokei" : keys.contains("blank") ? "cloc" : "the counter";
    }

    private static int first(List<String> keys, String... names) {
        return Stream.of(names)
                .mapToInt(keys::indexOf)
                .filter(at -> at >= 0)
                .findFirst()
                .orElse(-1);
    }

    int label() {
        return language >= 0 ? language : file;
    }

    /** cloc does not quote a comma in a file's name, which pushes the later cells to the right. */
    List<String> aligned(List<String> cells) {
        int filled = width(cells);
        if (file < 0 || filled <= width) {
            return cells;
        }
        List<String> aligned = new ArrayList<>(cells.subList(0, file));
        aligned.add(String.join(",", cells.subList(file, file + 1 + filled - width)));
        aligned.addAll(cells.subList(file + 1 + filled - width, filled));
        return aligned;
    }
}
