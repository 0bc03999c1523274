package dev.cocomo.source.language;

import dev.cocomo.source.language.Token.Gap;
import dev.cocomo.source.language.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Splits any text into tokens in one pass, by the rules of a {@link Syntax}. It never refuses its input. */
final class Scanner {
    /** Code within strings within code is followed this deep, which keeps it on the stack. */
    private static final int DEEPEST = 100;
    /** Each search for the end of a here-document that has none reads the rest of the file. */
    private static final int MOST_VAIN_SEARCHES = 20;

    private static final String[] PAIRS = "=> -> :: := ++ -- && || <= >= == != <<".split(" ");
    private static final String[] SINGLES =
            IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

    private final String text;
    private final Syntax syntax;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private Gap gap = Gap.LINE;
    private boolean lineCounted;
    private int depth;
    private int headerEnd = -1;
    private int lineEnd = -1;
    private int hereDocumentsEnd;
    private int vainSearches;

    /** Lines must end in line feeds. */
    Scanner(String text, Syntax syntax) {
        this.text = text;
        this.syntax = syntax;
    }

    List<Token> scan() {
        if (sees("#!") && !sees("#![")) {
            skipTo(lineEnd());
        }
        syntax.start(this);
        code('\0');
        return tokens;
    }

    /** The comments and strings before the first word. */
    String header() {
        return text.substring(0, headerEnd < 0 ? text.length() : headerEnd);
    }

    /** Reads tokens up to and over a bracket that closes nothing among them, or else to the end. */
    void code(char closer) {
        char opener = closer == ')' ? '(' : '{';
        int open = 0;
        while (more()) {
            char c = text.charAt(at);
            if (c <= ' ') {
                blank(c);
            } else if (c == closer && open == 0) {
                at++;
                return;
            } else if (!syntax.read(c, this)) {
                open += c == opener ? 1 : c == closer ? -1 : 0;
                plain(c);
            }
        }
    }

    /** Reads the code inside a literal, as if in round brackets. */
    void nestedCode(char closer) {
        if (depth < DEEPEST) {
            depth++;
            imply("(");
            code(closer);
            imply(")");
            depth--;
        }
    }

    /** Passes over the code inside a literal, which stays one token. */
    void skipCode(char closer) {
        int size = tokens.size();
        Gap before = gap;
        boolean counted = lineCounted;
        nestedCode(closer);
        tokens.subList(size, tokens.size()).clear();
        gap = before;
        lineCounted = counted;
    }

    private void blank(char c) {
        at++;
        if (c == '\n') {
            at = Math.max(at, hereDocumentsEnd);
            gap = Gap.LINE;
            lineCounted = false;
        } else if (gap == Gap.NONE) {
            gap = Gap.SPACE;
        }
    }

    private void plain(char c) {
        if (isWordPart(c)) {
            word();
        } else if (c == '\\' && peek(1) == '\n') {
            advance(2);
            gap = gap == Gap.NONE ? Gap.SPACE : gap;
            lineCounted = false;
        } else {
            String symbol = symbol(c, peek(1));
            at += symbol.length();
            add(Kind.SYMBOL, symbol, 0);
        }
    }

    private static String symbol(char first, char second) {
        if (second > ' ' && !isWordPart(second)) {
            for (String pair : PAIRS) {
                if (pair.charAt(0) == first && pair.charAt(1) == second) {
                    return pair;
                }
            }
        }
        return SINGLES[first];
    }

    private void word() {
        int start = at;
        boolean number = Character.isDigit(peek(0));
        do {
            at++;
        } while (isWordPart(peek(0)) || (number && continuesNumber()));
        headerEnd = headerEnd < 0 ? start : headerEnd;
        add(Kind.WORD, text.substring(start, at), 0);
    }

    /** A digit separator, as in 1'000, or a decimal point. */
    private boolean continuesNumber() {
        return peek(0) == '\''
                ? Character.digit(peek(1), 16) >= 0
                : peek(0) == '.' && (Character.isDigit(peek(1)) || peek(1) <= ' ');
    }

    static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z')
                || (c >= 'A' && c <= 'Z')
                || (c >= '0' && c <= '9')
                || c == '_'
                || c == '$'
                || c > 127;
    }

    /** Makes a token of the text from {@code start} to here. Always true, for a rule to return. */
    boolean emit(Kind kind, int start) {
        String piece = text.substring(start, at);
        int lineBreak = piece.indexOf('\n');
        add(kind, piece, lineBreak < 0 ? 0 : filledLines(piece.substring(lineBreak)));
        lineCounted = lineBreak < 0 || !piece.substring(piece.lastIndexOf('\n')).isBlank();
        return true;
    }

    /** Makes a literal of text that has no quotes and no line break. */
    void emitText(int start) {
        add(Kind.LITERAL, '"' + text.substring(start, at), 0);
    }

    /** Adds a symbol that is not written, and so is on no line. */
    void imply(String symbol) {
        tokens.add(new Token(Kind.SYMBOL, symbol, gap, 0));
        gap = Gap.NONE;
    }

    private void add(Kind kind, String piece, int furtherLines) {
        tokens.add(new Token(kind, piece, gap, furtherLines + (lineCounted ? 0 : 1)));
        gap = Gap.NONE;
        lineCounted = true;
    }

    /** Takes the lines below, as far as one that holds only the word, as a literal that stands here. */
    boolean hereDocument(String word, int markerEnd) {
        int start = Math.max(lineEnd() + 1, hereDocumentsEnd);
        for (int line = start; line < text.length() && vainSearches < MOST_VAIN_SEARCHES; ) {
            int next = past("\n", line);
            if (text.substring(line, next).strip().equals(word)) {
                String body = text.substring(start, next);
                add(Kind.LITERAL, '"' + body, filledLines(body));
                hereDocumentsEnd = next;
                at = markerEnd;
                return true;
            }
            line = next;
        }
        vainSearches++;
        return false;
    }

    private static int filledLines(String piece) {
        return (int) piece.lines().filter(line -> !line.isBlank()).count();
    }

    /** Passes over a comment. Always true, for a rule to return. */
    boolean skipTo(int end) {
        if (lineEnd() < end) {
            gap = Gap.LINE;
            lineCounted = false;
        } else if (gap == Gap.NONE) {
            gap = Gap.SPACE;
        }
        at = end;
        return true;
    }

    int lineEnd() {
        if (lineEnd < at) {
            int found = text.indexOf('\n', at);
            lineEnd = found < 0 ? text.length() : found;
        }
        return lineEnd;
    }

    /** The place after the next such text, or the end. */
    int past(String wanted, int from) {
        int found = text.indexOf(wanted, from);
        return found < 0 ? text.length() : found + wanted.length();
    }

    String text() {
        return text;
    }

    int at() {
        return at;
    }

    boolean more() {
        return at < text.length();
    }

    void advance(int characters) {
        at = Math.min(text.length(), at + characters);
    }

    /** Beyond either end there are line feeds. */
    char peek(int offset) {
        int index = at + offset;
        return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
    }

    boolean sees(String wanted) {
        return text.startsWith(wanted, at);
    }

    Gap gap() {
        return gap;
    }

    /** The last token is 1 back. */
    Token back(int steps) {
        return tokens.size() < steps ? Token.EDGE : tokens.get(tokens.size() - steps);
    }
}
