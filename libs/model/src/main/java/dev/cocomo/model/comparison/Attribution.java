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
    private final boolean twoProjects;
    private final LogChanges logChanges;
    private final Ledger ledger = new Ledger();
    private final List<ModuleChange> changes = new ArrayList<>();

    Attribution(Side before, Side after, boolean twoProjects) {
        this.twoProjects = twoProjects;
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
        List<Integer> added = new ArrayList<>();
        for (int to : newcomers) {
            int from = twoProjects ? ABSENT : renamedFrom(to, unmatched.values());
            if (from == ABSENT) {
                added.add(to);
            } else {
                unmatched.remove(before.module(from).name());
                kept(from, to);
            }
        }
        added.forEach(to -> addedOrRemoved(after.result(to), 1));
        unmatched.values().forEach(from -> addedOrRemoved(before.result(from), -1));
        if (twoProjects) {
            Pairing.of(before, unmatched.values(), after, added).forEach(this::reattribute);
        }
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

    /** Takes back what was booked as size for parts of a removed and an added module, and divides it by cause. */
    private void reattribute(Pairing pair) {
        ModuleEstimate first = before.result(pair.from());
        ModuleEstimate second = after.result(pair.to());
        ledger.add(
                SIZE,
                first.effortPm() * pair.shareBefore() - second.effortPm() * pair.shareAfter(),
                first.cost() * pair.shareBefore() - second.cost() * pair.shareAfter());
        attribute(pair);
    }

    /** The change in cost is the change in effort at the mean rate, plus the change in rate on the mean effort. */
    private void attribute(Pairing pair) {
        ModuleEstimate first = before.result(pair.from());
        ModuleEstimate second = after.result(pair.to());
        double rate = (first.laborRate() + second.laborRate()) / 2;
        efforts(pair).forEach((key, effortPm) -> ledger.add(key, effortPm, effortPm * rate));
        ledger.add(
                Ledger.Key.of(Cause.LABOR_RATES),
                0,
                (second.laborRate() - first.laborRate())
                        * (first.effortPm() * pair.shareBefore() + second.effortPm() * pair.shareAfter())
                        / 2);
    }

    private void kept(int from, int to) {
        attribute(new Pairing(from, 1, to, 1));
        ModuleEstimate first = before.result(from);
        ModuleEstimate second = after.result(to);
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

    private Map<Ledger.Key, Double> efforts(Pairing pair) {
        int from = pair.from();
        int to = pair.to();
        double whole = after.result(to).effortPm() * pair.shareAfter()
                - before.result(from).effortPm() * pair.shareBefore();
        if (before.isComposed() != after.isComposed()) {
            return Map.of(Ledger.Key.of(Cause.STAGE), whole);
        }
        double first = before.equationPm(from) * pair.shareBefore();
        double second = after.equationPm(to) * pair.shareAfter();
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
        efforts.merge(SIZE, Math.log(pair.shareAfter() / pair.shareBefore()), Double::sum);
        efforts.replaceAll((key, log) -> log * logMean);
        efforts.merge(
                SIZE,
                after.result(to).translationPm() * pair.shareAfter()
                        - before.result(from).translationPm() * pair.shareBefore(),
                Double::sum);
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
                        : List.of((twoProjects
                                        ? "The currencies are " + from + " and "
                                        : "The currency changed from " + from + " to ")
                                + to + ". Nothing was converted, so the change in cost has no meaning."));
    }
}
