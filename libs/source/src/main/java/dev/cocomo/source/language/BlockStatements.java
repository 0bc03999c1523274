package dev.cocomo.source.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * The rules of Java, carried over to languages in which a statement's end may be implied. A statement counts when it
 * ends, however it ends, and an empty one counts nothing; that is why semicolons and layout make no difference.
 */
abstract class BlockStatements {
    private static final Set<String> CONDITIONS = Tokens.words("if elseif for foreach while");
    private static final Set<String> BARE_BLOCKS = Tokens.words("else try do repeat");

    /** What a pair of brackets is. */
    enum Group {
        /** Counts 1 with whatever leads up to it, and holds statements. */
        BODY,
        /** Holds statements, and belongs to something that is counted already or not at all. */
        BRANCH,
        /** Counts 1 and holds no statements, as an enumeration does. */
        LIST,
        /** Counts 1 as it closes. */
        CONDITION,
        /** Part of an expression. */
        VALUE
    }

    /** The state within one pair of brackets. */
    static final class Scope {
        final Group group;
        final int end;
        /** The keyword whose body this is, or nothing. */
        final String owner;
        /** Keywords of the present statement that still await their bodies, the latest first. */
        final Deque<String> heads = new ArrayDeque<>(1);

        boolean begun;
        boolean inLabel;

        Scope(Group group, int end, String owner) {
            this.group = group;
            this.end = end;
            this.owner = owner;
        }

        boolean holdsStatements() {
            return group == Group.BODY || group == Group.BRANCH;
        }

        String head() {
            return heads.isEmpty() ? "" : heads.getFirst();
        }
    }

    final Tokens tokens;
    Scope scope;
    int at;

    private final Tally tally;
    private final Deque<Scope> outer = new ArrayDeque<>();
    private int conditionEnd = -2;
    private int ignoredEnd = -2;

    BlockStatements(List<Token> list, Tally tally) {
        this.tokens = new Tokens(list);
        this.tally = tally;
        scope = new Scope(Group.BRANCH, tokens.size(), "");
    }

    /** Whether the line break before the present token ends a statement. */
    abstract boolean endsAtLineBreak();

    /** Opens the curly bracket here, which follows neither a condition nor a word such as else. */
    abstract void openCurly();

    /** Deals with the present token if the language has a rule of its own for it. */
    abstract boolean readOwn();

    /** Where an annotation, or anything else that starts here and counts for nothing, ends; otherwise here. */
    int afterIgnored() {
        return at;
    }

    /** Whether a condition stands in round brackets, after which a body needs none. */
    boolean bracketsConditions() {
        return true;
    }

    String labelEnd() {
        return ":";
    }

    final void count() {
        while (at < tokens.size()) {
            if (tokens.get(at).startsLine() && at != ignoredEnd && scope.holdsStatements() && endsAtLineBreak()) {
                endStatement();
            }
            int next = Math.min(afterIgnored(), scope.end);
            if (next > at) {
                ignoredEnd = next;
                at = next;
            } else {
                read();
                at++;
            }
        }
        endStatement();
    }

    private void read() {
        if (isKeyword("catch") || isKeyword("finally")) {
            endStatement();
        }
        if (at == scope.end) {
            close();
        } else if (readOwn()) {
            return;
        } else if (tokens.is(at, ";") || isKeyword("else")) {
            endStatement();
        } else if (tokens.partner(at) > at && !tokens.is(at, "<")) {
            openBracket();
        } else if (scope.inLabel && tokens.is(at, labelEnd())) {
            dropLabel();
        } else {
            readPlain();
        }
    }

    private void readPlain() {
        scope.inLabel |=
                !scope.begun && (tokens.is(at, "case") || (tokens.is(at, "default") && tokens.is(at + 1, ":")));
        scope.begun |= !(tokens.is(at + 1, "{") && BARE_BLOCKS.contains(tokens.text(at)));
        tally.add(tokens.get(at));
    }

    private void openBracket() {
        if (!tokens.is(at, "{")) {
            boolean condition = tokens.is(at, "(")
                    && bracketsConditions()
                    && scope.holdsStatements()
                    && CONDITIONS.contains(tokens.text(at - 1))
                    && !isMember(at - 1);
            open(condition ? Group.CONDITION : Group.VALUE, "");
        } else if (conditionEnd == at - 1 || (BARE_BLOCKS.contains(tokens.text(at - 1)) && !isMember(at - 1))) {
            open(Group.BRANCH, "");
        } else {
            openCurly();
        }
    }

    final void open(Group group, String owner) {
        if (group == Group.BRANCH) {
            endStatement();
        } else if (group == Group.BODY || group == Group.LIST) {
            tally.count();
        } else {
            tally.add(tokens.get(at));
        }
        outer.push(scope);
        scope = new Scope(group, tokens.partner(at), owner);
    }

    /** Opens the body that the latest keyword awaits. */
    final void openBody() {
        String head = scope.head();
        scope.heads.poll();
        open(head.equals("enum") ? Group.LIST : Group.BODY, head);
    }

    private void close() {
        Group group = scope.group;
        endStatement();
        scope = outer.pop();
        if (group == Group.CONDITION) {
            scope.begun = true;
            endStatement();
            conditionEnd = at;
        } else {
            scope.begun = group == Group.VALUE;
        }
    }

    final void endStatement() {
        if (scope.begun && scope.holdsStatements()) {
            tally.count();
        }
        dropLabel();
    }

    /** Forgets that a statement has begun, as after a case label. */
    final void dropLabel() {
        scope.begun = false;
        scope.inLabel = false;
        scope.heads.clear();
    }

    final boolean followsCondition() {
        return conditionEnd == at - 1;
    }

    final boolean isKeyword(String word) {
        return tokens.is(at, word) && !isMember(at);
    }

    /** A name after a dot is no keyword. */
    boolean isMember(int index) {
        return tokens.is(index - 1, ".");
    }

    /** The end of an annotation such as {@code @a.B(c)} that starts here; otherwise here. */
    final int afterAnnotation() {
        boolean label = tokens.get(at).touchesPrevious() && tokens.get(at - 1).isWord();
        if (!tokens.is(at, "@") || label || !tokens.get(at + 1).isWord()) {
            return at;
        }
        int end = at + 2;
        while (tokens.get(end).touchesPrevious() && (tokens.is(end, ".") || tokens.is(end, ":"))) {
            end += tokens.get(end + 1).isWord() ? 2 : 1;
        }
        return tokens.is(end, "(") && tokens.get(end).touchesPrevious() ? tokens.after(end) : end;
    }

    /** The end of an attribute such as {@code #[a]} or {@code #![a]} that starts here; otherwise here. */
    final int afterAttribute() {
        int bracket = tokens.is(at + 1, "!") ? at + 2 : at + 1;
        return tokens.is(at, "#") && tokens.is(bracket, "[") ? tokens.after(bracket) : at;
    }
}
