package dev.cocomo.model.calibration;

import java.util.List;

/** The classic fits: the mean log residual, or its least-squares line on log size. */
final class LineFit implements ResidualFit {

    /** Below this variance of log size the projects count as equally large, and the line is level. */
    private static final double LEAST_VARIANCE = 1e-9;

    private final List<Observation> projects;
    private final boolean sloped;
    /** Sizes are measured from their mean, so that taking a project out of the sums loses no precision. */
    private final double centre;

    private final Sums all;

    LineFit(List<Observation> projects, boolean sloped) {
        this.projects = projects;
        this.sloped = sloped;
        this.centre = projects.stream().mapToDouble(p -> p.logSize).average().orElseThrow();
        Sums sums = new Sums(0, 0, 0, 0, 0);
        for (Observation project : projects) {
            sums = sums.plus(1, project.logSize - centre, project.residual);
        }
        this.all = sums;
    }

    @Override
    public double intercept() {
        return at(all, 0);
    }

    @Override
    public double slope() {
        return sloped ? all.slope() : 0;
    }

    @Override
    public double predict(Observation project) {
        return at(all, project.logSize);
    }

    @Override
    public double[] heldOutErrors() {
        return errorsWithoutEach(all);
    }

    @Override
    public double[] predictWithoutEach(Observation project) {
        return projects.stream()
                .mapToDouble(left -> at(without(all, left), project.logSize))
                .toArray();
    }

    @Override
    public double[][] pairErrors(Progress progress) {
        return projects.stream()
                .map(left -> errorsWithoutEach(without(all, left)))
                .toArray(double[][]::new);
    }

    private double[] errorsWithoutEach(Sums sums) {
        return projects.stream()
                .mapToDouble(left -> left.residual - at(without(sums, left), left.logSize))
                .toArray();
    }

    private Sums without(Sums sums, Observation project) {
        return sums.plus(-1, project.logSize - centre, project.residual);
    }

    private double at(Sums sums, double logSize) {
        double slope = sloped ? sums.slope() : 0;
        return sums.y / sums.count + slope * (logSize - centre - sums.x / sums.count);
    }

    private record Sums(int count, double x, double y, double xx, double xy) {

        Sums plus(int times, double size, double residual) {
            return new Sums(
                    count + times,
                    x + times * size,
                    y + times * residual,
                    xx + times * size * size,
                    xy + times * size * residual);
        }

        double slope() {
            double spread = xx - x * x / count;
            return spread < LEAST_VARIANCE * count ? 0 : (xy - x * y / count) / spread;
        }
    }
}
