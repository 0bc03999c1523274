package dev.cocomo.standalone.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.cli.Cocomo;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.standalone.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What a script may rely on in the command line, one statement a line. They are worded so that an addition only adds
 * statements, and a break takes one away.
 */
final class Promises {
    /** Runs whose output is described. Between them they should show every field. */
    private static final List<String> RUNS = List.of(
            "estimate examples/billing.yaml",
            "estimate examples/early-design.yaml",
            "estimate releases/inputs/composed.json",
            "calibrate examples/history.csv --method constant",
            "calibrate releases/inputs/flawed-history.csv --method exponent",
            "calibrate examples/history.csv --method analogy --strata unit --group-by unit --chronological --out MODEL",
            "estimate examples/billing.yaml --model MODEL",
            "maintain examples/billing.yaml --plan examples/maintenance-plan.json",
            "maintain examples/early-design.yaml");

    private final SortedSet<String> statements = new TreeSet<>();
    private final Path model;

    private Promises(Path scratch) {
        model = scratch.resolve("model.json");
    }

    static SortedSet<String> ofThisBuild(Path scratch) throws IOException {
        Promises promises = new Promises(scratch);
        CommandLine main = Cocomo.commandLine(Main.COMMANDS, "");
        promises.describeUsage("cocomo", main.getCommandSpec());
        main.getSubcommands().forEach((name, command) -> promises.describeUsage(name, command.getCommandSpec()));
        for (String run : RUNS) {
            promises.describeOutput(run);
        }
        promises.describeJson("model file has $", new ObjectMapper().readTree(promises.model.toFile()));
        return promises.statements;
    }

    private void describeUsage(String name, CommandSpec command) {
        if (command.options().stream().noneMatch(ArgSpec::required)) {
            statements.add(name + " needs no flag");
        }
        List<? extends ArgSpec> parameters = command.positionalParameters();
        int fewest = parameters.stream().mapToInt(one -> one.arity().min()).sum();
        int most = parameters.stream()
                .mapToInt(one -> Math.min(one.arity().max(), 2))
                .sum();
        for (int count = fewest; count <= most; count++) {
            statements.add(name + " takes arguments: " + count);
        }
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                traits(option).forEach(trait -> statements.add(name + " " + flag + " " + trait));
            }
        }
    }

    private static List<String> traits(OptionSpec option) {
        Stream.Builder<String> traits = Stream.builder();
        if (option.arity().min() == 0) {
            traits.add("stands alone");
        }
        if (option.arity().max() > 0) {
            Class<?>[] types = option.auxiliaryTypes();
            values(types[types.length - 1]).forEach(value -> traits.add("takes " + value));
        }
        if (option.isMultiValue()) {
            traits.add("may be repeated");
        }
        if (!option.splitRegex().isEmpty()) {
            traits.add("is split at " + option.splitRegex());
        }
        Object usual = option.initialValue();
        if (usual instanceof Enum<?> value) {
            traits.add("defaults to " + word(value.name()));
        } else if (usual instanceof Number || usual instanceof String text && !text.isEmpty()) {
            traits.add("defaults to " + usual);
        }
        return traits.build().toList();
    }

    private static Stream<String> values(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants()).map(value -> word(((Enum<?>) value).name()));
        }
        return switch (word(type.getSimpleName())) {
            case "int", "integer", "long" -> Stream.of("a whole number");
            case "double" -> Stream.of("a whole number", "a fraction");
            case "laborrate" -> Stream.of("a whole number", "a fraction", "text");
            default -> Stream.of("text");
        };
    }

    private void describeOutput(String run) throws IOException {
        describeJson(run + " prints $", new ObjectMapper().readTree(output(run + " --format json")));
        if (!run.startsWith("calibrate")) {
            String[] headings = output(run + " --format csv")
                    .replace("\uFEFF", "")
                    .lines()
                    .findFirst()
                    .orElseThrow()
                    .split(",");
            for (int column = 0; column < headings.length; column++) {
                statements.add(run + " prints column " + (column + 1) + ": " + headings[column]);
            }
        }
    }

    private void describeJson(String place, JsonNode value) {
        if (value.isObject()) {
            value.properties().forEach(field -> describeJson(place + "." + field.getKey(), field.getValue()));
        } else {
            statements.add(place + ": " + word(value.getNodeType().name()));
            value.forEach(item -> describeJson(place + "[]", item));
        }
    }

    private String output(String run) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        if (Main.run(out, err, Stream.of(run.split(" ")).map(this::argument).toArray(String[]::new)) != 0) {
            throw new AssertionError("cocomo " + run + " failed: " + err.toString(UTF_8));
        }
        return out.toString(UTF_8);
    }

    private String argument(String word) {
        if (word.equals("MODEL")) {
            return model.toString();
        }
        return word.contains("/") ? Samples.inRepository(word).toString() : word;
    }

    private static String word(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
