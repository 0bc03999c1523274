package dev.cocomo.portfolio.levelling;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.ledger.Row;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What a request allows each of the selected projects. */
final class Rules {
    private final LevellingRequest request;
    private final Map<String, Row> rows;
    private final View view;
    private final Map<String, List<String>> links = new TreeMap<>();
    private final Set<String> linked = new HashSet<>();

    /** Throws if the request names a project that is not there, or asks what a project's dates rule out. */
    Rules(LevellingRequest request, Map<String, Row> rows, View view) {
        this.request = request;
        this.rows = rows;
        this.view = view;
        Checks checks = new Checks();
        new TreeSet<>(request.fixed()).forEach(id -> find("fixed", id, checks));
        new TreeSet<>(request.priorities().keySet()).forEach(id -> find("priorities." + id, id, checks));
        new TreeMap<>(request.latestFinish()).forEach((id, date) -> checkFinish(id, date, checks));
        new TreeSet<>(request.startsAfter().keySet()).forEach(id -> link(id, checks));
        checks.done();
    }

    /** Empty for one that is dropped, of which nothing more is asked. */
    private Optional<Row> find(String field, String id, Checks checks) {
        if (request.drop().contains(id)) {
            return Optional.empty();
        }
        checks.that(rows.containsKey(id), field, Words.quoted(id) + " is not among the selected projects");
        return Optional.ofNullable(rows.get(id));
    }

    private Optional<Row> findScheduled(String field, String id, Checks checks) {
        Optional<Row> row = find(field, id, checks);
        row.filter(found -> !View.isScheduled(found))
                .ifPresent(found -> checks.fail(
                        field,
                        Words.quoted(id) + (found.startDate() == null ? " has no start date" : " is cancelled")));
        return row.filter(View::isScheduled);
    }

    private void checkFinish(String id, LocalDate latest, Checks checks) {
        String field = "latestFinish." + id;
        findScheduled(field, id, checks)
                .map(view::finish)
                .filter(latest::isBefore)
                .ifPresent(finish -> checks.fail(
                        field,
                        Words.quoted(id) + " finishes on " + finish + " without any delay, which is after " + latest));
    }

    private void link(String id, Checks checks) {
        String field = "startsAfter." + id;
        Optional<Row> row = findScheduled(field, id, checks);
        if (row.isEmpty()) {
            return;
        }
        boolean begun = view.hasBegun(row.get());
        for (String other : request.predecessorsOf(id)) {
            checks.that(!request.drop().contains(other), field, Words.quoted(other) + " is dropped, so never finishes");
            findScheduled(field, other, checks)
                    .filter(before -> begun && !before.facts().hasEnded())
                    .ifPresent(before -> checks.fail(
                            field, Words.quoted(id) + " has begun, so it cannot start after " + Words.quoted(other)));
        }
        if (!begun) {
            links.put(id, request.predecessorsOf(id));
            linked.add(id);
            linked.addAll(request.predecessorsOf(id));
        }
    }

    /** Whether the search must know of it: it can move, or has a link. */
    boolean isCandidate(Row row) {
        return linked.contains(row.id())
                || (View.isScheduled(row) && whyItStays(row).isEmpty());
    }

    List<String> predecessorsOf(Row row) {
        return links.getOrDefault(row.id(), List.of());
    }

    int priorityOf(Row row) {
        return request.priorities().getOrDefault(row.id(), 1);
    }

    /** From 0 up. A project that is late in starting is left alone or put in the future, never elsewhere in the past. */
    int[] delaysOf(Row row) {
        LocalDate latest = request.latestFinish().getOrDefault(row.id(), LocalDate.MAX);
        boolean begun = view.hasBegun(row);
        return IntStream.rangeClosed(0, whyItStays(row).isEmpty() ? request.maxDelayMonths() : 0)
                .filter(months -> {
                    Row delayed = view.delayed(row, months);
                    return months == 0
                            || ((begun || !view.start(delayed).isBefore(view.today()))
                                    && !view.finish(delayed).isAfter(latest));
                })
                .toArray();
    }

    /** Why a project that has this delay is not given more, as the end of a sentence about it. */
    String whyNotLater(Row row, int months) {
        return whyItStays(row).orElseGet(() -> {
            if (months == request.maxDelayMonths()) {
                return "has the longest delay allowed";
            }
            LocalDate latest = request.latestFinish().getOrDefault(row.id(), LocalDate.MAX);
            if (view.finish(view.delayed(row, months + 1)).isAfter(latest)) {
                return "must finish by " + latest;
            }
            return "has no other delay that was found to help";
        });
    }

    private Optional<String> whyItStays(Row row) {
        if (row.facts().hasEnded()) {
            return Optional.of("has finished");
        }
        if (row.isDropped()) {
            return Optional.of("is dropped, but what it has spent still counts");
        }
        if (request.fixed().contains(row.id())) {
            return Optional.of("is fixed");
        }
        return !request.mayPause() && view.hasBegun(row)
                ? Optional.of("has begun, and may not be paused")
                : Optional.empty();
    }
}
