package dev.cocomo.kit.store;

import dev.cocomo.model.input.InvalidInputException;
import java.util.Locale;
import java.util.regex.Pattern;

/** The rules for ids that users choose, which are safe in a path, a header, a file name and a compound key. */
public final class Ids {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,127}");

    private Ids() {}

    public static String check(String field, String id) {
        if (!ID.matcher(id).matches()) {
            throw new InvalidInputException(
                    field,
                    "must be 1 to 128 letters, digits, dots, hyphens or underscores, and start with a letter or digit");
        }
        return id;
    }

    /** A key such as {@code billing/000000000007}: the numbered parts of one owner sort together and in order. */
    public static String numbered(String owner, long number) {
        return String.format(Locale.ROOT, "%s/%012d", owner, number);
    }
}
