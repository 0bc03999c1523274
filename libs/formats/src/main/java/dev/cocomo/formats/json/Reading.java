package dev.cocomo.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.input.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a document, which carries on after a problem so as to report them all. Jackson's own binding stops at
 * the first.
 */
final class Reading {
    private static final int MOST_PROBLEMS = 100;

    final JsonParser parser;
    final boolean strict;
    private final List<Problem> problems = new ArrayList<>();
    private int unlisted;

    Reading(JsonParser parser, boolean strict) {
        this.parser = parser;
        this.strict = strict;
    }

    /** Reads the value at the current token. */
    @Nullable
    Object value(Binding binding) throws IOException {
        try {
            return binding.read(this);
        } catch (InvalidInputException e) {
            e.problems().forEach(this::add);
            return null;
        }
    }

    /** Reads the value at the current token, reporting its problems under a field name. */
    @Nullable
    Object field(String name, Binding binding) throws IOException {
        int mark = problems.size();
        Object value = value(binding);
        for (int i = mark; i < problems.size(); i++) {
            problems.set(i, problems.get(i).under(shortened(name)));
        }
        return value;
    }

    /** Reads the value at the current token, reporting its problems under a list index. */
    @Nullable
    Object element(int index, Binding binding) throws IOException {
        int mark = problems.size();
        Object value = value(binding);
        for (int i = mark; i < problems.size(); i++) {
            problems.set(i, problems.get(i).under("[" + index + "]"));
        }
        return value;
    }

    /** Reports that the current value is of the wrong kind, and passes over it. */
    @Nullable
    Object expected(String kind) throws IOException {
        String found = switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> "the text " + Words.quoted(parser.getText());
            default -> shortened(String.valueOf(parser.getText()));
        };
        parser.skipChildren();
        fail("must be " + kind + ", not " + found);
        return null;
    }

    /** Reports a field and passes over its value. */
    void refuse(String name, String message) throws IOException {
        add(new Problem(shortened(name), message));
        parser.skipChildren();
    }

    void fail(String message) {
        add(new Problem("", message));
    }

    void add(Problem problem) {
        if (isFull()) {
            unlisted++;
        } else {
            problems.add(problem);
        }
    }

    boolean isFull() {
        return problems.size() >= MOST_PROBLEMS;
    }

    Object finish(@Nullable Object value) {
        if (unlisted > 0) {
            problems.add(new Problem("", "and " + unlisted + " more problems"));
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return Objects.requireNonNull(value);
    }

    private static String shortened(String text) {
        return text.length() > Checks.LONGEST_NAME ? text.substring(0, Checks.LONGEST_NAME) + "..." : text;
    }
}
