package dev.cocomo.source.language;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Logical lines of Java, C, C++ and C#, as USC's Unified Code Count takes them. */
final class CStatements {
    private enum Bracket {
        ROUND,
        CONDITION,
        /** The condition that ends a do loop. */
        LOOP_END,
        COUNTED,
        UNCOUNTED,
        DO_BODY,
        INITIALISER;

        boolean isRound() {
            return this == ROUND || this == CONDITION || this == LOOP_END;
        }
    }

    private final Tally tally;
    private final Deque<Bracket> open = new ArrayDeque<>();
    private String previous = "";
    /** What the previous token closed, if it was a closing bracket. */
    private Bracket closed = Bracket.ROUND;

    private int bracelessLoops;
    private boolean endsLoop;

    private CStatements(Tally tally) {
        this.tally = tally;
    }

    static void count(List<Token> tokens, Tally tally) {
        CStatements statements = new CStatements(tally);
        for (Token token : tokens) {
            tally.add(token);
            if (token.kind() == Token.Kind.DIRECTIVE) {
                tally.count();
            } else {
                statements.read(token.text());
            }
        }
    }

    private void read(String text) {
        Bracket closing = Bracket.ROUND;
        if (previous.equals("do") && !text.equals("{")) {
            bracelessLoops++;
        }
        switch (text) {
            case "while" -> noteLoopEnd();
            case "(" -> open.push(round());
            case "{" -> open.push(curly());
            case ")" -> closing = innermost().isRound() ? open.pop() : closing;
            case "}" -> closing = closeCurly();
            case ";" -> countIf(!innermost().isRound() && closed != Bracket.COUNTED && closed != Bracket.LOOP_END);
            default -> {}
        }
        countIf(closing == Bracket.CONDITION || closing == Bracket.LOOP_END);
        previous = text;
        closed = closing;
    }

    private void noteLoopEnd() {
        boolean braceless = bracelessLoops > 0 && previous.equals(";");
        bracelessLoops -= braceless ? 1 : 0;
        endsLoop = braceless || closed == Bracket.DO_BODY;
    }

    private Bracket round() {
        return switch (previous) {
            case "while" -> endsLoop ? Bracket.LOOP_END : Bracket.CONDITION;
            case "if", "for", "foreach" -> Bracket.CONDITION;
            default -> Bracket.ROUND;
        };
    }

    private Bracket curly() {
        Bracket bracket = switch (previous) {
            case "do" -> Bracket.DO_BODY;
            case "else", "try" -> Bracket.UNCOUNTED;
            case "=", "]", "(", "," -> Bracket.INITIALISER;
            default ->
                closed == Bracket.CONDITION
                        ? Bracket.UNCOUNTED
                        : innermost() == Bracket.INITIALISER ? Bracket.INITIALISER : Bracket.COUNTED;
        };
        countIf(bracket == Bracket.COUNTED);
        return bracket;
    }

    /** The branches of an #if can leave round brackets open. */
    private Bracket closeCurly() {
        while (innermost().isRound()) {
            open.pop();
        }
        return open.isEmpty() ? Bracket.UNCOUNTED : open.pop();
    }

    private Bracket innermost() {
        return open.isEmpty() ? Bracket.UNCOUNTED : open.getFirst();
    }

    private void countIf(boolean counts) {
        if (counts) {
            tally.count();
        }
    }
}
