package dev.cocomo.model.calibration;

import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import java.util.Map;

/**
 * The model in use, which a calibration has to beat. If it was itself fitted on some of the archive, it would look
 * better there than it is, and a fit that starts from it would not really hold those projects out. The last two
 * components put both right.
 *
 * @param start the parameters to fit from, which should not have seen the archive
 * @param heldOutFactors for each project that {@code current} was fitted on, by id, what turns its estimate into the
 *     one it would have made without that project; see {@link Residual#heldOutFactor()}
 */
public record Baseline(Model current, Parameters start, Map<String, Double> heldOutFactors) {

    public Baseline {
        heldOutFactors = Map.copyOf(heldOutFactors);
    }

    /** For a model that has seen none of the archive. */
    public static Baseline of(Model current) {
        return new Baseline(current, current.parameters(), Map.of());
    }
}
