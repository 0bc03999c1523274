package dev.cocomo.model.backlog;

/**
 * An amount of work, in whole numbers so that sums are exact in any order.
 *
 * @param items those that add to the scope, the unsized included
 * @param squares the sum of the squared points, in hundredths, which tells many small items from a few large ones
 */
public record Work(int items, int unsized, long microPoints, long squares) {
    public static final Work NONE = new Work(0, 0, 0, 0);

    static final Work UNSIZED_ITEM = new Work(1, 1, 0, 0);

    private static final double HUNDREDTHS = 100;

    static Work item(long microPoints) {
        double points = microPoints / ItemState.MILLION;
        return new Work(1, 0, microPoints, Math.round(points * points * HUNDREDTHS));
    }

    public Work plus(Work other) {
        return new Work(
                items + other.items, unsized + other.unsized, microPoints + other.microPoints, squares + other.squares);
    }

    Work times(int sign) {
        return new Work(sign * items, sign * unsized, sign * microPoints, sign * squares);
    }

    /** The size that an unsized item takes among these: the mean of the sized ones, or 1 if there are none. */
    public double meanSize() {
        return items == unsized ? 1 : microPoints / ItemState.MILLION / (items - unsized);
    }

    /** The points, with each unsized item at {@code size}. */
    public double points(double size) {
        return microPoints / ItemState.MILLION + unsized * size;
    }

    /** How many items of equal size would give as much evidence as these (Kish's effective sample size). */
    public double effectiveItems(double size) {
        double points = points(size);
        double sumOfSquares = squares / HUNDREDTHS + unsized * size * size;
        return sumOfSquares <= 0 ? items : Math.max(1, Math.min(items, points * points / sumOfSquares));
    }
}
