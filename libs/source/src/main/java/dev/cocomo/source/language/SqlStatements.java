package dev.cocomo.source.language;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Logical lines of SQL: its statements, queries and main clauses, known by their keywords and not by semicolons. */
final class SqlStatements {
    private static final Set<String> STARTS = Tokens.words(
            "SELECT INSERT UPDATE DELETE MERGE CREATE ALTER DROP TRUNCATE GRANT REVOKE DECLARE CALL EXEC EXECUTE PERFORM"
                    + " COMMIT ROLLBACK USE PRAGMA ANALYZE VACUUM COPY PRINT RAISE RETURN WHILE ELSIF ELSEIF :="
                    + " WHERE JOIN HAVING LIMIT");
    /** After these a verb names an event or a privilege. */
    private static final Set<String> BEFORE_NOUN = Tokens.words(". , FOR OR OF AFTER BEFORE GRANT REVOKE KEY WITH");

    private static final Set<String> BEFORE_PLAIN_IF = Tokens.words(
            "END TABLE VIEW INDEX SCHEMA DATABASE FUNCTION PROCEDURE TRIGGER SEQUENCE TYPE EXTENSION COLUMN CONSTRAINT");
    private static final Set<String> REFERENTIAL = Tokens.words("CASCADE RESTRICT SET NO CURRENT_TIMESTAMP TO");

    static final Syntax SYNTAX = new Syntax()
            .lineComment("--")
            .comment("/*", "*/")
            .on(
                    "#",
                    scanner -> scanner.peek(1) <= ' '
                            && scanner.gap() == Token.Gap.LINE
                            && scanner.skipTo(scanner.lineEnd()))
            .on(
                    "'",
                    scanner ->
                            escapesQuotes(scanner) && Quote.SINGLE.overLines().read(scanner))
            .quotes(Quote.doubling("'", "'"), Quote.DOUBLE, Quote.of("`"));

    private SqlStatements() {}

    /** MySQL writes 'it\'s', and the standard 'C:\'. A letter after the quote tells them apart. */
    private static boolean escapesQuotes(Scanner scanner) {
        int close = scanner.past("'", scanner.at() + 1) - scanner.at();
        return scanner.peek(close - 2) == '\\'
                && scanner.peek(close - 3) != '\\'
                && Scanner.isWordPart(scanner.peek(close));
    }

    static void count(List<Token> list, Tally tally) {
        List<Token> upper = list.stream()
                .map(token -> token.isWord()
                        ? new Token(token.kind(), token.text().toUpperCase(Locale.ROOT), token.gap(), token.lines())
                        : token)
                .toList();
        Tokens tokens = new Tokens(upper);
        boolean begun = false;
        boolean awaitsSet = false;
        for (int i = 0; i < tokens.size(); i++) {
            if (starts(tokens, i) && !(awaitsSet && tokens.is(i, "SET"))) {
                if (begun) {
                    tally.count();
                }
                begun = true;
            }
            awaitsSet = tokens.is(i, "UPDATE") || (awaitsSet && !tokens.is(i, "SET") && !tokens.is(i, "CREATE"));
            tally.add(tokens.get(i));
        }
        if (begun) {
            tally.count();
        }
    }

    private static boolean starts(Tokens tokens, int i) {
        String before = tokens.text(i - 1);
        String after = tokens.text(i + 1);
        return switch (tokens.text(i)) {
            case "GROUP", "ORDER" -> after.equals("BY");
            case "COMMENT" -> after.equals("ON");
            case "IF" -> !BEFORE_PLAIN_IF.contains(before) && !tokens.get(i - 1).is(",");
            case "SET" -> !before.equals("CHARACTER") && !after.equals("NULL") && !after.equals("DEFAULT");
            default ->
                STARTS.contains(tokens.text(i))
                        && !BEFORE_NOUN.contains(before)
                        && !(before.equals("ON") && REFERENTIAL.contains(after));
        };
    }
}
