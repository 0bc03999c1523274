package dev.cocomo.formats.est;

import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Steps through the lines of an .est file, checking that each holds what it should. */
final class EstLines {
    private final List<String> lines;
    private int position;

    EstLines(String text) {
        lines = text.lines().toList();
    }

    /** The next non-blank line. */
    String line(String what) {
        while (position < lines.size() && lines.get(position).isBlank()) {
            position++;
        }
        if (position == lines.size()) {
            throw invalid("the file ends before " + what);
        }
        return lines.get(position++).strip();
    }

    /** A text field, which ends with a hash. */
    String text(String what) {
        String line = line(what);
        if (!line.endsWith("#")) {
            throw invalid("expected " + what + " followed by #, not " + Excerpt.of(line));
        }
        return line.substring(0, line.length() - 1).strip();
    }

    /** Free text, up to a line that holds only a hash. */
    String notes() {
        List<String> notes = new ArrayList<>();
        while (position < lines.size()) {
            String line = lines.get(position++);
            if (line.strip().equals("#")) {
                return String.join("\n", notes).strip();
            }
            notes.add(line.stripTrailing());
        }
        throw invalid("the file ends before the # that closes the project's notes");
    }

    double[] numbers(int count, String what) {
        String[] words = line(what).split("\\h+");
        if (words.length != count) {
            throw invalid("expected " + count + (count == 1 ? " number" : " numbers") + " for " + what + ", not "
                    + words.length);
        }
        return Arrays.stream(words).mapToDouble(word -> number(word, what)).toArray();
    }

    int code(double value, int highest, String what) {
        if (value % 1 != 0 || value < 0 || value > highest) {
            throw invalid(what + " must be a whole number from 0 to " + highest + ", not " + Words.number(value));
        }
        return (int) value;
    }

    void requireEnd() {
        while (position < lines.size()) {
            if (!lines.get(position++).replace('\u001A', ' ').isBlank()) {
                throw invalid("there is more after the end of the project");
            }
        }
    }

    /** The line last read. */
    String place() {
        return "line " + position;
    }

    InvalidInputException invalid(String message) {
        return new InvalidInputException(place(), message);
    }

    private double number(String word, String what) {
        if (!word.matches("[-+]?\\d{1,20}([.,]\\d{0,20})?")) {
            throw invalid(Excerpt.of(word) + " in " + what + " is not a number");
        }
        return Double.parseDouble(word.replace(',', '.'));
    }
}
