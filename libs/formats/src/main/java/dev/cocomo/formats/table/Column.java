package dev.cocomo.formats.table;

import dev.cocomo.formats.text.Accents;
import java.text.Normalizer;
import java.util.Locale;

/**
 * One column of a table.
 *
 * @param index its position, from 0
 * @param name its heading as written, or {@code column 3} if it has none
 */
public record Column(int index, String name) {

    /** The name for matching. */
    public String key() {
        return keyOf(name);
    }

    /** Only the letters and digits, in lower case, so that {@code Labor rate} and {@code labor_rate} are equal. */
    public static String keyOf(String name) {
        return lettersAndDigits(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT));
    }

    /** As {@link #keyOf}, without accents. */
    public static String unaccentedKeyOf(String name) {
        return lettersAndDigits(Accents.plain(name));
    }

    private static String lettersAndDigits(String text) {
        return text.codePoints()
                .filter(Character::isLetterOrDigit)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
