package dev.cocomo.benchmarks;

import java.util.Locale;

/** One line of the report: a figure, usually beside its baseline, and whether it meets its target. */
public record Result(String work, String measured, String baseline, String ratio, String target, boolean met) {

    /** {@code measured / baseline} must not exceed {@code most}. */
    public static Result ratioAtMost(String work, double measured, double baseline, String unit, double most) {
        return ratio(work, measured, baseline, unit, "at most " + number(most) + "x", measured / baseline <= most);
    }

    /** {@code measured / baseline} must reach {@code least}. */
    public static Result ratioAtLeast(String work, double measured, double baseline, String unit, double least) {
        return ratio(work, measured, baseline, unit, "at least " + number(least) + "x", measured / baseline >= least);
    }

    /** A figure with a limit of its own and no baseline. */
    public static Result under(String work, double measured, String unit, double limit) {
        return new Result(work, figure(measured, unit), "", "", "under " + figure(limit, unit), measured < limit);
    }

    /** A figure that is only stated. */
    public static Result stated(String work, double measured, String unit) {
        return new Result(work, figure(measured, unit), "", "", "", true);
    }

    private static Result ratio(
            String work, double measured, double baseline, String unit, String target, boolean met) {
        return new Result(
                work, figure(measured, unit), figure(baseline, unit), number(measured / baseline) + "x", target, met);
    }

    private static String figure(double value, String unit) {
        return number(value) + " " + unit;
    }

    private static String number(double value) {
        boolean whole = value >= 100 || value == Math.rint(value);
        return String.format(Locale.ROOT, whole ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
    }

    String toRow() {
        String verdict = target.isEmpty() ? "" : met ? "yes" : "**no**";
        return "| " + String.join(" | ", work, measured, baseline, ratio, target, verdict) + " |";
    }
}
