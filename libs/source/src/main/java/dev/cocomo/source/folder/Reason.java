package dev.cocomo.source.folder;

import java.util.Locale;

/** Why a file is not in the count. */
public enum Reason {
    IGNORED("ignored by git"),
    VENDORED("vendored"),
    GENERATED("generated"),
    MINIFIED("minified"),
    TESTS("tests"),
    DUPLICATES("duplicates"),
    EXCLUDED("excluded"),
    LANGUAGE("data, markup or not chosen"),
    UNRECOGNISED("of no known language"),
    BINARY("binary"),
    ENCODING("in an unknown encoding"),
    HUGE("over " + (SourceText.MOST_BYTES >> 20) + " MiB"),
    LINKS("symbolic links"),
    UNREADABLE("unreadable");

    private final String label;

    Reason(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether such files can be counted after all. */
    public boolean isOptional() {
        return compareTo(DUPLICATES) <= 0;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
