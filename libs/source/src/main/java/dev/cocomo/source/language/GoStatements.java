package dev.cocomo.source.language;

import java.util.List;
import java.util.Set;

/** Logical lines of Go, whose specification says exactly where a semicolon is implied. */
final class GoStatements extends BlockStatements {
    private static final Set<String> CANNOT_END = Tokens.words(
            "case chan const default defer else for func go goto if import interface map package range select struct"
                    + " switch type var");
    private static final Set<String> CONTROLS = Tokens.words("if for switch select");
    private static final Set<String> DECLARATIONS = Tokens.words("import const var type");

    GoStatements(List<Token> tokens, Tally tally) {
        super(tokens, tally);
    }

    @Override
    boolean bracketsConditions() {
        return false;
    }

    @Override
    boolean endsAtLineBreak() {
        Token last = tokens.get(at - 1);
        return last.isSymbol() ? last.isCloser() || last.is("++") || last.is("--") : !CANNOT_END.contains(last.text());
    }

    @Override
    void openCurly() {
        if (tokens.is(at - 1, "struct") || tokens.is(at - 1, "interface")) {
            open(tokens.is(at + 1, "}") ? Group.VALUE : Group.BODY, "");
        } else if (scope.heads.isEmpty()) {
            boolean afterType = tokens.is(at - 1, "}") && !tokens.get(at).startsLine();
            open(scope.begun || afterType || !scope.holdsStatements() ? Group.VALUE : Group.BODY, "");
        } else if (CONTROLS.contains(scope.head()) && isLiteralInHeader()) {
            open(Group.VALUE, "");
        } else {
            openBody();
        }
    }

    /** As in {@code range []T{a}}, where the body is still to come. */
    private boolean isLiteralInHeader() {
        int name = tokens.is(at - 2, ".") ? at - 3 : at - 1;
        Token next = tokens.get(tokens.after(at));
        return (tokens.get(name).isWord() && !CONTROLS.contains(tokens.text(name)) && tokens.is(name - 1, "]"))
                || (next.is("{") && !next.startsLine());
    }

    @Override
    boolean readOwn() {
        String text = tokens.text(at);
        if (CONTROLS.contains(text)
                || (text.equals("func")
                        && !(tokens.is(at - 1, "]") && !tokens.get(at).startsLine()))) {
            scope.heads.push(text);
        } else if (text.equals(",") && !scope.holdsStatements()) {
            scope.heads.clear();
        } else if (text.equals("(") && DECLARATIONS.contains(tokens.text(at - 1)) && tokens.partner(at) > at) {
            dropLabel();
            open(Group.BRANCH, "");
            return true;
        }
        return text.equals(";") && CONTROLS.contains(scope.head());
    }
}
