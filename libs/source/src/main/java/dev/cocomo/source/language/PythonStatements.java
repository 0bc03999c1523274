package dev.cocomo.source.language;

import java.util.List;
import java.util.Set;

/** Logical lines of Python, by USC's counting standard. */
final class PythonStatements {
    private static final Set<String> HEADERS =
            Tokens.words("if elif else for while try except finally with def class async");
    private static final Set<String> PREFIXES = Tokens.words("r R u U b B f F rb br rf fr");

    private PythonStatements() {}

    static void count(List<Token> list, Tally tally) {
        Tokens tokens = new Tokens(list);
        int start = 0;
        boolean lambda = false;
        for (int i = 0; i <= tokens.size(); i = tokens.is(i, "<") ? i + 1 : tokens.after(i)) {
            if (tokens.get(i).startsLine()) {
                statement(tokens, start, i, tally);
                start = i;
                lambda = false;
            }
            if (tokens.is(i, ";") || (tokens.is(i, ":") && !lambda && isHeader(tokens, start))) {
                statement(tokens, start, i, tally);
                start = i + 1;
            }
            lambda = tokens.is(i, "lambda") || (lambda && !tokens.is(i, ":"));
        }
    }

    /** Case is a keyword only where it is not used as a name. */
    private static boolean isHeader(Tokens tokens, int start) {
        return HEADERS.contains(tokens.text(start))
                || (tokens.is(start, "case") && !tokens.is(start + 1, ":") && !tokens.is(start + 1, "="));
    }

    private static void statement(Tokens tokens, int start, int end, Tally tally) {
        if (start >= end || tokens.is(start, "else") || tokens.is(start, "try")) {
            return;
        }
        boolean string = true;
        for (int i = start; i < end && string; i++) {
            string = tokens.get(i).kind() == Token.Kind.LITERAL || (i + 1 < end && PREFIXES.contains(tokens.text(i)));
        }
        for (int i = start; i < end; i++) {
            if (string) {
                tally.prose(tokens.get(i));
            } else {
                tally.add(tokens.get(i));
            }
        }
        if (!string) {
            tally.count();
        }
    }
}
