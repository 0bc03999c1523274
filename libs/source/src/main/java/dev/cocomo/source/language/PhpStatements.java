package dev.cocomo.source.language;

import dev.cocomo.source.language.Token.Kind;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Logical lines of PHP. The page around the code has physical lines only. */
final class PhpStatements extends BlockStatements {
    private static final Set<String> ENDS = Tokens.words("endif endfor endforeach endwhile endswitch");
    private static final Set<String> BEFORE_VALUE = Tokens.words("-> :: \\ $");
    private static final Pattern HERE = Pattern.compile("<<<[ \\t]*+['\"]?(\\w++)['\"]?\\n");
    private static final Pattern OPENING = Pattern.compile("<\\?(?!xml)(?i:php)?");

    static final Syntax SYNTAX = new Syntax()
            .on("?", scanner -> scanner.sees("?>") && page(scanner))
            .on("/#", PhpStatements::lineComment)
            .comment("/*", "*/")
            .on("<", PhpStatements::hereDocument)
            .quotes(Quote.DOUBLE.overLines(), Quote.SINGLE.overLines(), Quote.of("`"))
            .startingWith(PhpStatements::start);

    PhpStatements(List<Token> tokens, Tally tally) {
        super(tokens, tally);
    }

    private static void start(Scanner scanner) {
        while (scanner.more() && scanner.peek(0) <= ' ') {
            scanner.advance(1);
        }
        if (scanner.more()) {
            page(scanner);
        }
    }

    private static boolean page(Scanner scanner) {
        Matcher opening = OPENING.matcher(scanner.text());
        scanner.imply(";");
        Literals.tokenTo(
                scanner,
                Kind.DIRECTIVE,
                opening.find(scanner.at()) ? opening.end() : scanner.text().length());
        return true;
    }

    /** The closing tag ends it too. */
    private static boolean lineComment(Scanner scanner) {
        if (!scanner.sees("//") && (!scanner.sees("#") || scanner.sees("#["))) {
            return false;
        }
        int end = scanner.at();
        while (end < scanner.lineEnd() && !scanner.text().startsWith("?>", end)) {
            end++;
        }
        return scanner.skipTo(end);
    }

    private static boolean hereDocument(Scanner scanner) {
        Matcher open = scanner.sees("<<<") ? Literals.ahead(scanner, HERE) : null;
        if (open == null) {
            return false;
        }
        Matcher close = Pattern.compile("(?m)^[ \\t]*+" + open.group(1) + "\\b").matcher(scanner.text());
        return Literals.tokenTo(
                scanner,
                Kind.LITERAL,
                close.find(open.end()) ? close.end() : scanner.text().length());
    }

    @Override
    boolean endsAtLineBreak() {
        return false;
    }

    @Override
    boolean isMember(int index) {
        return tokens.is(index - 1, "->") || tokens.is(index - 1, "::");
    }

    @Override
    int afterIgnored() {
        boolean colon = tokens.is(at, ":") && (followsCondition() || tokens.is(at - 1, "else"));
        boolean ignored = colon || tokens.get(at).kind() == Kind.DIRECTIVE || ENDS.contains(tokens.text(at));
        return ignored ? at + 1 : afterAttribute();
    }

    @Override
    void openCurly() {
        open(BEFORE_VALUE.contains(tokens.text(at - 1)) ? Group.VALUE : Group.BODY, "");
    }

    @Override
    boolean readOwn() {
        return false;
    }
}
