package dev.cocomo.model.analogy;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A whole project as analogy and calibration see it.
 *
 * @param effects what each scale factor and driver adds to ln(effort), compared with Nominal
 * @param levels how many levels each is rated above Nominal
 */
public record Profile(double sloc, DriverValues effects, DriverValues levels, Map<String, String> tags) {

    /** The project's value for each of these tags, in lower case; empty where it has none. Names match in any case. */
    public List<String> strata(List<String> tagNames) {
        return tagNames.stream().map(this::stratum).toList();
    }

    private String stratum(String tagName) {
        for (Map.Entry<String, String> tag : tags.entrySet()) {
            if (tag.getKey().equalsIgnoreCase(tagName)) {
                return tag.getValue().strip().toLowerCase(Locale.ROOT);
            }
        }
        return "";
    }
}
