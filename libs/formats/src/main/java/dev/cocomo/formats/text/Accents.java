package dev.cocomo.formats.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** People and programs often leave accents off, so words are matched without them. */
public final class Accents {

    private static final Pattern MARK = Pattern.compile("\\p{M}");

    private Accents() {}

    /** In lower case, without accents, and with ligatures and full-width letters written as ordinary ones. */
    public static String plain(String text) {
        return MARK.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
