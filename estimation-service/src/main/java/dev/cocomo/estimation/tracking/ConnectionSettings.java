package dev.cocomo.estimation.tracking;

import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.formats.tracker.Tracker;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.model.input.Checks;
import org.jspecify.annotations.Nullable;

/** What an administrator sends. Leaving out {@code secret} keeps the present one. */
public record ConnectionSettings(Tracker tracker, @Nullable String secret, Mapping mapping) {
    private static final int SHORTEST_SECRET = 12;
    private static final int LONGEST_SECRET = 500;

    public ConnectionSettings {
        mapping.projects().forEach((source, project) -> Ids.check("mapping.projects." + source, project));
        boolean sized = mapping.givesSizes() || mapping.namesPoints();
        new Checks()
                .that(
                        secret == null || (secret.length() >= SHORTEST_SECRET && secret.length() <= LONGEST_SECRET),
                        "secret",
                        "must be " + SHORTEST_SECRET + " to " + LONGEST_SECRET + " characters long")
                .that(
                        tracker != Tracker.JIRA || sized,
                        "mapping.pointsField",
                        "is required, such as customfield_10016, unless there are sizeLabels or defaultPoints")
                .that(
                        tracker != Tracker.GITHUB || sized,
                        "mapping.sizeLabels",
                        "or defaultPoints is required, because GitHub's issues have no points; or pointsColumn, for a project's export")
                .done();
    }

    @Override
    public String toString() {
        return "settings for " + tracker.title();
    }
}
