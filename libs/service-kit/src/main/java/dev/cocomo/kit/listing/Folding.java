package dev.cocomo.kit.listing;

import java.text.Normalizer;
import java.util.Locale;

/** Text as lists search and sort it, so that "eclair" finds "Éclair", which comes before "Zebra". */
public final class Folding {
    private static final char FIRST_ACCENT = 0x300;
    private static final char LAST_ACCENT = 0x36f;

    private Folding() {}

    /** In lower case and without accents. */
    public static String of(String text) {
        return unaccented(text).toLowerCase(Locale.ROOT);
    }

    /** Copies nothing for ASCII, since a search passes every name through here. */
    public static String unaccented(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFD)
                .chars()
                .filter(c -> c < FIRST_ACCENT || c > LAST_ACCENT)
                .forEach(c -> plain.append((char) c));
        return plain.toString();
    }

    private static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
