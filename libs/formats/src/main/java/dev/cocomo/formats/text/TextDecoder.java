package dev.cocomo.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.model.input.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of any text file into characters. Every reader starts here. */
public final class TextDecoder {
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String MARK = "\uFEFF";
    private static final Pattern OPENING_FENCE = Pattern.compile("\\A(\\s*+)```[\\w-]*+[ \\t]*+(?=[\\r\\n])");
    /** Western words seldom have this many accented letters in a row; other scripts seldom have fewer. */
    private static final int FOREIGN_RUN = 4;

    private TextDecoder() {}

    public static DecodedText decode(byte[] bytes) {
        return decode(bytes, null);
    }

    /**
     * Reads UTF-8, UTF-16 and UTF-32 with or without a byte-order mark, and otherwise Windows-1252, with a note.
     *
     * @param encoding a charset name that overrides the detection
     */
    public static DecodedText decode(byte[] bytes, @Nullable String encoding) {
        Charset charset = encoding == null ? unicodeForm(bytes) : named(encoding);
        Optional<String> text = strictly(bytes, charset);
        if (text.isPresent()) {
            return new DecodedText(tidy(text.get()), List.of());
        }
        if (encoding != null || !charset.equals(UTF_8)) {
            throw new InvalidInputException("encoding", "the file is not valid " + charset.name() + " text");
        }
        return withStrayBytes(bytes).orElseGet(() -> inCodePage(bytes));
    }

    /** The charset with this name, as a user would give it in an option. */
    public static Charset named(String encoding) {
        try {
            return Charset.forName(encoding.strip());
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(
                    "encoding",
                    "'" + encoding + "' is not an encoding; examples are UTF-8, windows-1251 and Shift_JIS");
        }
    }

    /** Which Unicode form a text that starts with these bytes has, going by its mark or by its zero bytes. */
    public static Charset unicodeForm(byte[] start) {
        for (Charset charset :
                List.of(UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, UTF_8)) {
            byte[] mark = MARK.getBytes(charset);
            if (start.length >= mark.length && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
                return charset;
            }
        }
        int groups = Math.min(start.length, 4096) / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < groups * 4; i++) {
            zeros[i % 4] += start[i] == 0 ? 1 : 0;
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (even + odd <= groups / 2) {
            return UTF_8;
        }
        if (zeros[2] == groups && zeros[3] == groups) {
            return UTF_32LE;
        }
        if (zeros[0] == groups && zeros[1] == groups) {
            return UTF_32BE;
        }
        return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** UTF-8 into which another editor has put a few Windows-1252 letters. */
    private static Optional<DecodedText> withStrayBytes(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
            strays++;
        }
        String text = out.flip().toString();
        // Other code pages pass for UTF-8 now and then, but not most of the time.
        long valid = text.chars().filter(c -> c > 127).count() - strays;
        String note = "The file is UTF-8 apart from " + strays + " of its bytes, which were read as Windows-1252.";
        return valid > 3L * strays ? Optional.of(new DecodedText(tidy(text), List.of(note))) : Optional.empty();
    }

    private static DecodedText inCodePage(byte[] bytes) {
        String text = tidy(new String(bytes, WESTERN));
        int line = 1;
        int firstLine = 0;
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            line += c == '\n' ? 1 : 0;
            run = c > 127 ? run + 1 : 0;
            if (run > 0 && firstLine == 0) {
                firstLine = line;
            }
            if (run >= FOREIGN_RUN || c == '\uFFFD') {
                throw new InvalidInputException(
                        "line " + line,
                        "the text is neither Unicode nor Western European; save it as UTF-8, or name its code page"
                                + " with the encoding option, such as windows-1251 or Shift_JIS");
            }
        }
        return new DecodedText(
                text,
                List.of("The file is not UTF-8 (see line " + firstLine + ") and was read as Windows-1252."
                        + " If accented letters look wrong, set the encoding option."));
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        // This is many times faster, and marks whatever it cannot read.
        String lenient = new String(bytes, charset);
        if (lenient.indexOf('\uFFFD') < 0) {
            return Optional.of(lenient);
        }
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Drops the byte-order mark, and the code fence that comes along with text copied from a chat or a wiki. */
    private static String tidy(String decoded) {
        if (decoded.indexOf('\0') >= 0) {
            throw new InvalidInputException("", "this is a binary file, not text");
        }
        String text = decoded.startsWith(MARK) ? decoded.substring(1) : decoded;
        Matcher fence = OPENING_FENCE.matcher(text);
        if (fence.lookingAt() && text.stripTrailing().endsWith("```")) {
            return fence.group(1) + text.substring(fence.end(), Math.max(fence.end(), text.lastIndexOf("```")));
        }
        return text;
    }
}
