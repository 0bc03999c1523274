package dev.cocomo.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.WhenOmitted;
import java.io.IOException;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a record through its canonical constructor. */
final class RecordBinding implements Binding {
    private final Class<?> type;
    private final List<Type> typeArguments;

    // Worked out on first use, so that a record may contain its own type.
    private volatile @Nullable Shape shape;

    private record Slot(
            int index,
            String name,
            Binding binding,
            boolean nullable,
            @Nullable Object whenOmitted) {
        boolean isRequired() {
            return !nullable && whenOmitted == null;
        }
    }

    private record Shape(Constructor<?> constructor, List<Slot> slots, Map<String, Slot> byName) {}

    RecordBinding(Class<?> type, List<Type> typeArguments) {
        this.type = type;
        this.typeArguments = typeArguments;
    }

    @Override
    public @Nullable Object read(Reading in) throws IOException {
        if (in.parser.currentToken() != JsonToken.START_OBJECT) {
            return in.expected("an object");
        }
        Shape known = shape();
        @Nullable Object[] values = new Object[known.slots().size()];
        boolean[] seen = new boolean[values.length];
        for (String name = in.parser.nextFieldName(); name != null; name = in.parser.nextFieldName()) {
            boolean isNull = in.parser.nextToken() == JsonToken.VALUE_NULL;
            Slot slot = known.byName().get(name);
            if (slot == null) {
                unknown(in, name, known);
            } else if (seen[slot.index()]) {
                in.refuse(name, Containers.TWICE);
            } else if (!isNull || (in.strict && !slot.nullable())) {
                seen[slot.index()] = true;
                values[slot.index()] = in.field(name, slot.binding());
            }
        }
        return construct(in, known, values, seen);
    }

    List<String> requiredNames() throws IOException {
        return shape().slots().stream().filter(Slot::isRequired).map(Slot::name).toList();
    }

    static RuntimeException unwrapped(ReflectiveOperationException e) {
        return e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }

    private static void unknown(Reading in, String name, Shape known) throws IOException {
        if (!in.strict) {
            in.parser.skipChildren();
            return;
        }
        Set<String> names = known.byName().keySet();
        String hint = in.isFull() ? "" : Spelling.didYouMean(name, names);
        in.refuse(
                name, "unknown field" + (hint.isEmpty() ? "; the fields here are " + String.join(", ", names) : hint));
    }

    /** An optional component that could not be read takes its default, so that the others still get checked. */
    private static @Nullable Object construct(Reading in, Shape known, @Nullable Object[] values, boolean[] seen) {
        boolean complete = true;
        List<String> unread = new ArrayList<>();
        for (Slot slot : known.slots()) {
            if (values[slot.index()] == null) {
                values[slot.index()] = slot.whenOmitted();
                boolean required = slot.isRequired();
                complete &= !required;
                if (seen[slot.index()]) {
                    unread.add(slot.name());
                } else if (required) {
                    in.add(new Problem(slot.name(), "is required"));
                }
            }
        }
        try {
            return complete ? known.constructor().newInstance(values) : null;
        } catch (ReflectiveOperationException e) {
            if (!(e.getCause() instanceof InvalidInputException invalid)) {
                throw unwrapped(e);
            }
            invalid.problems().stream()
                    .filter(problem -> !unread.contains(problem.field().split("[.\\[]", -1)[0]))
                    .forEach(in::add);
            return null;
        }
    }

    private Shape shape() throws IOException {
        Shape known = shape;
        if (known == null) {
            RecordComponent[] components = type.getRecordComponents();
            Class<?>[] types = new Class<?>[components.length];
            Map<String, Slot> slots = new LinkedHashMap<>();
            for (int i = 0; i < components.length; i++) {
                types[i] = components[i].getType();
                slots.put(components[i].getName(), slot(i, components[i]));
            }
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(types);
                constructor.setAccessible(true);
                known = new Shape(constructor, List.copyOf(slots.values()), slots);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
            shape = known;
        }
        return known;
    }

    private Slot slot(int index, RecordComponent component) throws IOException {
        Binding binding = Bindings.of(resolved(component.getGenericType()));
        boolean nullable = isNullable(component.getAnnotatedType());
        return new Slot(
                index, component.getName(), binding, nullable, nullable ? null : whenOmitted(component, binding));
    }

    /** On a nested type such as {@code Outer.Inner}, the annotation may sit on either part. */
    private static boolean isNullable(AnnotatedType annotated) {
        return annotated.isAnnotationPresent(Nullable.class)
                || (annotated.getAnnotatedOwnerType() != null && isNullable(annotated.getAnnotatedOwnerType()));
    }

    /** Puts the record's actual type arguments in place of its type variables. */
    private Type resolved(Type declared) {
        int variable = List.<Type>of(type.getTypeParameters()).indexOf(declared);
        if (variable >= 0) {
            return typeArguments.isEmpty() ? Object.class : typeArguments.get(variable);
        }
        if (!typeArguments.isEmpty() && declared instanceof ParameterizedType generic) {
            return new Applied(
                    generic.getRawType(),
                    Arrays.stream(generic.getActualTypeArguments())
                            .map(this::resolved)
                            .toList());
        }
        return declared;
    }

    private record Applied(Type raw, List<Type> arguments) implements ParameterizedType {
        @Override
        public Type[] getActualTypeArguments() {
            return arguments.toArray(new Type[0]);
        }

        @Override
        public Type getRawType() {
            return raw;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return null;
        }
    }

    private static @Nullable Object whenOmitted(RecordComponent component, Binding binding) throws IOException {
        Class<?> raw = component.getType();
        WhenOmitted given = component.getAnnotation(WhenOmitted.class);
        if (given != null) {
            String text = given.value();
            boolean literal = raw != String.class && text.matches("[-\\d{\\[].*|true|false");
            JsonNode tree = literal ? Json.tree(text.getBytes(StandardCharsets.UTF_8)) : TextNode.valueOf(text);
            try (JsonParser parser = tree.traverse()) {
                parser.nextToken();
                Reading in = new Reading(parser, true);
                return in.finish(in.value(binding));
            }
        }
        if (raw == List.class || raw == Collection.class) {
            return List.of();
        }
        if (raw == Set.class) {
            return Set.of();
        }
        return raw == Map.class ? Map.of() : null;
    }
}
