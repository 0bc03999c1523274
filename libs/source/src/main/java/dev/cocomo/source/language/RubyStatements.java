package dev.cocomo.source.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Logical lines of Ruby. A block counts alike in braces or do and end, and a condition before or after its statement. */
final class RubyStatements {
    private static final Set<String> CANNOT_END = Tokens.words("and or not if unless while until elsif");
    private static final Set<String> AFTER_OPERAND = Tokens.words("? ! *");

    private enum Scope {
        BRACKETS,
        BRACES,
        KEYWORD
    }

    private final Tokens tokens;
    private final Tally tally;
    private final Deque<Scope> open = new ArrayDeque<>();
    private boolean begun;
    private boolean inLabel;
    private boolean inLoopHeader;
    private int at;

    private RubyStatements(List<Token> list, Tally tally) {
        this.tokens = new Tokens(list);
        this.tally = tally;
    }

    static void count(List<Token> tokens, Tally tally) {
        new RubyStatements(tokens, tally).count();
    }

    private void count() {
        for (; at < tokens.size(); at++) {
            boolean chained = tokens.is(at, ".") || (tokens.is(at, "&") && tokens.is(at + 1, "."));
            if (tokens.get(at).startsLine() && !chained && canEnd(at - 1)) {
                end();
            }
            if (tokens.get(at).isSymbol()) {
                symbol();
            } else if (isName(at)) {
                add();
            } else {
                word();
            }
        }
        end();
    }

    private boolean canEnd(int index) {
        Token token = tokens.get(index);
        if (!token.isSymbol()) {
            return isName(index) || !CANNOT_END.contains(token.text());
        }
        boolean suffix = AFTER_OPERAND.contains(token.text())
                && token.touchesPrevious()
                && tokens.get(index - 1).isWord();
        return token.isCloser() || suffix || tokens.is(index - 1, "def");
    }

    /** A keyword is only a name after a dot or def, and as the key of a hash. */
    private boolean isName(int index) {
        boolean key =
                tokens.get(index + 1).touchesPrevious() && (tokens.is(index + 1, ":") || tokens.is(index + 1, "?"));
        return key || tokens.is(index - 1, ".") || tokens.is(index - 1, "def");
    }

    private void symbol() {
        if (tokens.is(at, ";")) {
            end();
        } else if (tokens.is(at, "{") && isBlock()) {
            block(Scope.BRACES);
        } else if (tokens.partner(at) > at && !tokens.is(at, "<")) {
            add();
            open.push(Scope.BRACKETS);
        } else if (tokens.get(at).isCloser() && tokens.partner(at) >= 0) {
            end();
            while (open.peek() == Scope.KEYWORD) {
                open.pop();
            }
            begun = open.poll() == Scope.BRACKETS;
        } else {
            add();
        }
    }

    private boolean isBlock() {
        return tokens.partner(at) > at
                && (tokens.is(at - 1, "->") || (begun && canEnd(at - 1) && !tokens.is(at - 1, "return")));
    }

    private void word() {
        switch (tokens.text(at)) {
            case "if", "unless", "while", "until" -> condition();
            case "def", "class", "module", "case", "for" -> header();
            case "begin" -> {
                end();
                open.push(Scope.KEYWORD);
            }
            case "do" -> doBlock();
            case "else", "then" -> end();
            case "elsif", "rescue", "ensure", "when" -> clause();
            case "end" -> {
                end();
                if (open.peek() == Scope.KEYWORD) {
                    open.pop();
                }
            }
            default -> add();
        }
    }

    private void condition() {
        boolean modifier = !tokens.get(at).startsLine()
                && canEnd(at - 1)
                && (begun || tokens.is(at - 1, "end") || tokens.is(at - 1, "}"));
        if (modifier || (begun && tokens.get(at).startsLine() && canEnd(at - 1))) {
            clause();
        } else {
            header();
        }
    }

    private void header() {
        inLoopHeader = tokens.is(at, "while") || tokens.is(at, "until") || tokens.is(at, "for");
        open.push(Scope.KEYWORD);
        add();
    }

    private void clause() {
        end();
        inLabel = tokens.is(at, "when");
        add();
        if (tokens.is(at, "ensure")) {
            end();
        }
    }

    private void doBlock() {
        if (inLoopHeader) {
            end();
        } else {
            block(Scope.KEYWORD);
        }
    }

    private void block(Scope scope) {
        open.push(scope);
        if (tokens.is(at + 1, "||")) {
            at++;
        } else if (tokens.is(at + 1, "|")) {
            at += 2;
            while (at < tokens.size() && !tokens.is(at, "|")) {
                tally.add(tokens.get(at++));
            }
        }
        begun = true;
        end();
    }

    private void add() {
        begun = true;
        tally.add(tokens.get(at));
    }

    private void end() {
        if (open.peek() != Scope.BRACKETS) {
            if (begun && !inLabel) {
                tally.count();
            }
            begun = false;
            inLabel = false;
            inLoopHeader = false;
        }
    }
}
