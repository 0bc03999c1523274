package dev.cocomo.kit.page;

import dev.cocomo.model.input.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites a message in the words of the pages. Messages are written once, with the API's field names; {@code
 * labels.properties} has the label that each of those goes by. Other words, and quoted ones, may be a user's and stay.
 */
public final class Labels {
    private static final Properties LABELS = load();
    private static final Pattern NAME = Pattern.compile(
            "\"[^\"]*+\"|\\b(?:[Tt]he (\\w++) option\\b|(?:[a-z]\\w*+(?:\\[\\d++])?\\.)*([a-z]++[A-Z]\\w*+))");
    private static final Pattern OPTIONS = Pattern.compile("\\bOptions?: (\\w++(?:, \\w++)*+)");
    private static final Pattern PATH = Pattern.compile("[a-z]\\w*+(?:\\[\\d++]|\\.[^.\\[]++)*+");
    private static final Pattern STEP = Pattern.compile("([^.\\[]++)(?:\\[(\\d{1,9})])?");
    private static final Pattern LEADING_PATH = Pattern.compile("(?<=^|; |: )[a-z]\\w*+(?:\\[\\d++]|\\.\\w++)++(?=: )");

    private Labels() {}

    private static Properties load() {
        try (InputStream file = Objects.requireNonNull(Labels.class.getResourceAsStream("labels.properties"))) {
            Properties labels = new Properties();
            labels.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            return labels;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String reword(String message) {
        String placed = LEADING_PATH.matcher(message).replaceAll(path -> Matcher.quoteReplacement(place(path.group())));
        String pointed = OPTIONS.matcher(placed)
                .replaceAll(options -> "See the " + options.group(1).replace(", ", " option and the ") + " option");
        return NAME.matcher(pointed).replaceAll(name -> Matcher.quoteReplacement(label(name)));
    }

    public static String reword(Problem problem) {
        return new Problem(place(problem.field()), reword(problem.message())).toString();
    }

    /** {@code modules[2].size.slocPerPoint} as {@code Module 3, Size, Lines per point}. */
    static String place(String field) {
        if (!PATH.matcher(field).matches()) {
            return field;
        }
        return STEP.matcher(field).results().map(Labels::step).collect(Collectors.joining(", "));
    }

    private static String step(MatchResult step) {
        String name = step.group(1);
        String label = LABELS.getProperty(name, Character.isLowerCase(name.charAt(0)) ? spelledOut(name) : name);
        return step.group(2) == null ? label : label + " " + (Integer.parseInt(step.group(2)) + 1);
    }

    private static String spelledOut(String name) {
        String words = name.replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String label(MatchResult name) {
        String key = name.group(1) == null ? name.group(2) : name.group(1);
        String label = key == null ? null : LABELS.getProperty(key);
        return label == null ? name.group() : "“" + label + "”";
    }
}
