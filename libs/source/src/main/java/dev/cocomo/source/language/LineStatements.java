package dev.cocomo.source.language;

import java.util.List;
import java.util.Set;

/** Logical lines of Kotlin, Swift and Scala, where a line's end ends a statement unless that is plainly unfinished. */
final class LineStatements extends BlockStatements {
    private static final Set<String> PREFIXES = Tokens.words(
            "val var let fun func def class import new throw try await if guard while for case in is as extends"
                    + " public private protected fileprivate static override final abstract");
    private static final Set<String> VISIBILITIES = Tokens.words("public internal protected private actual");
    private static final Set<String> ACCESSORS = Tokens.words("get set");
    private static final int MOST_MODIFIERS = 100;
    private static final Set<String> POSTFIXES = Tokens.words("++ -- ! ?");
    private static final Set<String> STARTERS = Tokens.words("( [ @ # \\");
    private static final Set<String> UNARY = Tokens.words("! - + ~ & * ? ++ -- ::");
    private static final Set<String> AFTER_NAME = Tokens.words("( . = : {");

    /**
     * How one of the three differs.
     *
     * @param leading words that carry a statement on from the line before
     * @param trailing words that, after an operand, carry it on to the next
     */
    record Dialect(boolean bracketsConditions, String labelEnd, Set<String> leading, Set<String> trailing) {
        static final Dialect KOTLIN = new Dialect(
                true,
                "",
                Tokens.words("as by where"),
                Tokens.words("by where to and or xor until downTo step shl shr"));
        static final Dialect SWIFT =
                new Dialect(false, ":", Tokens.words("as is in where throws rethrows async"), Tokens.words("where"));
        static final Dialect SCALA = new Dialect(
                true, "=>", Tokens.words("extends with derives yield match"), Tokens.words("with yield to until"));

        void count(List<Token> tokens, Tally tally) {
            new LineStatements(tokens, tally, this).count();
        }
    }

    private final Dialect dialect;

    private LineStatements(List<Token> tokens, Tally tally, Dialect dialect) {
        super(tokens, tally);
        this.dialect = dialect;
    }

    @Override
    boolean bracketsConditions() {
        return dialect.bracketsConditions();
    }

    @Override
    String labelEnd() {
        return dialect.labelEnd();
    }

    @Override
    int afterIgnored() {
        boolean endMarker = isScala()
                && tokens.is(at, "end")
                && tokens.get(at).startsLine()
                && tokens.get(at + 1).isWord()
                && !tokens.get(at + 1).startsLine()
                && tokens.get(at + 2).startsLine();
        return endMarker ? at + 2 : afterAnnotation();
    }

    @Override
    boolean isMember(int index) {
        return tokens.is(index - 1, ".") || tokens.is(index - 1, "::");
    }

    @Override
    boolean endsAtLineBreak() {
        return canEnd(at - 1) && !carriesOn() && !(scope.head().equals("class") && isConstructor());
    }

    private boolean canEnd(int index) {
        Token token = tokens.get(index);
        if (!token.isSymbol()) {
            return isMember(index) || !(isInfix(index) || PREFIXES.contains(token.text()));
        }
        return switch (token.text()) {
            case ">" -> isOperand(index) && !tokens.is(tokens.partner(index) - 1, "fun");
            case "*" -> isMember(index);
            case ":" -> isScala() && scope.head().equals("class");
            default -> token.isCloser() || isPostfix(index);
        };
    }

    /** In Kotlin any function can stand between its operands, as it must when it follows a call or a string. */
    private boolean isInfix(int index) {
        if (dialect.trailing().contains(tokens.text(index))) {
            return isOperand(index - 1);
        }
        int name = tokens.partner(index - 1) - 1;
        boolean afterCall = tokens.is(index - 1, ")")
                && tokens.get(name).isWord()
                && !PREFIXES.contains(tokens.text(name))
                && !tokens.is(name - 1, "@");
        return dialect.equals(Dialect.KOTLIN)
                && tokens.get(index).isWord()
                && !tokens.get(index).startsLine()
                && !ACCESSORS.contains(tokens.text(index))
                && (afterCall || tokens.text(index - 1).startsWith("\""));
    }

    /** Not the second half of Swift's {@code ??}, nor the end of {@code as?}. */
    private boolean isPostfix(int index) {
        boolean coalescing = !isScala()
                && tokens.is(index, "?")
                && tokens.is(index - 1, "?")
                && !tokens.get(index - 1).touchesPrevious();
        return POSTFIXES.contains(tokens.text(index))
                && tokens.get(index).touchesPrevious()
                && !tokens.is(index - 1, "as")
                && !coalescing;
    }

    private boolean isOperand(int index) {
        Token token = tokens.get(index);
        return token.isSymbol()
                ? token.isCloser() || (token.is(">") && tokens.partner(index) >= 0)
                : !token.is("return");
    }

    private boolean carriesOn() {
        Token next = tokens.get(at);
        if (next.isSymbol()) {
            boolean unary =
                    UNARY.contains(next.text()) && tokens.get(at + 1).touchesPrevious() && (isScala() || !next.is("?"));
            // Scala's further parameter lists may stand on lines of their own.
            return (next.is("(") && scope.head().equals("def")) || !(unary || STARTERS.contains(next.text()));
        }
        return isGetter(at) || (dialect.leading().contains(next.text()) && !isUsedAsName());
    }

    /** It is part of its property's statement, even after a semicolon. */
    private boolean isGetter(int index) {
        return tokens.is(index, "get")
                && tokens.is(index + 1, "(")
                && tokens.is(index + 2, ")")
                && AFTER_NAME.contains(tokens.text(index + 3));
    }

    /** Kotlin's primary constructor, after its annotations and modifiers. */
    private boolean isConstructor() {
        int i = at;
        while (i < at + MOST_MODIFIERS
                && (tokens.is(i, "@")
                        || tokens.is(i, "(")
                        || tokens.is(i - 1, "@")
                        || VISIBILITIES.contains(tokens.text(i)))) {
            i = tokens.after(i);
        }
        return tokens.is(i, "constructor");
    }

    private boolean isUsedAsName() {
        return tokens.is(at + 1, "let") || (AFTER_NAME.contains(tokens.text(at + 1)) && !tokens.is(at + 1, "{"));
    }

    @Override
    void openCurly() {
        scope.heads.clear();
        open(tokens.is(at - 1, ".") ? Group.VALUE : Group.BODY, "");
    }

    @Override
    boolean readOwn() {
        if (tokens.is(at, ";") && isGetter(at + 1)) {
            return true;
        }
        if (!isScala()) {
            if (isKeyword("class")) {
                scope.heads.push("class");
            }
            return false;
        }
        switch (tokens.text(at)) {
            case "class", "object", "trait", "enum" -> {
                scope.inLabel = false;
                scope.heads.push("class");
            }
            case "def" -> scope.heads.push("def");
            case "=" -> scope.heads.clear();
            case "case" -> {
                if (!tokens.is(at + 1, "class") && !tokens.is(at + 1, "object")) {
                    endStatement();
                }
            }
            case "then" -> {
                endStatement();
                return true;
            }
            default -> {}
        }
        return false;
    }

    private boolean isScala() {
        return dialect.equals(Dialect.SCALA);
    }
}
