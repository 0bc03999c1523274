package dev.cocomo.model.rating;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.input.WrittenAsText;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The seven steps of a rating scale, lowest first. */
@WrittenAsText
public enum Level {
    XL("Extra Low", "XLO"),
    VL("Very Low", "VLO"),
    L("Low", "LO"),
    N("Nominal", "NOM"),
    H("High", "HI"),
    VH("Very High", "VHI"),
    XH("Extra High", "XHI");

    private static final List<Level> ALL = List.of(values());
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]");
    private static final Map<String, Level> SPELLINGS = spellings();

    private final String words;
    private final String uscSpelling;

    Level(String words, String uscSpelling) {
        this.words = words;
        this.uscSpelling = uscSpelling;
    }

    public String words() {
        return words;
    }

    /** The level at a position, from 0 for XL to 6 for XH. */
    public static Level at(int position) {
        return ALL.get(position);
    }

    /** Reads {@code VH}, {@code very high} or the USC tool's {@code VHI}, in any letter case. */
    public static Level parse(String text) {
        Level level = SPELLINGS.get(text);
        if (level == null) {
            level = SPELLINGS.get(squeezed(text));
        }
        if (level == null) {
            throw new InvalidInputException(
                    "",
                    Words.quoted(text) + " is not a rating; use XL, VL, L, N, H, VH or XH"
                            + Spelling.didYouMean(
                                    text, ALL.stream().map(Level::words).toList()));
        }
        return level;
    }

    private static Map<String, Level> spellings() {
        Map<String, Level> spellings = new HashMap<>();
        for (Level level : ALL) {
            spellings.put(level.name(), level);
            spellings.put(level.uscSpelling, level);
            spellings.put(squeezed(level.words), level);
        }
        return Map.copyOf(spellings);
    }

    private static String squeezed(String text) {
        return SEPARATORS.matcher(text).replaceAll("").toUpperCase(Locale.ROOT);
    }
}
