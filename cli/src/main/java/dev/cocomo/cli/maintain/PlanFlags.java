package dev.cocomo.cli.maintain;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.cli.input.InputFiles;
import dev.cocomo.cli.input.LaborRate;
import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.maintenance.YearlyChange;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.ScaleFactor;
import dev.cocomo.source.history.YearOfChange;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A maintenance plan from the command line: a plan file, if any, with the flags laid over it. */
final class PlanFlags {
    @Option(names = "--plan", paramLabel = "FILE", description = "A plan in JSON. The other flags override it.")
    @Nullable
    String file;

    @Option(names = "--years", paramLabel = "N", description = "1 to 30. Default: 5.")
    @Nullable
    Integer years;

    @Option(names = "--module", paramLabel = "NAME", description = "Maintain this module alone.")
    @Nullable
    String module;

    @Option(
            names = {"--added-percent", "--added"},
            paramLabel = "P",
            description = "Percent of the base added a year.")
    @Nullable
    Double addedPercent;

    @Option(
            names = {"--modified-percent", "--modified"},
            paramLabel = "P",
            description = "Percent of the base modified a year.")
    @Nullable
    Double modifiedPercent;

    @Option(
            names = "--added-sloc",
            paramLabel = "N",
            converter = Amounts.Lines.class,
            description = "Lines added a year.")
    @Nullable
    Double addedSloc;

    @Option(
            names = "--modified-sloc",
            paramLabel = "N",
            converter = Amounts.Lines.class,
            description = "Lines modified a year.")
    @Nullable
    Double modifiedSloc;

    @Option(names = "--diff", paramLabel = "FILE", description = "Take the lines from a cloc --diff --json report.")
    @Nullable
    String diff;

    @Option(
            names = "--diff-months",
            paramLabel = "N",
            description = "The time between the report's two versions. Default: 12.")
    double diffMonths = 12;

    @Option(
            names = "--delivered-sloc",
            converter = Amounts.Lines.class,
            paramLabel = "N",
            description = "The size at delivery. Default: the estimate's size.")
    @Nullable
    Double deliveredSloc;

    @Option(
            names = "--su",
            paramLabel = "N",
            description = "Software understanding, 10 (clear) to 50 (obscure). Default: 30.")
    @Nullable
    Double su;

    @Option(names = "--unfm", paramLabel = "N", description = "Unfamiliarity, 0 to 1. Default: 0.4.")
    @Nullable
    Double unfm;

    @Option(
            names = LaborRate.FLAG,
            paramLabel = "RATE",
            converter = Amounts.Rate.class,
            description =
                    "The cost of a person-month, or 60/hour, 480/day or 110k/year. Default: each module's. It also prices the development of modules that have no rate.")
    @Nullable
    LaborRate laborRate;

    @Option(names = "--inflation-percent", paramLabel = "P", description = "Yearly rise of labour rates.")
    @Nullable
    Double inflationPercent;

    @Option(names = "--discount-percent", paramLabel = "P", description = "Yearly rate for the net present value.")
    @Nullable
    Double discountPercent;

    @Option(
            names = "--rating",
            paramLabel = "NAME=RATING",
            split = ",",
            description = "A driver or scale factor, such as RELY=H.")
    Map<String, String> ratings = new LinkedHashMap<>();

    /** Adds to the notes whatever was assumed about a report. The history is asked only for what nothing else gives. */
    MaintenancePlan plan(
            @Nullable Double monthlyRate,
            LanguageFilter languages,
            Supplier<Optional<YearOfChange>> history,
            List<String> notes) {
        ObjectNode plan = fromFile();
        change(plan, "added", addedPercent, addedSloc);
        change(plan, "modified", modifiedPercent, modifiedSloc);
        if (diff != null) {
            if (Stream.of(addedPercent, modifiedPercent, addedSloc, modifiedSloc)
                    .anyMatch(Objects::nonNull)) {
                throw new InvalidInputException(
                        "--diff", "gives the lines added and modified, so leave out the flags for them");
            }
            String report = diff;
            YearlyChange change = under(
                    "--diff",
                    () -> YearlyChange.read(InputFiles.read(report, ProjectReader.MOST_BYTES), diffMonths, languages));
            notes.addAll(change.notes());
            change(plan, "added", null, change.addedSloc());
            change(plan, "modified", null, change.modifiedSloc());
        }
        if (!gives(plan, "added") || !gives(plan, "modified")) {
            history.get().ifPresent(year -> {
                measured(plan, "added", year.addedPercent(), year.addedSloc());
                measured(plan, "modified", year.modifiedPercent(), year.modifiedSloc());
            });
        }
        if (years != null) {
            plan.put("years", years);
        }
        if (module != null) {
            plan.put("module", module);
        }
        put(plan, "deliveredSloc", deliveredSloc);
        put(plan, "su", su);
        put(plan, "unfm", unfm);
        put(plan, "laborRate", monthlyRate);
        put(plan, "inflationPercent", inflationPercent);
        put(plan, "discountPercent", discountPercent);
        ratings.forEach((name, rating) -> under("--rating", () -> rate(plan, name, rating)));
        return Json.read(plan, MaintenancePlan.class);
    }

    /** Read as a plan first, so that its names are in their standard spelling when flags replace them. */
    private ObjectNode fromFile() {
        String name = file;
        if (name == null) {
            return JsonNodeFactory.instance.objectNode();
        }
        return under("--plan", () -> {
            String text = TextDecoder.decode(InputFiles.read(name, ProjectReader.MOST_BYTES))
                    .text();
            return (ObjectNode) Json.toTree(Json.read(text.getBytes(StandardCharsets.UTF_8), MaintenancePlan.class));
        });
    }

    private static ObjectNode rate(ObjectNode plan, String name, String rating) {
        String code = name.strip().toUpperCase(Locale.ROOT);
        return Stream.of(ScaleFactor.values()).anyMatch(factor -> factor.name().equals(code))
                ? plan.withObjectProperty("scaleFactors").put(code, rating)
                : plan.withObjectProperty("ratings").put(Driver.parse(name).name(), rating);
    }

    /** A percentage replaces the file's lines, and lines replace its percentage. */
    private static void change(ObjectNode plan, String kind, @Nullable Double percent, @Nullable Double sloc) {
        if (percent != null || sloc != null) {
            plan.remove(List.of(kind + "Percent", kind + "Sloc"));
            put(plan, kind + "Percent", percent);
            put(plan, kind + "Sloc", sloc);
        }
    }

    private static boolean gives(ObjectNode plan, String kind) {
        return plan.hasNonNull(kind + "Percent") || plan.hasNonNull(kind + "Sloc");
    }

    private static void measured(ObjectNode plan, String kind, @Nullable Double percent, double sloc) {
        if (!gives(plan, kind)) {
            change(plan, kind, percent, percent == null ? sloc : null);
        }
    }

    private static void put(ObjectNode plan, String field, @Nullable Double value) {
        if (value != null) {
            plan.put(field, value);
        }
    }

    private static <T> T under(String flag, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> new Problem(flag, problem.toString()))
                    .toList());
        }
    }
}
