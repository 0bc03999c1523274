package dev.cocomo.model.simulation;

import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.CustomDriver;
import java.util.List;

/** The user's own drivers. Each is drawn once in a trial, for all modules together. */
final class TrialDrivers {
    /** Where their inputs end in the list of all of them. */
    final int end;

    private final int first;
    private final CustomDriver[] drivers;

    /** Adds their uncertain inputs to the list, in the order in which {@link #multiplier} reads them. */
    TrialDrivers(List<CustomDriver> given, List<UncertainInput> inputs) {
        drivers = given.toArray(new CustomDriver[0]);
        first = inputs.size();
        for (int i = 0; i < drivers.length; i++) {
            String path = "customDrivers[" + i + "].";
            add(inputs, path + "factor", drivers[i].name() + ": factor", drivers[i].factor());
            add(inputs, path + "sharePercent", drivers[i].name() + ": share of effort", drivers[i].sharePercent());
        }
        end = inputs.size();
    }

    double multiplier(Draw draw) {
        double product = 1;
        draw.next = first;
        for (CustomDriver driver : drivers) {
            product *= CustomDriver.multiplier(
                    draw.read("factor", driver.factor()), draw.read("sharePercent", driver.sharePercent()));
        }
        return product;
    }

    private static void add(List<UncertainInput> inputs, String field, String label, Amount amount) {
        if (!amount.isPlain()) {
            inputs.add(new UncertainInput(field, label, amount.low(), amount.likely(), amount.high()));
        }
    }
}
