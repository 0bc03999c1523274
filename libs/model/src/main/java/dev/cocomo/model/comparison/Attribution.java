package dev.cocomo.model.comparison;

import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Totals;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Matches the modules of two estimates and shares out each one's change in proportion to its causes' logarithms: the
 * log-mean Divisia method, which leaves no remainder.
 */
final class Attribution {
    private static final int ABSENT = -1;
    private static final Ledger.Key SIZE = Ledger.Key.of(Cause.SIZE);

    private final Side before;
    private final Side after;
    private final LogChanges logChanges;
    private final Ledger ledger = new Ledger();
    private final List<ModuleChange> changes = new ArrayList<>();

    Attribution(Side before, Side after) {
        this.before = before;
        this.after = after;
        logChanges = new LogChanges(before, after);
    }

    Comparison compare() {
        Map<String, Integer> unmatched = new LinkedHashMap<>();
        for (int i = 0; i < before.project.modules().size(); i++) {
            unmatched.put(before.module(i).name(), i);
        }
        List<Integer> newcomers = new ArrayList<>();
        for (int to = 0; to < after.project.modules().size(); to++) {
            Integer from = unmatched.remove(after.module(to).name());
            if (from == null) {
                newcomers.add(to);
            } else {
                kept(from, to);
            }
        }
        for (int to : newcomers) {
            int from = renamedFrom(to, unmatched.values());
            if (from == ABSENT) {
                addedOrRemoved(after.result(to), 1);
            } else {
                unmatched.remove(before.module(from).name());
                kept(from, to);
            }
        }
        unmatched.values().forEach(from -> addedOrRemoved(before.result(from), -1));
        return result();
    }

    /** A module that went and one of just the same size that came are taken to be one. */
    private int renamedFrom(int to, Collection<Integer> candidates) {
        return candidates.stream()
                .filter(from ->
                        before.module(from).size().equals(after.module(to).size()))
                .findFirst()
                .orElse(ABSENT);
    }

    private void addedOrRemoved(ModuleEstimate module, int sign) {
        ledger.add(SIZE, sign * module.effortPm(), sign * module.cost());
        changes.add(new ModuleChange(
                sign < 0 ? module.name() : null,
                sign > 0 ? module.name() : null,
                sign * module.sloc() + 0.0,
                sign * module.effortPm() + 0.0,
                sign * module.cost() + 0.0));
    }

    /** The change in cost is the change in effort at the mean rate, plus the change in rate on the mean effort. */
    private void kept(int from, int to) {
        ModuleEstimate first = before.result(from);
        ModuleEstimate second = after.result(to);
        double rate = (first.laborRate() + second.laborRate()) / 2;
        efforts(from, to).forEach((key, effortPm) -> ledger.add(key, effortPm, effortPm * rate));
        ledger.add(
                Ledger.Key.of(Cause.LABOR_RATES),
                0,
                (second.laborRate() - first.laborRate()) * (first.effortPm() + second.effortPm()) / 2);
        ModuleChange change = new ModuleChange(
                first.name(),
                second.name(),
                second.sloc() - first.sloc(),
                second.effortPm() - first.effortPm(),
                second.cost() - first.cost());
        if (!change.equals(new ModuleChange(first.name(), first.name(), 0, 0, 0))) {
            changes.add(change);
        }
    }

    private Map<Ledger.Key, Double> efforts(int from, int to) {
        double whole = after.result(to).effortPm() - before.result(from).effortPm();
        if (before.isComposed() != after.isComposed()) {
            return Map.of(Ledger.Key.of(Cause.STAGE), whole);
        }
        double first = before.equationPm(from);
        double second = after.equationPm(to);
        if (first <= 0 || second <= 0) {
            boolean sameSize =
                    before.module(from).size().equals(after.module(to).size());
            return Map.of(sameSize ? Ledger.Key.of(Cause.MODEL) : SIZE, whole);
        }
        double logMean = Math.abs(second - first) <= 1e-9 * first
                ? (first + second) / 2
                : (second - first) / Math.log1p((second - first) / first);
        if (!(logMean > 0)) {
            // One side is so much the smaller that it counts as nothing.
            return Map.of(SIZE, whole);
        }
        Map<Ledger.Key, Double> efforts = logChanges.of(from, to);
        efforts.replaceAll((key, log) -> log * logMean);
        efforts.merge(
                SIZE, after.result(to).translationPm() - before.result(from).translationPm(), Double::sum);
        return efforts;
    }

    private Comparison result() {
        Totals first = before.estimate.mostLikely();
        Totals second = after.estimate.mostLikely();
        String from = before.project.currency();
        String to = after.project.currency();
        return new Comparison(
                before.estimate.model(),
                after.estimate.model(),
                first,
                second,
                after.estimate.sloc() - before.estimate.sloc(),
                second.effortPm() - first.effortPm(),
                second.scheduleMonths() - first.scheduleMonths(),
                second.cost() - first.cost(),
                ledger.close(first, second),
                changes,
                from.equals(to)
                        ? List.of()
                        : List.of("The currency changed from " + from + " to " + to
                                + ". Nothing was converted, so the change in cost has no meaning."));
    }
}
