package dev.cocomo.source.language;

/**
 * A piece of code. A literal keeps its quotes, so its text is never that of a word or a symbol.
 *
 * @param gap what parts it from the token before
 * @param lines the physical lines on which it is the first code
 */
record Token(Kind kind, String text, Gap gap, int lines) {
    /** Stands before the first token and after the last. */
    static final Token EDGE = new Token(Kind.SYMBOL, "", Gap.LINE, 0);

    enum Kind {
        WORD,
        LITERAL,
        SYMBOL,
        DIRECTIVE
    }

    enum Gap {
        NONE,
        SPACE,
        LINE
    }

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isWord() {
        return kind == Kind.WORD;
    }

    boolean isSymbol() {
        return kind == Kind.SYMBOL;
    }

    boolean startsLine() {
        return gap == Gap.LINE;
    }

    boolean touchesPrevious() {
        return gap == Gap.NONE;
    }

    boolean isCloser() {
        return is(")") || is("]") || is("}");
    }
}
