package dev.cocomo.calibration.job;

import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.CalibrationOptions;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.ModelChoice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to compute; see {@link CalibrationOptions}.
 *
 * @param model the model to start from and to compare with
 */
public record CalibrationRequest(
        @WhenOmitted("constant") CalibrationMethod method,
        List<String> strata,
        @Nullable String groupBy,
        @WhenOmitted("false") boolean chronological,
        @WhenOmitted("default") ModelChoice model,
        @WhenOmitted("false") boolean useRecommended) {

    public CalibrationRequest {
        strata = new CalibrationOptions(method, strata, groupBy, chronological, useRecommended).strata();
    }

    CalibrationOptions options() {
        return new CalibrationOptions(method, strata, groupBy, chronological, useRecommended);
    }
}
