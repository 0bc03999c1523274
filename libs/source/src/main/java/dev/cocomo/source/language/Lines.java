package dev.cocomo.source.language;

/** The lines of a file: its logical ones or, in a language without rules for those, its physical ones. */
public final class Lines {
    private final long[] fingerprints;
    private final int physical;

    Lines(long[] fingerprints, int physical) {
        this.fingerprints = fingerprints;
        this.physical = physical;
    }

    public int size() {
        return fingerprints.length;
    }

    /** The same for two lines that differ only in layout and comments. */
    public long fingerprint(int line) {
        return fingerprints[line];
    }

    /** Lines that are neither blank nor comment. */
    public int physical() {
        return physical;
    }
}
