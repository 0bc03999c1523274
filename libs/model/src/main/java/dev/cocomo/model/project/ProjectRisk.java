package dev.cocomo.model.project;

import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.input.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An event that may or may not happen. It counts in simulations and leaves the estimate alone.
 *
 * @param probability a fraction from 0 to 1
 * @param costFactor multiplies the effort and cost of the modules that it touches; under 1 it is an opportunity
 * @param scheduleFactor multiplies the project's schedule, on top of what the extra effort does to it
 * @param modules the names of those that it touches; empty for all
 */
public record ProjectRisk(
        String name,
        double probability,
        @WhenOmitted("1") Amount costFactor,
        @WhenOmitted("1") Amount scheduleFactor,
        List<String> modules,
        @WhenOmitted("") String notes) {

    public static final int MOST = 100;

    private static final double LEAST_FACTOR = 0.01;
    private static final double LARGEST_FACTOR = 10;

    public ProjectRisk {
        name = name.strip();
        Checks checks = new Checks()
                .name("name", name)
                .between("probability", probability, 0, 1)
                .count("modules", modules.size(), Project.MOST_MODULES)
                .text("notes", notes, Checks.LONGEST_NOTES);
        costFactor.check(checks, "costFactor", LEAST_FACTOR, LARGEST_FACTOR);
        scheduleFactor.check(checks, "scheduleFactor", LEAST_FACTOR, LARGEST_FACTOR);
        modules.forEach(module -> checks.name("modules", module));
        checks.done();
        modules = modules.stream().distinct().toList();
    }

    /** A risk to the cost of the whole project. */
    public static ProjectRisk of(String name, double probability, Amount costFactor) {
        return new ProjectRisk(name, probability, costFactor, Amount.of(1), List.of(), "");
    }

    public ProjectRisk withModules(List<String> value) {
        return new ProjectRisk(name, probability, costFactor, scheduleFactor, value, notes);
    }

    /** An empty register is absent, so that a project without one is written as it always was. */
    static @Nullable List<ProjectRisk> checked(Checks checks, @Nullable List<ProjectRisk> risks) {
        if (risks == null || risks.isEmpty()) {
            return null;
        }
        checks.count("risks", risks.size(), MOST);
        Set<String> names = new HashSet<>();
        for (int i = 0; i < risks.size(); i++) {
            String name = risks.get(i).name();
            if (!names.add(name)) {
                checks.fail("risks[" + i + "].name", "another risk is named " + Words.quoted(name));
            }
        }
        return List.copyOf(risks);
    }
}
