package dev.cocomo.model.levelling;

import java.util.Map;

/**
 * The delays with the smallest overload that was found, and among those the least weighted delay.
 *
 * @param delayMonths without the projects that stay where they are
 * @param weightedDelay the sum of each delay times its project's priority
 * @param lowerBound no delays with as small an overload have a weighted delay below this
 * @param proved whether nothing better exists
 * @param cannotFit whether every answer is certain to have some overload, which can be known without {@code proved}
 * @param interrupted whether the watcher stopped the search, so that another run may give another answer
 */
public record Levelled(
        Map<String, Integer> delayMonths,
        long weightedDelay,
        long lowerBound,
        boolean proved,
        boolean cannotFit,
        boolean interrupted) {}
