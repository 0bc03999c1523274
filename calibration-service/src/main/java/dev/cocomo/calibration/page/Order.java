package dev.cocomo.calibration.page;

import dev.cocomo.calibration.job.CalibrationRequest;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.ModelChoice;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the form for a calibration sends.
 *
 * @param method absent for all of them
 */
public record Order(
        @Nullable CalibrationMethod method,
        List<Stratum> strata,
        @Nullable String groupBy,
        @WhenOmitted("false") boolean chronological,
        @WhenOmitted("default") ModelChoice model) {
    /** A tag and its check box. */
    public record Stratum(String tag, boolean chosen) {}

    List<CalibrationRequest> requests() {
        List<String> chosen =
                strata.stream().filter(Stratum::chosen).map(Stratum::tag).toList();
        return Stream.of(CalibrationMethod.values())
                .filter(each -> method == null || each == method)
                .map(each -> new CalibrationRequest(
                        each,
                        each == CalibrationMethod.ANALOGY ? chosen : List.of(),
                        groupBy,
                        chronological,
                        model,
                        false))
                .toList();
    }
}
