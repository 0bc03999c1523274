package dev.cocomo.source.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.formats.text.TextDecoder;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads source code one character to a byte. Only ASCII matters to a count, so UTF-8 and the code pages need no
 * decoding, and UTF-16 and UTF-32 are first turned into UTF-8.
 */
final class SourceText {
    static final int MOST_BYTES = 4 << 20;

    private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";
    private static final int FORM_SAMPLE = 128;
    private static final int SAMPLE = 1024;

    private SourceText() {}

    static String of(byte[] bytes) {
        Charset form = TextDecoder.unicodeForm(Arrays.copyOf(bytes, Math.min(bytes.length, FORM_SAMPLE)));
        String text = new String(form.equals(UTF_8) ? bytes : new String(bytes, form).getBytes(UTF_8), ISO_8859_1);
        return text.startsWith(UTF_8_MARK) ? text.substring(UTF_8_MARK.length()) : text;
    }

    /** Why this is no text that can be counted, if it is not. */
    static @Nullable Reason flaw(String text) {
        int sample = Math.min(SAMPLE, text.length());
        int controls = 0;
        int ascii = 0;
        for (int i = 0; i < sample; i++) {
            char c = text.charAt(i);
            if (c == 0) {
                return Reason.BINARY;
            }
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
            ascii += c == ' ' || c == '\n' || c == '\r' ? 1 : 0;
        }
        // EBCDIC, for one, has neither ASCII's spaces nor its line ends.
        if (ascii == 0 && text.chars().limit(sample).filter(c -> c > 127).count() * 3 > sample) {
            return Reason.ENCODING;
        }
        return controls > 4 + sample / 20 ? Reason.BINARY : null;
    }
}
