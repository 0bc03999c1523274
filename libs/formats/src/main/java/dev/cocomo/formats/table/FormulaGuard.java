package dev.cocomo.formats.table;

/** The leading apostrophe that stops a spreadsheet from running a CSV cell as a formula. */
final class FormulaGuard {
    private static final String TRIGGERS = "=+-@\t\r\n\uFF1D\uFF0B\uFF0D\uFF20";

    private FormulaGuard() {}

    static String add(String cell) {
        return looksLikeFormula(cell) ? "'" + cell : cell;
    }

    static String remove(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that text which already starts with one comes back unchanged. */
    private static boolean looksLikeFormula(String cell) {
        int first = 0;
        while (first < cell.length() && (cell.charAt(first) == '\'' || cell.charAt(first) == ' ')) {
            first++;
        }
        return first < cell.length() && TRIGGERS.indexOf(cell.charAt(first)) >= 0;
    }
}
