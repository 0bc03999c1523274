package dev.cocomo.model.simulation;

import dev.cocomo.model.equation.ApplicationComposition;
import dev.cocomo.model.equation.Revl;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.FunctionPoints;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.sizing.Figures;
import dev.cocomo.model.sizing.FunctionPointSizing;
import dev.cocomo.model.sizing.Measure;
import dev.cocomo.model.sizing.Sizing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One module, prepared so that a trial works out only what is uncertain in it. */
final class TrialModule {
    /** Where its inputs begin and end in the list of all of them. */
    final int first;

    final int end;

    /** How many figures a trial reads for it. */
    final int work;

    /** The places in the register of the risks that name it. */
    final int[] risks;

    private final Parameters parameters;
    private final RatingTable<Driver> multipliers;
    private final Size size;
    private final @Nullable ApplicationPoints points;
    private final Driver[] uncertainDrivers;
    private final double certainProduct;
    private final double laborRate;

    /** Whether new lines are the size's only uncertain figure. The size is then a straight line, as most are. */
    private final boolean linear;

    private final Measure withoutNewLines;
    private final double revl;

    /** Adds its uncertain inputs to the list, in the order in which {@link #addTo} reads them. */
    TrialModule(Project project, int index, Parameters parameters, List<UncertainInput> inputs, TrialRisks register) {
        ProjectModule module = project.modules().get(index);
        this.parameters = parameters;
        multipliers = parameters.table(project.stage().table());
        laborRate = module.laborRate();
        risks = register.naming(module.name());
        first = inputs.size();
        String path = "modules[" + index + "].";
        InputFinder finder = new InputFinder(path + "size.", module.name(), inputs);
        if (project.stage() == Stage.APPLICATION_COMPOSITION) {
            size = module.size();
            points = Objects.requireNonNullElse(size.applicationPoints(), ApplicationPoints.NONE);
            Sizing.newApplicationPoints(points, finder);
            if (!points.productivity().isPlain()) {
                inputs.add(UncertainInput.of(
                        path + "size.applicationPoints.productivity",
                        module.name() + ": productivity",
                        points.productivity()));
            }
        } else {
            size = withRatioLookedUp(module.size(), parameters);
            points = null;
            Sizing.measure(size, parameters, finder);
        }
        linear = points == null && inputs.size() == first + 1 && !size.newSloc().isPlain();
        withoutNewLines = linear
                ? Sizing.measure(size, parameters, (field, amount) -> amount.isPlain() ? amount.likely() : 0)
                : new Measure(0, 0, 0);
        revl = size.revl().likely();
        List<Driver> uncertain = new ArrayList<>();
        double product = 1;
        for (Driver driver : project.stage().drivers()) {
            RatingRange range = module.ratings().getOrDefault(driver, RatingRange.NOMINAL);
            if (range.isPlain()) {
                product *= multipliers.value(driver, range.likely());
            } else {
                uncertain.add(driver);
                inputs.add(UncertainInput.of(path + "ratings." + driver, module.name() + ": " + driver, range));
            }
        }
        uncertainDrivers = uncertain.toArray(new Driver[0]);
        certainProduct = product;
        end = inputs.size();
        work = finder.figures + uncertainDrivers.length + risks.length;
    }

    /** Adds the module to the draw's sums, or with a sign of -1 takes it out. */
    void addTo(Draw draw, double sign) {
        draw.next = first;
        double riskFactor = 1;
        for (int risk : risks) {
            riskFactor *= draw.riskFactors[risk];
        }
        double weight;
        if (linear) {
            weight = sign * (withoutNewLines.sloc() + Revl.size(draw.values[draw.next++], revl));
            addLines(draw, weight, sign * riskFactor * withoutNewLines.translationPm());
        } else if (points == null) {
            Measure measure = Sizing.measure(size, parameters, draw);
            weight = sign * measure.sloc();
            addLines(draw, weight, sign * riskFactor * measure.translationPm());
        } else {
            double newPoints = Sizing.newApplicationPoints(points, draw);
            RatingRange productivity = points.productivity();
            double step = productivity.isPlain() ? productivity.likely().step() : draw.values[draw.next++];
            weight = sign
                    * ApplicationComposition.effortPm(
                            newPoints, RatingTable.interpolate(parameters.applicationProductivity(), step));
        }
        weight *= certainProduct * riskFactor;
        for (Driver driver : uncertainDrivers) {
            weight *= multipliers.valueAt(driver, draw.values[draw.next++]);
        }
        draw.weight += weight;
        draw.weightedRate += weight * laborRate;
    }

    private void addLines(Draw draw, double sloc, double translationPm) {
        draw.sloc += sloc;
        draw.translationPm += translationPm;
        draw.translationCost += translationPm * laborRate;
    }

    private static Size withRatioLookedUp(Size size, Parameters parameters) {
        FunctionPoints counted = size.functionPoints();
        if (counted == null || counted.slocPerFunctionPoint() != null) {
            return size;
        }
        Amount ratio = FunctionPointSizing.range(counted, parameters);
        return size.withFunctionPoints(new FunctionPoints(
                counted.unadjusted(), counted.counts(), counted.functions(), null, counted.table(), ratio));
    }

    /** Lists a size's uncertain figures by watching it being measured. */
    private static final class InputFinder implements Figures {
        int figures;
        private final String path;
        private final String module;
        private final List<UncertainInput> inputs;
        private final Map<String, Integer> timesRead = new HashMap<>();

        InputFinder(String path, String module, List<UncertainInput> inputs) {
            this.path = path;
            this.module = module;
            this.inputs = inputs;
        }

        @Override
        public double read(String field, Amount amount) {
            figures++;
            int index = timesRead.merge(field, 1, Integer::sum) - 1;
            if (!amount.isPlain()) {
                String name = field.replace("[]", "[" + index + "]");
                String label = module + ": " + (name.equals("newSloc") ? "new lines" : name);
                inputs.add(new UncertainInput(path + name, label, amount.low(), amount.likely(), amount.high()));
            }
            return amount.likely();
        }
    }
}
