package dev.cocomo.portfolio.levelling;

import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.levelling.Levelled;
import dev.cocomo.portfolio.levelling.LevellingResult.Overload;
import dev.cocomo.portfolio.levelling.LevellingResult.Overspend;
import java.util.ArrayList;
import java.util.List;

/** The outcome in words, which claim no more than the search has shown. */
record Summary(Levelled levelled, List<Overload> overloads, List<Overspend> overspends) {
    static final String NO_LIMITS = "These projects have no capacity line and no budget, so there is nothing to level. "
            + "Set a capacity in the settings, or give a budget.";

    int totalDelayMonths() {
        return levelled.delayMonths().values().stream()
                .mapToInt(months -> months)
                .sum();
    }

    double overloadPm() {
        return overloads.stream()
                .mapToDouble(month -> month.staff() - month.capacityStaff())
                .sum();
    }

    String text() {
        String clock = levelled.interrupted() ? " The time ran out, so another run may give another answer." : "";
        return (overloads.isEmpty() && overspends.isEmpty() ? fitting() : overloaded()) + clock;
    }

    private String fitting() {
        if (levelled.delayMonths().isEmpty()) {
            return "Everything fits as it is, without any delay.";
        }
        String fits = "Everything fits with " + delays() + ". ";
        boolean weighted = levelled.weightedDelay() != totalDelayMonths();
        if (levelled.proved()) {
            return fits + "That is proved to be the least, under these rules and priorities.";
        }
        return fits + "That is the least that was found, but is not proved to be the least. "
                + (weighted
                        ? "Weighted by priority it is " + Formats.whole(levelled.weightedDelay()) + ", and no"
                        : "No")
                + " answer can be under " + Formats.whole(levelled.lowerBound()) + ".";
    }

    private String overloaded() {
        List<String> parts = new ArrayList<>();
        if (!overloads.isEmpty()) {
            long months = overloads.stream().map(Overload::month).distinct().count();
            parts.add(
                    Formats.number(overloadPm()) + " person-months over capacity in " + Formats.count(months, "month"));
        }
        if (!overspends.isEmpty()) {
            double over = overspends.stream()
                    .mapToDouble(year -> year.cost() - year.budget())
                    .sum();
            parts.add(Formats.money(over, overspends.get(0).currency()) + " over budget in "
                    + Formats.count(overspends.size(), "fiscal year"));
        }
        return (levelled.cannotFit()
                        ? "Nothing fits under these rules."
                        : "Nothing that fits was found, though something may.")
                + " The smallest overload " + (levelled.proved() ? "possible" : "found") + " is "
                + String.join(" and ", parts) + ", with "
                + (levelled.delayMonths().isEmpty() ? "no delay" : delays())
                + ".";
    }

    private String delays() {
        int projects = levelled.delayMonths().size();
        return Formats.count(totalDelayMonths(), "month") + " of delay" + (projects > 1 ? " in all" : "") + ", to "
                + Formats.count(projects, "project");
    }
}
