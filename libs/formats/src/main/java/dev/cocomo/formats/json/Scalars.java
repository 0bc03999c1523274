package dev.cocomo.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.input.WrittenAsText;
import dev.cocomo.model.rating.Rating;
import java.io.IOException;
import java.lang.reflect.Method;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads numbers, truth values and everything that is written as text. */
final class Scalars {
    private Scalars() {}

    /** Null if the type is not a scalar. */
    static @Nullable Binding of(Class<?> type) {
        if (type == double.class || type == Double.class) {
            return Scalars::number;
        }
        if (type == int.class || type == Integer.class) {
            return in -> whole(in, Integer.MAX_VALUE) instanceof Long value ? Integer.valueOf(value.intValue()) : null;
        }
        if (type == long.class || type == Long.class) {
            return in -> whole(in, Long.MAX_VALUE);
        }
        if (type == boolean.class || type == Boolean.class) {
            return in ->
                    in.parser.currentToken().isBoolean() ? in.parser.getBooleanValue() : in.expected("true or false");
        }
        Function<String, Object> parse = parser(type);
        if (parse == null) {
            return null;
        }
        String kind = type == Rating.class ? "a rating such as \"H\" or \"H+25\"" : "text";
        return in -> in.parser.currentToken() == JsonToken.VALUE_STRING
                ? parse.apply(in.parser.getText())
                : in.expected(kind);
    }

    static @Nullable Object number(Reading in) throws IOException {
        if (!in.parser.currentToken().isNumeric()) {
            return in.expected("a number");
        }
        double value = in.parser.getDoubleValue();
        return Double.isFinite(value) ? (Object) value : in.expected("a finite number");
    }

    /** How to read a map key of this type. */
    static Function<String, Object> key(Class<?> type) {
        if (type == Integer.class) {
            return guarded(Integer::valueOf, "a whole number");
        }
        if (type == Long.class) {
            return guarded(Long::valueOf, "a whole number");
        }
        return Objects.requireNonNull(parser(type), () -> type + " cannot be a key in JSON");
    }

    /** Takes 3.0 for 3, as spreadsheets and JavaScript write it. */
    private static @Nullable Object whole(Reading in, long most) throws IOException {
        JsonParser parser = in.parser;
        if (!parser.currentToken().isNumeric() || parser.getDoubleValue() != Math.rint(parser.getDoubleValue())) {
            return in.expected("a whole number");
        }
        boolean fitsLong = parser.currentToken() == JsonToken.VALUE_NUMBER_INT
                ? parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
                : Math.abs(parser.getDoubleValue()) < 1e18;
        if (!fitsLong || parser.getLongValue() > most || parser.getLongValue() < -most - 1) {
            return in.expected("a whole number no larger than " + most);
        }
        return parser.getLongValue();
    }

    private static @Nullable Function<String, Object> parser(Class<?> type) {
        if (type == String.class) {
            return text -> text;
        }
        if (type.isEnum()) {
            return constants(type);
        }
        if (type.isAnnotationPresent(WrittenAsText.class)) {
            return parseMethod(type);
        }
        if (type == LocalDate.class) {
            return guarded(LocalDate::parse, "a date such as 2027-01-31");
        }
        if (type == YearMonth.class) {
            return guarded(YearMonth::parse, "a month such as 2027-01");
        }
        if (type == Instant.class) {
            return guarded(Instant::parse, "a time such as 2027-01-31T09:30:00Z");
        }
        return null;
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // The caller has checked that the class is an enum.
    private static Function<String, Object> constants(Class<?> type) {
        Map<String, Object> written = new HashMap<>();
        for (Object constant : type.getEnumConstants()) {
            written.put(Writing.text(constant), constant);
        }
        Function<String, Object> lenient = type.isAnnotationPresent(WrittenAsText.class)
                ? parseMethod(type)
                : text -> Words.constant((Class) type, text);
        return text -> {
            Object constant = written.get(text);
            return constant == null ? lenient.apply(text) : constant;
        };
    }

    private static Function<String, Object> parseMethod(Class<?> type) {
        Method parse;
        try {
            parse = type.getMethod("parse", String.class);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(type + " is written as text, so it needs a static parse(String)", e);
        }
        return text -> {
            try {
                return parse.invoke(null, text);
            } catch (ReflectiveOperationException e) {
                throw RecordBinding.unwrapped(e);
            }
        };
    }

    private static Function<String, Object> guarded(Function<String, Object> parse, String kind) {
        return text -> {
            try {
                return parse.apply(text.strip());
            } catch (DateTimeException | NumberFormatException e) {
                throw new InvalidInputException("", "must be " + kind + ", not " + Words.quoted(text));
            }
        };
    }
}
