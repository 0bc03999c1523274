package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Why a size, a labour rate or a rating is what it is. A rating's reason is kept under the code of what is rated. */
public final class Reasons {
    public static final String SIZE = "size";
    public static final String LABOR_RATE = "laborRate";
    public static final int LONGEST = 2000;

    static final List<String> OF_PROJECT = Stream.concat(
                    Stream.of(LABOR_RATE),
                    Stream.concat(
                            Arrays.stream(ScaleFactor.values()).map(ScaleFactor::name),
                            Arrays.stream(Driver.values()).map(Driver::name)))
            .toList();
    static final List<String> OF_MODULE = Stream.concat(
                    Stream.of(SIZE, LABOR_RATE),
                    Arrays.stream(Driver.values())
                            .filter(driver -> driver != Driver.SCED)
                            .map(Driver::name))
            .toList();

    private Reasons() {}

    /** Without the blank ones, and absent if none is left. */
    static @Nullable Map<String, String> checked(
            Checks checks, @Nullable Map<String, String> reasons, List<String> subjects) {
        if (reasons == null) {
            return null;
        }
        Map<String, String> kept = new TreeMap<>();
        reasons.forEach((given, reason) -> {
            String field = "reasons." + given;
            String subject = subjects.stream()
                    .filter(Driver.presentName(given)::equalsIgnoreCase)
                    .findAny()
                    .orElse(null);
            checks.text(field, reason, LONGEST);
            if (subject == null) {
                checks.fail(field, "is nothing that takes a reason here" + Spelling.didYouMean(given, subjects));
            } else if (!reason.isBlank() && kept.put(subject, reason.strip()) != null) {
                checks.fail(field, "is given twice");
            }
        });
        return kept.isEmpty() ? null : Collections.unmodifiableMap(kept);
    }

    static String find(@Nullable Map<String, String> reasons, String subject) {
        return reasons == null ? "" : reasons.getOrDefault(subject, "");
    }
}
