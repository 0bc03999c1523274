package dev.cocomo.source.language;

/**
 * A kind of string.
 *
 * @param multiline otherwise a line's end closes it, so that a stray quote spoils no more than its line
 * @param hole what opens interpolated code, ending in its bracket; empty if nothing does
 */
record Quote(String open, String close, Escape escape, boolean multiline, String hole) {
    static final Quote DOUBLE = of("\"");
    static final Quote SINGLE = of("'");
    static final String TRIPLE = "\"\"\"";

    enum Escape {
        NONE,
        BACKSLASH,
        DOUBLING
    }

    static Quote of(String mark) {
        return new Quote(mark, mark, Escape.BACKSLASH, false, "");
    }

    static Quote raw(String open, String close) {
        return new Quote(open, close, Escape.NONE, true, "");
    }

    static Quote doubling(String open, String close) {
        return new Quote(open, close, Escape.DOUBLING, true, "");
    }

    Quote overLines() {
        return new Quote(open, close, escape, true, hole);
    }

    Quote withHole(String opener) {
        return new Quote(open, close, escape, multiline, opener);
    }

    /** Reads the string that opens here as one token. */
    boolean read(Scanner scanner) {
        int start = scanner.at();
        scanner.advance(open.length());
        while (scanner.more() && (multiline || scanner.peek(0) != '\n') && !closes(scanner)) {
            if (hole.equals("{") && scanner.sees("{{")) {
                scanner.advance(2);
            } else if (!hole.isEmpty() && scanner.sees(hole)) {
                scanner.advance(hole.length());
                scanner.skipCode(hole.endsWith("(") ? ')' : '}');
            } else {
                scanner.advance(escapes(scanner) ? 2 : 1);
            }
        }
        return scanner.emit(Token.Kind.LITERAL, start);
    }

    private boolean escapes(Scanner scanner) {
        return escape == Escape.BACKSLASH ? scanner.peek(0) == '\\' : escape == Escape.DOUBLING && scanner.sees(close);
    }

    private boolean closes(Scanner scanner) {
        if (!scanner.sees(close)) {
            return false;
        }
        // In a doubled quote, and in the four quotes that end a raw string with one, the first is content.
        boolean mayRepeat = escape == Escape.DOUBLING || (escape == Escape.NONE && close.equals(TRIPLE));
        if (mayRepeat && scanner.peek(close.length()) == close.charAt(0)) {
            return false;
        }
        scanner.advance(close.length());
        return true;
    }
}
