package dev.cocomo.cli.output;

import dev.cocomo.model.input.Words;

/** What a command's {@code --format} takes. */
public enum Format {
    TEXT,
    JSON,
    MARKDOWN;

    /** As help and completion spell it. */
    @Override
    public String toString() {
        return Words.of(this);
    }
}
