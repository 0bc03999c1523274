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
        @Nullable Boolean useRecommended) {

    public CalibrationRequest {
        // An idempotency key is stored with a digest of this JSON, so a field added later is absent unless it is used.
        useRecommended = Boolean.TRUE.equals(useRecommended) ? true : null;
        strata = new CalibrationOptions(method, strata, groupBy, chronological, useRecommended != null).strata();
    }

    CalibrationOptions options() {
        return new CalibrationOptions(method, strata, groupBy, chronological, useRecommended != null);
    }
}
