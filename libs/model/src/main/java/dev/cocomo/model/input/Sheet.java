package dev.cocomo.model.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringTokenizer;

/**
 * A reference table packed with the library: {@code [section]} headings over {@code key = value} lines, with {@code #}
 * comments.
 */
public final class Sheet {
    private final Map<String, Map<String, String>> sections = new LinkedHashMap<>();

    private Sheet(String text) {
        Map<String, String> section = new LinkedHashMap<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith("[")) {
                section = new LinkedHashMap<>();
                sections.put(line.substring(1, line.indexOf(']')), section);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                int equals = line.indexOf('=');
                section.put(
                        line.substring(0, equals).strip(),
                        line.substring(equals + 1).strip());
            }
        }
    }

    /** Reads the resource of that name in the package of a class. */
    public static Sheet beside(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new Sheet(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A section's lines in order; empty if there is no such section. */
    public Map<String, String> section(String name) {
        return Collections.unmodifiableMap(sections.getOrDefault(name, Map.of()));
    }

    public String value(String section, String key) {
        return Objects.requireNonNull(section(section).get(key), () -> section + " has no " + key);
    }

    /** The numbers in a value, which are separated by spaces. */
    public static double[] numbers(String value) {
        StringTokenizer words = new StringTokenizer(value);
        double[] numbers = new double[words.countTokens()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Double.parseDouble(words.nextToken());
        }
        return numbers;
    }
}
