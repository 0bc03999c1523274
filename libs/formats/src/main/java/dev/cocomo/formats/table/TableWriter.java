package dev.cocomo.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes tables as CSV or XLSX. Figures are unrounded, and text that begins like a formula stays text. */
public final class TableWriter {
    public static final String CSV_TYPE = "text/csv;charset=UTF-8";
    public static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int LONGEST_XLSX_TEXT = 32_767;

    private TableWriter() {}

    /** RFC 4180 text. */
    public static String csv(OutputTable table) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(table.header().stream().map(FormulaGuard::add).toList());
            for (List<@Nullable Object> row : table.rows()) {
                csv.writeRecord(row.stream().map(TableWriter::csvCell).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** UTF-8 for a download. It has a byte-order mark only if Excel would garble it without one. */
    public static byte[] csvFile(OutputTable table) {
        String text = csv(table);
        return (text.chars().allMatch(c -> c < 128) ? text : "\uFEFF" + text).getBytes(UTF_8);
    }

    /** A workbook with one sheet for each table. */
    public static byte[] xlsx(List<OutputTable> tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "COCOMO II", "1.0")) {
            for (OutputTable table : tables) {
                fill(workbook.newWorksheet(table.name()), table);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, OutputTable table) {
        for (int column = 0; column < table.header().size(); column++) {
            sheet.value(0, column, table.header().get(column));
            sheet.style(0, column).bold().set();
        }
        sheet.freezePane(0, 1);
        int number = 0;
        for (List<@Nullable Object> row : table.rows()) {
            number++;
            for (int column = 0; column < row.size(); column++) {
                Object cell = row.get(column);
                if (cell instanceof Number figure && Double.isFinite(figure.doubleValue())) {
                    sheet.value(number, column, figure);
                } else if (cell != null) {
                    String text = cell.toString();
                    sheet.value(number, column, text.substring(0, Math.min(text.length(), LONGEST_XLSX_TEXT)));
                }
            }
        }
    }

    private static String csvCell(@Nullable Object cell) {
        if (cell instanceof Number figure && Double.isFinite(figure.doubleValue())) {
            return new BigDecimal(figure.toString()).stripTrailingZeros().toPlainString();
        }
        return cell == null ? "" : FormulaGuard.add(cell.toString());
    }
}
