package dev.cocomo.formats.text;

import java.util.List;

/**
 * A file's characters.
 *
 * @param notes what had to be assumed to get them, in words for the file's owner
 */
public record DecodedText(String text, List<String> notes) {
    public DecodedText {
        notes = List.copyOf(notes);
    }
}
