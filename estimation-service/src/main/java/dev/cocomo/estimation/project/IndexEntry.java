package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.listing.Folding;
import dev.cocomo.kit.listing.Position;
import dev.cocomo.model.project.Status;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a revision of a project is searched and sorted by.
 *
 * @param keys absent for a deletion
 */
record IndexEntry(String id, long revision, @Nullable Keys keys) {
    static final String BY_ID = "id";

    private static final Map<String, Function<Keys, Number>> NUMBERS = Map.of(
            "status", keys -> keys.status().ordinal(),
            "sloc", Keys::sloc,
            "effortPm", keys -> keys.likely().effortPm(),
            "scheduleMonths", keys -> keys.likely().scheduleMonths(),
            "staff", keys -> keys.likely().staff(),
            "changedAt", Keys::changedMillis);

    static final List<String> FIELDS =
            List.of(BY_ID, "name", "status", "sloc", "effortPm", "scheduleMonths", "staff", "cost", "changedAt");

    /** The name and the tags, as {@code name:value}, are {@link Folding folded}. */
    record Keys(
            String name,
            List<String> tags,
            Status status,
            String currency,
            double sloc,
            Likely likely,
            long changedMillis) {}

    public record Likely(double effortPm, double scheduleMonths, double staff, double cost) {}

    /** The fields of a {@link ProjectState} that an entry needs. The modules, which are most of it, are passed over. */
    public record Published(
            String id,
            long revision,
            Changed change,
            @Nullable Described project,
            @Nullable Estimated estimate) {

        public record Changed(Instant at) {}

        public record Described(String name, Status status, Map<String, String> tags) {}

        public record Estimated(String currency, double sloc, Likely mostLikely) {}
    }

    static IndexEntry of(ProjectState state) {
        if (state.deleted()) {
            return new IndexEntry(state.id(), state.revision(), null);
        }
        var project = state.typedProject();
        var estimate = state.requireEstimate();
        var likely = estimate.mostLikely();
        return of(new Published(
                state.id(),
                state.revision(),
                new Published.Changed(state.change().at()),
                new Published.Described(project.name(), project.status(), project.tags()),
                new Published.Estimated(
                        estimate.currency(),
                        estimate.sloc(),
                        new Likely(likely.effortPm(), likely.scheduleMonths(), likely.staff(), likely.cost()))));
    }

    static IndexEntry of(Published state) {
        Published.Described project = state.project();
        Published.Estimated estimate = state.estimate();
        if (project == null || estimate == null) {
            return new IndexEntry(state.id(), state.revision(), null);
        }
        // Projects have most of their tags in common, so one copy of each is kept.
        List<String> tags = List.copyOf(project.tags().entrySet().stream()
                .map(tag -> Folding.of(tag.getKey() + ":" + tag.getValue()).intern())
                .toList());
        return new IndexEntry(
                state.id(),
                state.revision(),
                new Keys(
                        Folding.of(project.name()),
                        tags,
                        project.status(),
                        estimate.currency().intern(),
                        estimate.sloc(),
                        estimate.mostLikely(),
                        state.change().at().toEpochMilli()));
    }

    /** Whether the project exists, and has the {@link Folding folded} text in its name, its id or a tag. */
    boolean has(String text) {
        if (keys == null) {
            return false;
        }
        for (String tag : keys.tags()) {
            if (tag.contains(text)) {
                return true;
            }
        }
        return keys.name().contains(text) || Folding.of(id).contains(text);
    }

    /** Not for a deletion. There are no exchange rates here, so costs are ranked currency by currency. */
    Position positionBy(String field) {
        Keys by = Objects.requireNonNull(keys);
        return switch (field) {
            case BY_ID -> new Position("", id, 0, id);
            case "name" -> new Position("", by.name(), 0, id);
            case "cost" -> new Position(by.currency(), "", by.likely().cost(), id);
            default ->
                new Position(
                        "",
                        "",
                        Objects.requireNonNull(NUMBERS.get(field)).apply(by).doubleValue(),
                        id);
        };
    }
}
