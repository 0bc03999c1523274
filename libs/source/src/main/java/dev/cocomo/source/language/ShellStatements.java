package dev.cocomo.source.language;

import dev.cocomo.source.language.Token.Gap;
import dev.cocomo.source.language.Token.Kind;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Logical lines of the Bourne shells: each command, with whatever is piped or chained to it. */
final class ShellStatements {
    private static final Set<String> UNCOUNTED = Tokens.words("if elif while until ! then else fi do done esac { }");
    private static final Set<String> CHAINS = Tokens.words("| && ||");
    private static final Pattern HERE = Pattern.compile("<<-?[ \\t]*+\\\\?(['\"]?)([\\w.!-]++)\\1");
    private static final Pattern WORD = Pattern.compile("(?:\\\\.|[^\\s;&|()<>'\"`$\\\\])++");
    private static final Pattern CASE = Pattern.compile("\\bcase \\S++\\s++in\\b");
    private static final Pattern ESAC = Pattern.compile("\\besac\\b");
    private static final int MOST_ARMS = 50;
    private static final Quote DOUBLE = Quote.DOUBLE.overLines().withHole("$(");

    static final Syntax SYNTAX = new Syntax()
            .on(
                    "#",
                    scanner ->
                            (scanner.gap() != Gap.NONE || scanner.back(1).is(";")) && scanner.skipTo(scanner.lineEnd()))
            .on("<", ShellStatements::hereDocument)
            .on("$", ShellStatements::expansion)
            .quotes(DOUBLE, Quote.raw("'", "'"), Quote.of("`").overLines())
            .on(printable(), scanner -> Literals.token(scanner, Kind.WORD, WORD));

    private final Tokens tokens;
    private final Tally tally;
    private boolean begun;
    private boolean inCaseHeader;
    private int at;

    private ShellStatements(List<Token> list, Tally tally) {
        this.tokens = new Tokens(list);
        this.tally = tally;
    }

    static void count(List<Token> tokens, Tally tally) {
        new ShellStatements(tokens, tally).count();
    }

    private static String printable() {
        StringBuilder all = new StringBuilder();
        for (char c = '!'; c <= '~'; c++) {
            all.append(c);
        }
        return all.toString();
    }

    private static boolean hereDocument(Scanner scanner) {
        Matcher marker = scanner.peek(-1) == '<' ? null : Literals.ahead(scanner, HERE);
        return marker != null && scanner.hereDocument(marker.group(2), marker.end());
    }

    private static boolean expansion(Scanner scanner) {
        if (scanner.sees("$'")) {
            return new Quote("$'", "'", Quote.Escape.BACKSLASH, true, "").read(scanner);
        }

        int start = scanner.at();
        scanner.advance(1);
        if (scanner.sees("(")) {
            scanner.advance(1);
            int arms = 0;
            do {
                scanner.skipCode(')');
            } while (arms++ < MOST_ARMS && endsInPattern(scanner.text().substring(start, scanner.at())));
        } else if (scanner.sees("{")) {
            int depth = 0;
            do {
                depth += scanner.sees("{") && scanner.peek(-1) == '$' ? 1 : scanner.sees("}") ? -1 : 0;
                scanner.advance(scanner.sees("\\") ? 2 : 1);
            } while (depth > 0 && scanner.peek(0) != '\n');
        }
        return scanner.emit(Kind.LITERAL, start);
    }

    /** The bracket after a pattern of a case command does not end the substitution around it. */
    private static boolean endsInPattern(String code) {
        return code.contains("case ")
                && CASE.matcher(code).results().count()
                        > ESAC.matcher(code).results().count();
    }

    private void count() {
        while (at < tokens.size()) {
            if (tokens.get(at).startsLine() && !CHAINS.contains(tokens.text(at - 1)) && !inCaseHeader) {
                end();
            }
            at = read();
        }
        end();
    }

    /** Reads what starts at the present token, and gives the place after it. */
    private int read() {
        String text = tokens.text(at);
        if (text.equals(";") || text.equals(")") || isBackground()) {
            end();
            return endsArm() ? afterPattern(at + 2) : at + 1;
        }
        if (text.equals("(")) {
            return bracket();
        }
        if (inCaseHeader && text.equals("in")) {
            end();
            return afterPattern(at + 1);
        }
        boolean atCommand = !begun || CHAINS.contains(tokens.text(at - 1)) || tokens.is(at - 2, "function");
        if (atCommand && UNCOUNTED.contains(text)) {
            end();
        } else {
            inCaseHeader |= atCommand && text.equals("case");
            add(at);
        }
        return at + 1;
    }

    private boolean endsArm() {
        return tokens.is(at, ";")
                && tokens.get(at + 1).touchesPrevious()
                && (tokens.is(at + 1, ";") || tokens.is(at + 1, "&"));
    }

    private boolean isBackground() {
        return tokens.is(at, "&") && !tokens.is(at - 1, ">") && !tokens.is(at - 1, "<") && !tokens.is(at + 1, ">");
    }

    /** A subshell holds commands; an array, a sum or the brackets after a function's name do not. */
    private int bracket() {
        boolean sum = tokens.is(at + 1, "(") && tokens.get(at + 1).touchesPrevious();
        if (!sum && (!begun || CHAINS.contains(tokens.text(at - 1)))) {
            end();
            return at + 1;
        }
        int end = tokens.after(at);
        for (int i = at; i < end; i++) {
            add(i);
        }
        if (tokens.is(end, "{") || tokens.is(end, "(") || tokens.is(end, "do")) {
            end();
        }
        return end;
    }

    private int afterPattern(int start) {
        int i = tokens.is(start, "(") ? start + 1 : start;
        while (i < tokens.size() && !tokens.is(i, ")") && !tokens.is(i, "esac")) {
            i = tokens.is(i, "(") ? tokens.after(i) : i + 1;
        }
        return i + 1;
    }

    private void add(int index) {
        begun = true;
        tally.add(tokens.get(index));
    }

    private void end() {
        if (begun) {
            tally.count();
        }
        begun = false;
        inCaseHeader = false;
    }
}
