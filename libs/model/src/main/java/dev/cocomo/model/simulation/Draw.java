package dev.cocomo.model.simulation;

import dev.cocomo.model.project.Amount;
import dev.cocomo.model.sizing.Figures;
import java.util.Arrays;

/** The values of the uncertain inputs in one trial, and the modules' running sums. One thread reuses one. */
final class Draw implements Figures {
    final double[] values;
    int next;

    /** The cost factor of each risk, which is 1 unless it occurs. */
    final double[] riskFactors;

    /** The product of the cost factors of the risks to the whole project. */
    double projectRiskFactor = 1;

    double delayFactor = 1;

    double sloc;

    /** The sum of each module's lines, or its person-months of composition, times its multipliers. */
    double weight;

    double weightedRate;
    double translationPm;
    double translationCost;

    double effortPm;
    double scheduleMonths;
    double cost;

    Draw(int inputs, int risks) {
        riskFactors = new double[risks];
        Arrays.fill(riskFactors, 1);
        values = new double[inputs];
    }

    @Override
    public double read(String field, Amount amount) {
        return amount.isPlain() ? amount.likely() : values[next++];
    }

    void copySums(Draw from) {
        sloc = from.sloc;
        weight = from.weight;
        weightedRate = from.weightedRate;
        translationPm = from.translationPm;
        translationCost = from.translationCost;
    }

    Outcome outcome() {
        return new Outcome(effortPm, scheduleMonths, cost);
    }
}
