package dev.cocomo.calibration.page;

import java.util.List;
import java.util.Map;

/** A named value as text: a tag, a rating, or a field of a form. */
public record Setting(String name, String value) {
    static List<Setting> of(Map<?, ?> values) {
        return values.entrySet().stream()
                .map(entry ->
                        new Setting(entry.getKey().toString(), entry.getValue().toString()))
                .toList();
    }
}
