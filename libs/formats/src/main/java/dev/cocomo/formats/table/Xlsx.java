package dev.cocomo.formats.table;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one worksheet of a workbook, with dates and percentages as their cells show them. */
final class Xlsx {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");
    private static final Pattern SCALING = Pattern.compile(",(?![#0?])");
    private static final Pattern DATE_CODES = Pattern.compile("[dDyY]");
    private static final Pattern STORED_NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");
    /** Spreadsheets show 15 digits; the rest is noise from binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private final boolean date1904;
    private final Map<String, String> codesByFormat = new HashMap<>();
    private final Map<String, String> unitsByFormat = new HashMap<>();

    private Xlsx(boolean date1904) {
        this.date1904 = date1904;
    }

    static boolean matches(byte[] bytes) {
        if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InvalidInputException(
                    "",
                    "this is an old .xls or a password-protected workbook; save it as plain .xlsx, .ods or CSV, or run: soffice --headless --convert-to xlsx FILE");
        }
        return bytes.length >= 8 && ReadableWorkbook.isOOXMLZipHeader(bytes);
    }

    /** Without a chosen sheet, takes the first visible one that is wanted, or else the first that is not empty. */
    static Grid read(byte[] bytes, @Nullable String chosen, Predicate<Grid> wanted, List<String> notes) {
        try {
            XlsxBounds.check(bytes);
            try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                Xlsx reader = new Xlsx(workbook.isDate1904());
                List<Sheet> sheets = workbook.getSheets().toList();
                return chosen == null
                        ? reader.search(sheets, wanted, notes)
                        : reader.grid(named(sheets, chosen)).among(names(sheets), null, notes);
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException("", "this is a ZIP file but not a readable XLSX or ODS workbook");
        }
    }

    private static Sheet named(List<Sheet> sheets, String chosen) {
        return Stream.concat(
                        sheets.stream().filter(sheet -> sheet.getName().equalsIgnoreCase(chosen)),
                        sheets.stream().filter(sheet -> chosen.equals(String.valueOf(sheet.getIndex() + 1))))
                .findFirst()
                .orElseThrow(() -> noSuchSheet(chosen, names(sheets)));
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::getName).toList();
    }

    static InvalidInputException noSuchSheet(String chosen, List<String> names) {
        return new InvalidInputException(
                "sheet", "there is no sheet " + Excerpt.of(chosen) + "; the workbook has " + names);
    }

    private Grid search(List<Sheet> sheets, Predicate<Grid> wanted, List<String> notes) throws IOException {
        Grid found = new Grid(TableFormat.XLSX, false);
        String name = "";
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                continue;
            }
            Grid grid = grid(sheet);
            boolean isWanted = wanted.test(grid);
            if (isWanted || found.lines().isEmpty()) {
                found = grid;
                name = sheet.getName();
            }
            if (isWanted) {
                break;
            }
        }
        return found.among(names(sheets), name, notes);
    }

    private Grid grid(Sheet sheet) throws IOException {
        Grid grid = new Grid(TableFormat.XLSX, false);
        try (var rows = sheet.openStream()) {
            rows.forEach(row -> {
                add(grid, row.getRowNum(), row);
                if (row.isHidden()) {
                    grid.hide(row.getRowNum());
                }
            });
        }
        return grid;
    }

    private void add(Grid grid, int number, Iterable<Cell> row) {
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        Map<Integer, String> units = new HashMap<>();
        int filled = 0;
        for (Cell cell : row) {
            String raw = cell == null ? "" : Objects.requireNonNullElse(cell.getRawValue(), "");
            if (cell != null && isNumber(cell, raw)) {
                typed.set(cells.size());
                String unit = unitsByFormat.computeIfAbsent(
                        Objects.requireNonNullElse(cell.getDataFormatString(), ""), Xlsx::unitOf);
                if (!unit.isEmpty()) {
                    units.put(cells.size(), unit);
                }
                cells.add(shown(new BigDecimal(raw), cell));
            } else {
                cells.add(cell == null ? "" : text(cell, raw));
            }
            filled = cells.get(cells.size() - 1).isEmpty() ? filled : cells.size();
        }
        grid.add(number, cells.subList(0, filled), typed, Map.copyOf(units));
    }

    /** The words that a format shows with a positive number, unless it also divides the number by a thousand. */
    private static String unitOf(String format) {
        String positive = format.split(";", 2)[0];
        if (SCALING.matcher(LITERALS.matcher(positive).replaceAll("")).find()) {
            return "";
        }
        return LITERALS.matcher(positive)
                .results()
                .map(found -> shownBy(found.group()))
                .collect(Collectors.joining())
                .strip();
    }

    private static String shownBy(String literal) {
        if (literal.startsWith("[$")) {
            return literal.substring(2).split("[-\\]]", 2)[0] + " ";
        }
        return literal.startsWith("\"") || literal.startsWith("\\")
                ? literal.substring(1).replace("\"", "")
                : "";
    }

    private static boolean isNumber(Cell cell, String raw) {
        return (cell.getType() == CellType.NUMBER || cell.getType() == CellType.FORMULA)
                && STORED_NUMBER.matcher(raw).matches();
    }

    private static String text(Cell cell, String raw) {
        String text = cell.getText().isEmpty() && cell.getType() != CellType.STRING ? raw : cell.getText();
        // A formula that was never calculated must not pass for an empty cell.
        boolean uncalculated = cell.getFormula() != null && cell.getValue() == null && text.isEmpty();
        return uncalculated ? "=" + cell.getFormula() : text;
    }

    private String shown(BigDecimal value, Cell cell) {
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String codes = codesByFormat.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                format -> LITERALS.matcher(format).replaceAll(""));
        if ((builtIn >= 14 && builtIn <= 17)
                || builtIn == 22
                || DATE_CODES.matcher(codes).find()) {
            return DateSpelling.ofSerial(value.doubleValue() + (date1904 ? 1462 : 0));
        }
        return shownNumber(value, builtIn == 9 || builtIn == 10 || codes.contains("%"));
    }

    static String shownNumber(BigDecimal value, boolean percent) {
        BigDecimal scaled = percent ? value.movePointRight(2) : value;
        return scaled.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString() + (percent ? "%" : "");
    }
}
