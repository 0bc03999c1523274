package dev.cocomo.formats.tracker;

/** An export past the limit, which a caller may want to tell from a faulty one. */
public final class TooManyIssuesException extends RuntimeException {

    TooManyIssuesException() {
        super("An export may have 200,000 issues at most");
    }
}
