package dev.cocomo.source.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Logical lines of Rust. The braces that rustfmt adds to and takes from arms and closures count nothing. */
final class RustStatements extends BlockStatements {
    private static final Set<String> HEADS = Tokens.words("fn if while for loop match impl trait mod struct enum");
    private static final Set<String> BLOCK_WORDS = Tokens.words("unsafe async move const");
    private static final Set<String> AFTER_PATTERN = Tokens.words("= in =>");
    private static final List<String> TEST_ONLY = List.of("#", "[", "cfg", "(", "test", ")", "]");

    private final BitSet needless = new BitSet();

    RustStatements(List<Token> tokens, Tally tally) {
        super(tokens, tally);
    }

    /** The tokens outside any item that is marked {@code #[cfg(test)]}. */
    static List<Token> withoutTests(List<Token> list) {
        Tokens tokens = new Tokens(list);
        List<Token> kept = new ArrayList<>(list.size());
        for (int i = 0; i < list.size(); ) {
            int matched = 0;
            while (matched < TEST_ONLY.size() && tokens.is(i + matched, TEST_ONLY.get(matched))) {
                matched++;
            }
            if (matched < TEST_ONLY.size()) {
                kept.add(list.get(i++));
            } else {
                i = afterItem(tokens, i);
            }
        }
        return kept;
    }

    private static int afterItem(Tokens tokens, int start) {
        int i = start;
        while (i < tokens.size() && !tokens.get(i).isCloser()) {
            boolean last = tokens.is(i, "{") || tokens.is(i, ";") || tokens.is(i, ",");
            i = tokens.after(i);
            if (last) {
                break;
            }
        }
        return i;
    }

    @Override
    boolean bracketsConditions() {
        return false;
    }

    @Override
    boolean endsAtLineBreak() {
        return false;
    }

    @Override
    boolean isMember(int index) {
        return tokens.is(index - 1, ".") && !tokens.is(index - 2, ".");
    }

    @Override
    int afterIgnored() {
        if (tokens.is(at, "{") && (tokens.is(at - 1, "|") || tokens.is(at - 1, "||")) && holdsOneExpression()) {
            needless.set(tokens.partner(at));
            return at + 1;
        }
        return needless.get(at) ? at + 1 : afterAttribute();
    }

    private boolean holdsOneExpression() {
        int i = at + 1;
        while (i < tokens.partner(at) && !tokens.is(i, ";")) {
            i = tokens.after(i);
        }
        return i == tokens.partner(at);
    }

    @Override
    void openCurly() {
        Token last = tokens.get(at - 1);
        if (last.is("=>")) {
            open(Group.BRANCH, "");
        } else if (BLOCK_WORDS.contains(last.text())) {
            open(Group.BODY, "");
        } else if (!scope.heads.isEmpty()
                && !(last.isWord() && AFTER_PATTERN.contains(tokens.text(tokens.after(at))))) {
            openBody();
        } else {
            boolean value = (last.isWord() && !tokens.is(at - 2, "!")) || last.is("::") || last.is(">");
            open(value ? Group.VALUE : Group.BODY, "");
        }
    }

    @Override
    boolean readOwn() {
        String text = tokens.text(at);
        boolean commas = scope.owner.equals("match") || scope.owner.equals("struct");
        if (text.equals("=>") && scope.holdsStatements()) {
            dropLabel();
            return true;
        }
        if (text.equals(",") && (commas || !scope.holdsStatements())) {
            endStatement();
            return true;
        }
        if (text.equals("<") && tokens.partner(at) > at && isTypeArgument()) {
            open(Group.VALUE, "");
            return true;
        }
        if (HEADS.contains(text) && !isMember(at) && !(text.equals("for") && tokens.is(at + 1, "<"))) {
            awaitBody(text);
        }
        return false;
    }

    private boolean isTypeArgument() {
        return tokens.is(at - 1, "::") || scope.owner.equals("struct") || !scope.holdsStatements();
    }

    /** Within a signature these words are parts of types. */
    private void awaitBody(String keyword) {
        if (scope.heads.isEmpty() || keyword.equals("if") || keyword.equals("match")) {
            scope.heads.push(keyword);
        }
    }
}
