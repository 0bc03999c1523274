package dev.cocomo.source.language;

import java.util.regex.Pattern;

/** Reads a JSX element as one bracketed expression, so that its text is not taken for code. */
final class Jsx {
    /** Not the type parameters of a function, as in {@code <T,>}, {@code <T extends U>} and {@code <T>(}. */
    private static final Pattern TAG =
            Pattern.compile("<(?![A-Z]\\w*+>\\(|(?:const )?\\w++\\s*+(?:[,=:]|extends\\s))[A-Za-z_>]");

    private Jsx() {}

    static boolean element(Scanner scanner) {
        if (!Literals.expectsOperand(scanner) || Literals.ahead(scanner, TAG) == null) {
            return false;
        }
        scanner.imply("(");
        int open = 0;
        do {
            if (scanner.peek(0) == '<') {
                open += tag(scanner);
            } else {
                content(scanner);
            }
        } while (open > 0 && scanner.more());
        scanner.imply(")");
        return true;
    }

    /** By how many the open elements grow. */
    private static int tag(Scanner scanner) {
        boolean closing = scanner.peek(1) == '/';
        int angles = 0;
        do {
            char c = scanner.peek(0);
            angles += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (c == '"' || c == '\'') {
                Quote.raw(String.valueOf(c), String.valueOf(c)).read(scanner);
            } else if (scanner.sees("//")) {
                scanner.skipTo(scanner.lineEnd());
            } else if (scanner.sees("/*")) {
                scanner.skipTo(scanner.past("*/", scanner.at() + 2));
            } else {
                content(scanner);
            }
        } while (angles > 0 && scanner.more());
        return closing ? -1 : scanner.peek(-2) == '/' ? 0 : 1;
    }

    private static void content(Scanner scanner) {
        char c = scanner.peek(0);
        if (scanner.sees("{\" \"}") || scanner.sees("{' '}")) {
            // Formatters write a space so when it falls at a line's end.
            scanner.advance(5);
        } else if (c == '{') {
            scanner.advance(1);
            scanner.nestedCode('}');
        } else if (c <= ' ') {
            scanner.skipTo(scanner.at() + 1);
        } else {
            int length = 1;
            while (Scanner.isWordPart(c) && Scanner.isWordPart(scanner.peek(length))) {
                length++;
            }
            int start = scanner.at();
            scanner.advance(length);
            scanner.emitText(start);
        }
    }
}
