package dev.cocomo.portfolio.totals;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.tracking.Progress.Health;
import dev.cocomo.portfolio.ledger.Aggregate;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import dev.cocomo.portfolio.settings.Settings;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What projects are grouped by: one of {@link #FIELDS}, or {@code tag:} and a tag's name. */
public record Grouping(String by, LocalDate today) implements Aggregate.Recipe<Grouping.GroupSums> {
    public static final List<String> FIELDS = List.of("status", "health", "stage", "currency", "model");
    public static final String TAG = "tag:";
    public static final int MOST_GROUPS = 2000;

    public Grouping {
        if (!FIELDS.contains(by) && !by.startsWith(TAG)) {
            throw new InvalidInputException(
                    "by",
                    "must be " + String.join(", ", FIELDS) + " or a tag, as in tag:unit"
                            + Spelling.didYouMean(by, FIELDS));
        }
    }

    /** The totals of each group. They add up to the totals of the whole. */
    public record Groups(String by, List<Group> items) {}

    /** {@code group} is absent for the projects that have no value, which come last. */
    public record Group(@Nullable String group, Summary summary) {}

    public Groups of(Ledger ledger, Filter filter, Settings settings) {
        if (by.startsWith(TAG) && ledger.countValues(tagName()) > MOST_GROUPS && hasTooMany(ledger.rows(filter))) {
            throw new InvalidInputException("by", "would make more than " + MOST_GROUPS + " groups; narrow the filter");
        }
        return new Groups(by, ledger.read(this, filter, sums -> sums.groups(settings)));
    }

    @Override
    public GroupSums create() {
        return new GroupSums(this);
    }

    private boolean hasTooMany(List<Row> rows) {
        return rows.stream().map(this::groupOf).distinct().skip(MOST_GROUPS).anyMatch(group -> true);
    }

    private String tagName() {
        return by.substring(TAG.length());
    }

    private @Nullable String groupOf(Row row) {
        Health health = row.health();
        return switch (by) {
            case "status" -> Words.of(row.labels().status());
            case "health" -> health == null ? null : Words.of(health);
            case "stage" -> Words.of(row.labels().stage());
            case "currency" -> row.currency();
            case "model" -> row.labels().model().toString();
            default -> row.labels().tags().get(tagName());
        };
    }

    /** The running totals of each group. */
    public static final class GroupSums implements Aggregate {
        private final Grouping grouping;
        private final Map<@Nullable String, Sums> groups =
                new TreeMap<>(Comparator.nullsLast(Comparator.naturalOrder()));

        private GroupSums(Grouping grouping) {
            this.grouping = grouping;
        }

        @Override
        public void count(Row row, int sign) {
            String group = grouping.groupOf(row);
            Sums sums = groups.computeIfAbsent(group, name -> new Sums(grouping.today));
            sums.count(row, sign);
            if (sums.projectCount() == 0) {
                groups.remove(group);
            }
        }

        private List<Group> groups(Settings settings) {
            return groups.entrySet().stream()
                    .map(group -> new Group(group.getKey(), group.getValue().summary(settings)))
                    .toList();
        }
    }
}
