package dev.cocomo.model.project;

/** The complexity of a function, screen or report. Application Composition calls these simple, medium and difficult. */
public enum Complexity {
    LOW,
    AVERAGE,
    HIGH;

    /** 0, 1 or 2, by whether a count reaches the first figure of the middle band and of the top one. */
    static int band(int count, int middle, int top) {
        return (count >= middle ? 1 : 0) + (count >= top ? 1 : 0);
    }

    static Complexity ofBands(int row, int column) {
        return switch (row + column) {
            case 0, 1 -> LOW;
            case 2 -> AVERAGE;
            default -> HIGH;
        };
    }

    /** The one of three weights that goes with this complexity. */
    public double pick(double low, double average, double high) {
        return switch (this) {
            case LOW -> low;
            case AVERAGE -> average;
            case HIGH -> high;
        };
    }
}
