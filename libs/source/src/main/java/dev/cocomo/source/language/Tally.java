package dev.cocomo.source.language;

import java.util.Arrays;

/** Collects a file's lines, each as a fingerprint of its tokens that leaves out whatever a formatter may change. */
final class Tally {
    private long[] lines = new long[64];
    private int size;
    private long fingerprint;
    private int prose;

    void add(Token token) {
        String text = token.text();
        if (token.isSymbol() && text.length() == 1 && ";,(){}|".indexOf(text.charAt(0)) >= 0) {
            return;
        }
        int hash = token.isWord() || token.isSymbol() ? text.hashCode() : withoutQuotesAndSpaces(text);
        fingerprint = (Long.rotateLeft(fingerprint, 23) ^ hash) * 0x9E3779B97F4A7C15L;
    }

    /** Counts one line, made of what was added since the last. */
    void count() {
        if (size == lines.length) {
            lines = Arrays.copyOf(lines, size * 2);
        }
        lines[size++] = fingerprint;
        fingerprint = 0;
    }

    /** Takes a token for a comment, as a docstring is. */
    void prose(Token token) {
        prose += token.lines();
    }

    Lines lines(int physical) {
        return new Lines(Arrays.copyOf(lines, size), physical - prose);
    }

    private static int withoutQuotesAndSpaces(String text) {
        int hash = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && c != '"' && c != '\'' && c != '\\') {
                hash = 31 * hash + c;
            }
        }
        return hash;
    }
}
