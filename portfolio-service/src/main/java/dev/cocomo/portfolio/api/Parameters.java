package dev.cocomo.portfolio.api;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.ledger.Follow;
import jakarta.ws.rs.core.UriInfo;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the text of parameters, and names the one that is wrong. A blank one counts as left out. */
public final class Parameters {
    private Parameters() {}

    public static @Nullable Double number(String field, @Nullable String text) {
        return parse(field, text, "a number", value -> new BigDecimal(value).doubleValue());
    }

    public static @Nullable Integer wholeNumber(String field, @Nullable String text) {
        return parse(field, text, "a whole number", Integer::valueOf);
    }

    public static @Nullable YearMonth month(String field, @Nullable String text) {
        return parse(field, text, "a month such as 2027-01", YearMonth::parse);
    }

    public static Follow follow(@Nullable String text, Follow usual) {
        try {
            return text == null || text.isBlank() ? usual : Words.constant(Follow.class, text);
        } catch (InvalidInputException e) {
            throw e.under("follow");
        }
    }

    public static int limit(@Nullable String text) {
        return Objects.requireNonNullElse(wholeNumber("limit", text), 50);
    }

    /** A mistyped filter must not pass for no filter. Names that begin with an underscore are the caller's own. */
    public static void refuseUnknown(UriInfo uri, Collection<String> known) {
        Checks checks = new Checks();
        for (String name : uri.getQueryParameters().keySet()) {
            if (!known.contains(name) && !name.startsWith("_")) {
                checks.fail(name, "is not a parameter of this route" + Spelling.didYouMean(name, known));
            }
        }
        checks.done();
    }

    private static <T> @Nullable T parse(String field, @Nullable String text, String kind, Function<String, T> parser) {
        try {
            return text == null || text.isBlank() ? null : parser.apply(text.strip());
        } catch (NumberFormatException | DateTimeParseException e) {
            throw new InvalidInputException(field, "must be " + kind + ", not " + Words.quoted(String.valueOf(text)));
        }
    }
}
