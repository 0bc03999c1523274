package dev.cocomo.formats.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Chooses how to read each Java type. */
final class Bindings {
    private static final ClassValue<Binding> BY_CLASS = new ClassValue<>() {
        @Override
        protected Binding computeValue(Class<?> type) {
            return create(type);
        }
    };

    private Bindings() {}

    static Binding of(Type type) {
        if (type instanceof Class<?> plain) {
            return BY_CLASS.get(plain);
        }
        if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            Type[] arguments = generic.getActualTypeArguments();
            if (raw == List.class || raw == Collection.class || raw == Set.class) {
                return Containers.list(of(arguments[0]), raw == Set.class);
            }
            if (raw == Map.class && arguments[0] instanceof Class<?> key) {
                return Containers.map(Scalars.key(key), of(arguments[1]));
            }
            if (raw.isRecord()) {
                return new RecordBinding(raw, List.of(arguments));
            }
        }
        return byJackson(type);
    }

    private static Binding create(Class<?> type) {
        if (type == Amount.class) {
            return plainOrRange(type, Scalars::number, plain -> Amount.of((Double) plain));
        }
        if (type == RatingRange.class) {
            return plainOrRange(type, of(Rating.class), plain -> RatingRange.of((Rating) plain));
        }
        if (type == JsonNode.class) {
            return Containers::tree;
        }
        Binding scalar = Scalars.of(type);
        if (scalar != null) {
            return scalar;
        }
        return type.isRecord() ? new RecordBinding(type, List.of()) : byJackson(type);
    }

    private static Binding plainOrRange(Class<?> type, Binding plain, Function<Object, Object> widen) {
        Binding range = new RecordBinding(type, List.of());
        return in -> {
            if (in.parser.currentToken() == JsonToken.START_OBJECT) {
                return range.read(in);
            }
            Object value = plain.read(in);
            return value == null ? null : widen.apply(value);
        };
    }

    private static Binding byJackson(Type type) {
        return in -> {
            JsonNode tree = Containers.tree(in);
            try {
                Object value = Json.mapper()
                        .readerFor(Json.mapper().constructType(type))
                        .without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                        .readValue(tree);
                return value == null ? in.expected("a value") : value;
            } catch (JsonProcessingException e) {
                in.fail("is not a value of the right kind");
                return null;
            }
        };
    }
}
