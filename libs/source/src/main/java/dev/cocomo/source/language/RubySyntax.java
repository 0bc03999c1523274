package dev.cocomo.source.language;

import dev.cocomo.source.language.Token.Gap;
import dev.cocomo.source.language.Token.Kind;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ruby's literals, many of which begin with a character that is also an operator. */
final class RubySyntax {
    private static final Pattern HERE = Pattern.compile("<<(?:[~-]|(?=['\"A-Z]))(['\"`]?)(\\w++)\\1");
    private static final Pattern PERCENT = Pattern.compile("%[qQwWiIrsx]?([^\\w\\s=\\x80-\\xFF])");
    private static final Pattern GLOBAL = Pattern.compile("\\$['\"`/\\\\;,.!?:<>~*&@=+]");
    private static final Pattern CHARACTER = Pattern.compile("\\?\\\\?[^\\w\\s]");
    private static final Pattern SYMBOL =
            Pattern.compile(":(?:[A-Za-z_]\\w*+(?:[?!]|=(?![>=~]))?|\\[\\]=?|[-+*/%<=>&|^~!`]++)");
    private static final Pattern VARIABLE = Pattern.compile("@@?\\w++");

    static final Syntax SYNTAX = new Syntax()
            .lineComment("#")
            .marginComment("=begin", "=end")
            .marginComment("__END__", "\0")
            .on("$", scanner -> Literals.token(scanner, Kind.LITERAL, GLOBAL))
            .on("@", scanner -> Literals.token(scanner, Kind.LITERAL, VARIABLE))
            .on(":", scanner -> !Scanner.isWordPart(scanner.peek(-1)) && Literals.token(scanner, Kind.LITERAL, SYMBOL))
            .on(
                    "?",
                    scanner -> Literals.expectsOperand(scanner)
                            && !namesMethod(scanner)
                            && Literals.token(scanner, Kind.LITERAL, CHARACTER))
            .on("<", RubySyntax::hereDocument)
            .on("%", RubySyntax::percentLiteral)
            .on(
                    "/",
                    scanner -> startsOperand(scanner)
                            && Quote.of("/").overLines().withHole("#{").read(scanner))
            .on(
                    "`",
                    scanner -> !namesMethod(scanner)
                            && Quote.of("`").withHole("#{").read(scanner))
            .quotes(Quote.DOUBLE.overLines().withHole("#{"), Quote.SINGLE.overLines());

    private RubySyntax() {}

    private static boolean namesMethod(Scanner scanner) {
        return scanner.back(1).is("def") || scanner.back(1).is(".");
    }

    /** Also the first argument of a call without brackets, which has a space before it and none after. */
    private static boolean startsOperand(Scanner scanner) {
        boolean argument = scanner.back(1).isWord()
                && scanner.gap() == Gap.SPACE
                && scanner.peek(1) > ' '
                && scanner.peek(1) != '=';
        return !namesMethod(scanner) && (argument || scanner.gap() == Gap.LINE || Literals.expectsOperand(scanner));
    }

    private static boolean hereDocument(Scanner scanner) {
        Matcher marker = scanner.sees("<<") ? Literals.ahead(scanner, HERE) : null;
        return marker != null && scanner.hereDocument(marker.group(2), marker.end());
    }

    private static boolean percentLiteral(Scanner scanner) {
        Matcher marker = startsOperand(scanner) ? Literals.ahead(scanner, PERCENT) : null;
        if (marker == null) {
            return false;
        }
        String text = scanner.text();
        char open = marker.group(1).charAt(0);
        int pair = "([{<".indexOf(open);
        char close = pair < 0 ? open : ")]}>".charAt(pair);
        int end = marker.end();
        for (int depth = 1; depth > 0 && end < text.length(); end++) {
            char c = text.charAt(end);
            depth += c == close ? -1 : c == open ? 1 : 0;
            end += c == '\\' ? 1 : 0;
        }
        return Literals.tokenTo(scanner, Kind.LITERAL, end);
    }
}
