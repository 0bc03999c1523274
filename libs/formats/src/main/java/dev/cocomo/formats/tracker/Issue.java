package dev.cocomo.formats.tracker;

import dev.cocomo.model.backlog.Entry;
import dev.cocomo.model.input.InvalidInputException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An issue as any tracker describes it, before a mapping is applied. Its readers fill it in; others only look. */
public final class Issue {
    /** What an export or a webhook may leave out, in which case a stored item keeps what it has. */
    static final Set<Role> OPTIONAL =
            Set.of(Role.POINTS, Role.HOURS, Role.PARENT, Role.LABELS, Role.RESOLUTION, Role.CREATED, Role.RESOLVED);

    private final String source;
    private final String id;

    /** Where it is in its export; empty for a webhook's. */
    String place = "";

    String key = "";
    /** A further id by which its children may name it. */
    String alias = "";

    String title = "";
    String type = "";
    /** A piece of another issue, which gets no default size. */
    boolean subtask;

    /** A task that is no piece of anything, and so is work of its own. */
    boolean standsAlone;

    /** Its 0 points are meant, where in a tracker they are as often a blank. */
    boolean weightless;

    Status status = Status.NONE;
    /** Components or areas first, most specific first, then labels. */
    List<String> labels = List.of();
    /** The labels that the webhook's change took off. */
    List<String> formerLabels = List.of();

    List<String> versions = List.of();
    /** Jira's custom fields that hold a number or an issue's key, among which the points and the epic are sought. */
    Map<String, String> custom = Map.of();

    @Nullable
    Link parent;
    /** The parent itself, if the export has it. */
    @Nullable
    Issue above;

    @Nullable
    Double points;

    @Nullable
    Double hours;

    @Nullable
    LocalDate created;

    @Nullable
    LocalDate resolved;

    @Nullable
    Instant updated;

    /** The optional roles that the issue speaks of, if only to say that it has none. */
    final Set<Role> said = EnumSet.noneOf(Role.class);

    Issue(String source, String id) {
        if (id.isBlank()) {
            throw new InvalidInputException("id", "the issue has no id");
        }
        this.source = source;
        this.id = id;
    }

    /** The tracker's project or repository; empty if an export does not say. */
    public String source() {
        return source;
    }

    /** Unique within the source, and the same in webhooks and exports. */
    public String id() {
        return id;
    }

    /** What people call it, such as AB-12. */
    public String name() {
        return key.isEmpty() ? id : key;
    }

    public @Nullable Link parent() {
        return parent;
    }

    public @Nullable LocalDate created() {
        return created;
    }

    /** Whether it counts even without points. */
    boolean isWorkOfItsOwn() {
        return (!subtask || standsAlone) && !weightless;
    }

    /** When it last changed. */
    public @Nullable Instant updated() {
        return updated;
    }

    /** Whether the issue speaks of this, if only to say that it has none. */
    public boolean says(Role role) {
        return said.contains(role);
    }

    /** Jira's custom fields in which it has a number. */
    public List<String> numberFields() {
        return custom.keySet().stream()
                .filter(field -> CustomFields.figure(this, field) != null)
                .sorted()
                .toList();
    }

    /** The links from this issue upwards. The last may lead out of the export. */
    List<Link> ancestry() {
        List<Link> links = new ArrayList<>();
        for (Issue at = this; at != null && at.parent != null && links.size() < Entry.GENERATIONS; at = at.above) {
            links.add(at.parent);
        }
        return links;
    }

    void says(Role role, boolean does) {
        if (does) {
            said.add(role);
        } else {
            said.remove(role);
        }
    }
}
