package dev.cocomo.source.language;

import java.util.List;
import java.util.Set;

/** Logical lines of JavaScript and TypeScript. */
final class ScriptStatements extends BlockStatements {
    private static final Set<String> PREFIXES = Tokens.words(
            "new typeof keyof delete await throw const let var export import default case class function interface enum");
    private static final Set<String> INFIXES = Tokens.words("in of instanceof as satisfies is extends implements from");
    private static final Set<String> BEFORE_VALUE = Tokens.words("return yield type with assert readonly");
    private static final Set<String> TYPES = Tokens.words("class interface enum");
    private static final Set<String> HEADS = Tokens.words("function namespace module global switch catch finally for");
    private static final Set<String> AFTER_NAME = Tokens.words(": ? = . , ; ) }");
    private static final Set<String> POSTFIXES = Tokens.words("++ -- !");
    private static final Set<String> START_STATEMENT = Tokens.words("++ -- ! ~ @ #");

    ScriptStatements(List<Token> tokens, Tally tally) {
        super(tokens, tally);
    }

    @Override
    boolean endsAtLineBreak() {
        if (!canEnd(at - 1)) {
            return false;
        }
        Token next = tokens.get(at);
        boolean members = TYPES.contains(scope.owner);
        if (next.is("{")) {
            return !members && scope.heads.isEmpty();
        }
        if (next.isSymbol()) {
            return START_STATEMENT.contains(next.text()) || (members && startsMember());
        }
        boolean name = AFTER_NAME.contains(tokens.text(at + 1))
                || (!tokens.get(at + 1).isWord() && members)
                || tokens.is(at + 1, "(");
        return name || !INFIXES.contains(next.text());
    }

    /** A computed name, a generator, or an interface's call signature. */
    private boolean startsMember() {
        return switch (tokens.text(at)) {
            case "[" -> true;
            case "*" -> tokens.get(at + 1).touchesPrevious();
            case "(", "<" ->
                scope.owner.equals("interface") && !tokens.get(at - 1).startsLine();
            default -> false;
        };
    }

    /** Whether an expression or a type can end with this token. */
    private boolean canEnd(int index) {
        Token token = tokens.get(index);
        if (token.isSymbol()) {
            return isOperand(index)
                    || (POSTFIXES.contains(token.text()) && !token.startsLine() && isOperand(index - 1));
        }
        if (isMember(index) || tokens.is(index - 1, "as")) {
            return true;
        }
        return !PREFIXES.contains(token.text())
                && !(INFIXES.contains(token.text()) && (isOperand(index - 1) || tokens.is(index - 1, "*")));
    }

    private boolean isOperand(int index) {
        Token token = tokens.get(index);
        return token.isSymbol()
                ? token.isCloser() || (token.is(">") && tokens.partner(index) >= 0)
                : !token.is("return") && (token.is("class") || !PREFIXES.contains(token.text()));
    }

    @Override
    void openCurly() {
        boolean afterHeader = canEnd(at - 1) && !BEFORE_VALUE.contains(tokens.text(at - 1));
        if (afterHeader || tokens.is(at - 1, "class")) {
            openBody();
        } else {
            boolean block = tokens.is(at - 1, "=>") || (!scope.begun && scope.holdsStatements());
            open(block ? Group.BODY : Group.VALUE, "");
        }
    }

    @Override
    boolean readOwn() {
        String text = tokens.text(at);
        if (scope.owner.equals("interface") && text.equals(",")) {
            endStatement();
            return true;
        }
        if (scope.owner.equals("interface") && text.equals("<") && tokens.partner(at) > at) {
            open(Group.VALUE, "");
            return true;
        }
        if ((TYPES.contains(text) || HEADS.contains(text))
                && !isMember(at)
                && !AFTER_NAME.contains(tokens.text(at + 1))
                && !TYPES.contains(scope.head())) {
            scope.heads.push(text);
        }
        return false;
    }

    @Override
    int afterIgnored() {
        return afterAnnotation();
    }
}
