package dev.cocomo.model.calibration;

import dev.cocomo.model.input.Words;
import java.util.List;
import java.util.Locale;

/**
 * The method to use, going by the hardest test that the archive allows.
 *
 * @param projectCount how many projects that test predicted
 * @param candidates the methods that the archive has enough projects for, simplest first
 * @param reason all of it in a sentence
 */
public record Recommendation(
        CalibrationMethod method, Test test, int projectCount, List<Candidate> candidates, String reason) {

    /** From the hardest to the easiest. */
    public enum Test {
        CHRONOLOGICAL("forward in time"),
        GROUPED("with whole groups held out"),
        TWINS("with identically rated projects held out together"),
        LEAVE_ONE_OUT("with each project held out");

        private final String words;

        Test(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    public record Candidate(CalibrationMethod method, double meanAbsoluteLogError) {}

    public Recommendation {
        candidates = List.copyOf(candidates);
    }

    static Recommendation of(CalibrationMethod method, Test test, int projectCount, List<Candidate> candidates) {
        List<String> errors = candidates.stream()
                .map(one -> String.format(Locale.ROOT, "%s %.3f", Words.of(one.method), one.meanAbsoluteLogError))
                .toList();
        String verdict = candidates.size() == 1
                ? "the archive is too small for any other method"
                : method == CalibrationMethod.CONSTANT
                        ? "no other method beats it clearly"
                        : "it clearly beats constant";
        return new Recommendation(
                method,
                test,
                projectCount,
                candidates,
                "Use " + Words.of(method) + ": " + verdict + ". The hardest test that the archive allows is "
                        + test.words + "; log errors on " + projectCount + " projects: " + String.join(", ", errors)
                        + ".");
    }

    /** Whether a method did worse in the test than fitting the constant alone. */
    public boolean losesToConstant(CalibrationMethod other) {
        return candidates.stream()
                .anyMatch(one ->
                        one.method == other && one.meanAbsoluteLogError > candidates.get(0).meanAbsoluteLogError);
    }
}
