package dev.cocomo.formats.est;

import dev.cocomo.model.input.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Warns of fields that have only ever been seen at their defaults, since guessing at them could change the estimate. */
record Unconfirmed(EstLines lines, String owner, List<String> warnings) {

    Unconfirmed of(String newOwner) {
        return new Unconfirmed(lines, newOwner, warnings);
    }

    /** Reads a line that should hold just these values. */
    void expect(String field, double... defaults) {
        check(field, lines.numbers(defaults.length, "the " + field + " of " + owner), defaults);
    }

    void check(String field, double[] values, double... defaults) {
        if (!Arrays.equals(values, defaults)) {
            warnings.add(
                    "Not imported: the " + field + " of " + owner + " (" + lines.place() + ") is " + spelled(values)
                            + " where the default is " + spelled(defaults)
                            + ". The field's meaning is unconfirmed, so check it in the USC tool and enter it by hand.");
        }
    }

    /** Five lines that are the same for the project and for each module. */
    void expectMaintenance() {
        expect("maintenance ratings", repeated(19, 2));
        double[] incrementsThenEarlyDesign = repeated(28, 3);
        Arrays.fill(incrementsThenEarlyDesign, 0, 19, 0);
        expect("maintenance increments and Early Design ratings", incrementsThenEarlyDesign);
        expect("Early Design maintenance increments", repeated(9, 0));
        expect("first set of maintenance settings", 0, 1, 0, 0, 0, 1, 30, 0.4);
        expect("second set of maintenance settings", 0, 1, 0, 0, 0, 1, 30, 0.4);
    }

    private static double[] repeated(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    private static String spelled(double[] values) {
        return Arrays.stream(values).mapToObj(Words::number).collect(Collectors.joining(" "));
    }
}
