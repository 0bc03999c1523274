package dev.cocomo.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.Serializers;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.input.WrittenAsText;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.rating.RatingRange;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Teaches Jackson to write what {@link Bindings} reads. */
final class Writing extends SimpleModule {
    private static final ClassValue<List<String>> CONSTANTS = new ClassValue<>() {
        @Override
        protected List<String> computeValue(Class<?> type) {
            boolean own = type.isAnnotationPresent(WrittenAsText.class);
            return Arrays.stream(type.getEnumConstants())
                    .map(constant -> own ? constant.toString() : Words.of((Enum<?>) constant))
                    .toList();
        }
    };

    Writing() {
        super("cocomo");
    }

    static String text(Object value) {
        return value instanceof Enum<?> constant
                ? CONSTANTS.get(constant.getDeclaringClass()).get(constant.ordinal())
                : value.toString();
    }

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        context.addSerializers(new Finder(false));
        context.addKeySerializers(new Finder(true));
        context.addBeanSerializerModifier(new ComponentsOnly());
    }

    private static final class Finder extends Serializers.Base {
        private final boolean keys;

        Finder(boolean keys) {
            this.keys = keys;
        }

        @Override
        public @Nullable JsonSerializer<?> findSerializer(
                SerializationConfig config, JavaType type, BeanDescription bean) {
            Class<?> raw = type.getRawClass();
            if (Enum.class.isAssignableFrom(raw) || raw.isAnnotationPresent(WrittenAsText.class)) {
                return new AsText(keys);
            }
            return !keys && (raw == Amount.class || raw == RatingRange.class) ? new PlainOrRange() : null;
        }
    }

    private static final class AsText extends JsonSerializer<Object> {
        private final boolean key;

        AsText(boolean key) {
            this.key = key;
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (key) {
                out.writeFieldName(text(value));
            } else {
                out.writeString(text(value));
            }
        }
    }

    private static final class PlainOrRange extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
            if (value instanceof Amount amount) {
                write(out, amount.isPlain(), amount.low(), amount.likely(), amount.high());
            } else if (value instanceof RatingRange range) {
                write(out, range.isPlain(), range.low(), range.likely(), range.high());
            }
        }

        private static void write(JsonGenerator out, boolean plain, Object low, Object likely, Object high)
                throws IOException {
            if (plain) {
                write(out, likely);
                return;
            }
            out.writeStartObject();
            out.writeFieldName("low");
            write(out, low);
            out.writeFieldName("likely");
            write(out, likely);
            out.writeFieldName("high");
            write(out, high);
            out.writeEndObject();
        }

        /** Whole figures are written as they were typed, without a decimal point. */
        private static void write(JsonGenerator out, Object value) throws IOException {
            if (!(value instanceof Double number)) {
                out.writeString(value.toString());
            } else if (number == Math.rint(number) && Math.abs(number) <= Integer.MAX_VALUE) {
                out.writeNumber(number.intValue());
            } else {
                out.writeNumber(number.doubleValue());
            }
        }
    }

    /** Keeps methods such as {@code isPlain()} out of a record's JSON. */
    private static final class ComponentsOnly extends BeanSerializerModifier {
        @Override
        public List<BeanPropertyWriter> changeProperties(
                SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
            if (bean.getBeanClass().isRecord()) {
                Set<String> components = Arrays.stream(bean.getBeanClass().getRecordComponents())
                        .map(RecordComponent::getName)
                        .collect(Collectors.toSet());
                properties.removeIf(property -> !components.contains(property.getName())
                        && !components.contains(property.getMember().getName()));
            }
            return properties;
        }
    }
}
