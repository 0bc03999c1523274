package dev.cocomo.system.faults;

/**
 * One version of an invented project with one all-Nominal module. No two saves of a run have the same name.
 *
 * @param actualPm 0 unless the project is finished
 */
record Save(String run, String name, int sloc, int laborRate, int actualPm) {
    static final int SLOC_PER_POINT = 100;

    boolean finished() {
        return actualPm > 0;
    }

    Save withPoints(int points) {
        return new Save(run, name, sloc + SLOC_PER_POINT * points, laborRate, actualPm);
    }

    /** COCOMO II.2000: A is 2.94, B is 0.91, and the five Nominal scale factors add up to 18.97. */
    double effortPm() {
        return 2.94 * scaled(sloc);
    }

    /** The effort if A were 1. */
    static double scaled(int sloc) {
        return Math.pow(sloc / 1000.0, 0.91 + 0.01 * 18.97);
    }

    double cost() {
        return effortPm() * laborRate;
    }

    String json() {
        String status = finished() ? "\"status\": \"finished\", \"actuals\": {\"effortPm\": " + actualPm + "}," : "";
        return """
                {"name": "%s", "model": "cocomo-ii-2000", "tags": {"run": "%s"}, %s "modules": [
                  {"name": "Core", "laborRate": %s, "size": {"newSloc": %s, "slocPerPoint": %s}}]}""".formatted(name, run, status, laborRate, sloc, SLOC_PER_POINT);
    }
}
