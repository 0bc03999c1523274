package dev.cocomo.source.language;

import dev.cocomo.source.language.Token.Gap;
import dev.cocomo.source.language.Token.Kind;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Scanner rules for what a pair of delimiters cannot describe. Each says whether it has read something. */
final class Literals {
    private static final Set<String> BEFORE_OPERAND = Tokens.words(
            "return typeof case in of do else void delete throw new yield await default if elsif unless when while until"
                    + " and or not then");
    private static final Set<String> CPP_RAW = Tokens.words("R LR uR UR u8R");
    private static final Pattern CPP_DELIMITER = Pattern.compile("\"([^\\s()\\\\]{0,16})\\(");
    private static final Pattern RUST_RAW = Pattern.compile("[bc]?r(#{0,255})\"");
    private static final Pattern SWIFT_RAW = Pattern.compile("(#{1,16})(\"\"\"(?=\\n)|\"|/)");
    private static final Pattern CHARACTER = Pattern.compile("'(?:\\\\.[^'\\n]{0,9}|[^'\\\\\\n]|[^\\x00-\\x7F]{2,4})'");
    private static final Pattern PATTERN =
            Pattern.compile("/(?:\\\\.|\\[(?:\\\\.|[^\\]\\\\\\n])*+\\]|[^/\\\\\\[\\n])++/[a-z]*+");
    /** Rules look no further ahead, so that text which nearly matches everywhere is still read quickly. */
    private static final int FURTHEST = 20_000;

    private Literals() {}

    static @Nullable Matcher ahead(Scanner scanner, Pattern pattern) {
        String text = scanner.text();
        Matcher matcher = pattern.matcher(text).region(scanner.at(), Math.min(text.length(), scanner.at() + FURTHEST));
        return matcher.lookingAt() ? matcher : null;
    }

    static boolean token(Scanner scanner, Kind kind, Pattern pattern) {
        Matcher found = ahead(scanner, pattern);
        return found != null && tokenTo(scanner, kind, found.end());
    }

    static boolean tokenTo(Scanner scanner, Kind kind, int end) {
        int start = scanner.at();
        scanner.advance(end - start);
        return scanner.emit(kind, start);
    }

    /** Whether an operand comes next, so that a slash or an angle bracket cannot be an operator. */
    static boolean expectsOperand(Scanner scanner) {
        Token last = scanner.back(1);
        if (last.isWord()) {
            return BEFORE_OPERAND.contains(last.text()) && !scanner.back(2).is(".");
        }
        if (last.is("!")) {
            return !last.touchesPrevious()
                    || (scanner.back(2).isSymbol() && !scanner.back(2).isCloser());
        }
        return last.isSymbol() && !last.isCloser() && !last.is("++") && !last.is("--");
    }

    static boolean regularExpression(Scanner scanner) {
        boolean afterBlock = scanner.back(1).is("}") && scanner.gap() == Gap.LINE;
        return (afterBlock || expectsOperand(scanner)) && token(scanner, Kind.LITERAL, PATTERN);
    }

    static boolean nestedComment(Scanner scanner, String open, String close) {
        String text = scanner.text();
        int end = scanner.at();
        int depth = 0;
        do {
            if (text.startsWith(open, end)) {
                depth++;
                end += open.length();
            } else if (text.startsWith(close, end)) {
                depth--;
                end += close.length();
            } else {
                end++;
            }
        } while (depth > 0 && end < text.length());
        return scanner.skipTo(end);
    }

    /** A preprocessor line with its continuations, up to any comment that ends it. */
    static boolean directive(Scanner scanner) {
        if (scanner.gap() != Gap.LINE) {
            return false;
        }
        String text = scanner.text();
        int end = scanner.at();
        boolean quoted = false;
        for (int i = end; i < text.length() && text.charAt(i) != '\n' && (quoted || !text.startsWith("//", i)); ) {
            char c = text.charAt(i);
            if (!quoted && text.startsWith("/*", i)) {
                i = scanner.past("*/", i + 2);
            } else {
                quoted ^= c == '"' && !text.startsWith("'\"'", i - 1);
                i += c == '\\' ? 2 : 1;
                end = c > ' ' ? i : end;
            }
        }
        return tokenTo(scanner, Kind.DIRECTIVE, end);
    }

    static boolean cppRawString(Scanner scanner) {
        boolean prefixed =
                scanner.gap() == Gap.NONE && CPP_RAW.contains(scanner.back(1).text());
        Matcher open = prefixed ? ahead(scanner, CPP_DELIMITER) : null;
        return open != null
                && Quote.raw(open.group(), ")" + open.group(1) + '"').read(scanner);
    }

    static boolean rustRawString(Scanner scanner) {
        Matcher open = "r#\"".indexOf(scanner.peek(1)) < 0 ? null : ahead(scanner, RUST_RAW);
        return open != null && Quote.raw(open.group(), '"' + open.group(1)).read(scanner);
    }

    static boolean swiftRawString(Scanner scanner) {
        Matcher open = ahead(scanner, SWIFT_RAW);
        return open != null
                && Quote.raw(open.group(), open.group(2) + open.group(1)).read(scanner);
    }

    /** Where a lone apostrophe marks a lifetime or a symbol. */
    static boolean character(Scanner scanner) {
        return token(scanner, Kind.LITERAL, CHARACTER);
    }

    /** Scala interpolates only after a prefix, as in s"${a}". */
    static boolean scalaInterpolation(Scanner scanner) {
        Quote quote = scanner.sees(Quote.TRIPLE) ? Quote.raw(Quote.TRIPLE, Quote.TRIPLE) : Quote.DOUBLE;
        return scanner.gap() == Gap.NONE
                && scanner.back(1).isWord()
                && quote.withHole("${").read(scanner);
    }
}
