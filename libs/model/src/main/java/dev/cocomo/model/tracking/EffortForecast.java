package dev.cocomo.model.tracking;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.Flow;

/**
 * The effort at completion: what has been logged, plus the work without hours at a rate between the estimate's and the
 * logged work's.
 *
 * @param spentPm what has been logged, plus the finished work that has no hours
 * @param coverage the share of the finished work that has hours
 * @param credibility below 1 where the hours are too few to be all that the work took
 */
record EffortForecast(double effortPm, double spentPm, double coverage, double credibility) {
    /** Before this share is done, its hours say little of the rest. */
    private static final double TRUSTED_SHARE = 0.2;

    /** Hours that come to a fifth of the estimate are believed, and those below a twentieth are not. */
    private static final double BELIEVED = 0.2;

    private static final double TOKEN = 0.05;

    static EffortForecast of(BacklogTotals backlog, double estimatedPm, double hoursPerPm) {
        Flow flow = backlog.requireFlow();
        double droppedPm = flow.hoursDropped() / hoursPerPm;
        double spentPm = backlog.hoursSpent() / hoursPerPm - droppedPm;
        double share = flow.shareDone();
        double coverage = flow.shareLogged();
        if (coverage == 0) {
            // Hours on open items are a part of the estimate until they pass it.
            return new EffortForecast(
                    droppedPm + Math.max(spentPm, estimatedPm),
                    droppedPm + Math.max(spentPm, share * estimatedPm),
                    0,
                    1);
        }
        double loggedRate = spentPm / (share * coverage);
        double credibility =
                Math.max(0, Math.min(1, Math.log(loggedRate / estimatedPm / TOKEN) / Math.log(BELIEVED / TOKEN)));
        double trust = coverage * credibility * Math.min(1, share / TRUSTED_SHARE);
        double rate = trust * loggedRate + (1 - trust) * estimatedPm;
        return new EffortForecast(
                droppedPm + spentPm + (1 - share * coverage * credibility) * rate,
                droppedPm + spentPm + share * (1 - coverage * credibility) * rate,
                coverage,
                credibility);
    }
}
