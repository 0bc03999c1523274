package dev.cocomo.source.language;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A file's tokens, with the brackets paired. */
final class Tokens {
    /** None of these stands between the angle brackets of a type. */
    private static final Set<String> NOT_IN_TYPES = words("; && || if return let var val for while");

    private final List<Token> list;
    private final int[] partners;

    Tokens(List<Token> list) {
        this.list = list;
        partners = new int[list.size()];
        Arrays.fill(partners, -1);
        pair();
    }

    static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }

    int size() {
        return list.size();
    }

    Token get(int index) {
        return index < 0 || index >= list.size() ? Token.EDGE : list.get(index);
    }

    String text(int index) {
        return get(index).text();
    }

    boolean is(int index, String text) {
        return get(index).is(text);
    }

    /** Where the other bracket of a pair is, or -1. Angle brackets pair only where they could enclose a type. */
    int partner(int index) {
        return index < 0 || index >= partners.length ? -1 : partners[index];
    }

    /** The index after a token, or after the whole group that it opens. */
    int after(int index) {
        return Math.max(index, partner(index)) + 1;
    }

    private void pair() {
        int[] stack = new int[list.size()];
        int[] open = new int[3];
        int depth = 0;
        for (int i = 0; i < list.size(); i++) {
            String text = text(i);
            int opener = bracket("([{", text);
            int closer = bracket(")]}", text);
            if (opener >= 0) {
                open[opener]++;
                stack[depth++] = i;
            } else if (closer >= 0 && open[closer] > 0) {
                int found;
                do {
                    found = bracket("([{", text(stack[--depth]));
                    open[Math.max(found, 0)] -= found < 0 ? 0 : 1;
                } while (found != closer);
                link(stack[depth], i);
            } else {
                depth = angle(stack, depth, i);
            }
        }
    }

    private int angle(int[] stack, int depth, int index) {
        int left = depth;
        if (is(index, "<")) {
            stack[left++] = index;
        } else if (left > 0 && is(index, ">") && is(stack[left - 1], "<")) {
            link(stack[--left], index);
        }
        while (left > 0 && is(stack[left - 1], "<") && NOT_IN_TYPES.contains(text(index))) {
            left--;
        }
        return left;
    }

    private void link(int opener, int closer) {
        partners[opener] = closer;
        partners[closer] = opener;
    }

    private static int bracket(String brackets, String text) {
        return text.length() == 1 ? brackets.indexOf(text.charAt(0)) : -1;
    }
}
