package dev.cocomo.model.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers everything wrong with one value's fields, so that all of it is reported at once. */
public final class Checks {
    public static final int LONGEST_NAME = 200;
    public static final int LONGEST_NOTES = 20_000;

    private final List<Problem> problems = new ArrayList<>();

    public Checks that(boolean holds, String field, String message) {
        return holds ? this : fail(field, message);
    }

    public Checks fail(String field, String message) {
        problems.add(new Problem(field, message));
        return this;
    }

    /** Both ends are allowed; NaN is not. */
    public Checks between(String field, double value, double least, double most) {
        if (value >= least && value <= most) {
            return this;
        }
        return fail(
                field,
                "must be between " + Words.number(least) + " and " + Words.number(most) + ", not "
                        + Words.number(value));
    }

    public Checks positive(String field, double value, double most) {
        if (value > 0 && value <= most) {
            return this;
        }
        return fail(field, "must be above 0 and at most " + Words.number(most) + ", not " + Words.number(value));
    }

    public Checks positiveIfGiven(String field, @Nullable Double value, double most) {
        return value == null ? this : positive(field, value, most);
    }

    public Checks name(String field, String value) {
        return that(!value.isBlank(), field, "must not be blank").text(field, value, LONGEST_NAME);
    }

    public Checks text(String field, @Nullable String value, int longest) {
        return value == null || value.length() <= longest
                ? this
                : fail(field, "must be at most " + longest + " characters long");
    }

    public Checks count(String field, int count, int most) {
        return count <= most ? this : fail(field, "must have at most " + most + " entries, not " + count);
    }

    public Checks date(String field, @Nullable LocalDate date) {
        return that(
                date == null || (date.getYear() >= 1900 && date.getYear() <= 2200),
                field,
                "must be in the years 1900 to 2200");
    }

    /** Throws if any check failed. */
    public void done() {
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }
}
