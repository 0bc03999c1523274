package dev.cocomo.system.standalone;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cocomo.fixtures.Prerequisites;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Command;
import dev.cocomo.system.harness.Jvm;
import dev.cocomo.system.harness.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs the {@code sh} blocks of docs/tutorial.md. Each must print the lines of the {@code text} block after it, in their
 * order. Under {@code text roughly} a figure may be off by a fifth.
 */
final class Tutorial {
    private static final Pattern STEP = Pattern.compile("(?s)```sh\n(.*?)```\n(?:```text( roughly)?\n(.*?)```)?");
    private static final Pattern FIGURE = Pattern.compile("\\d+(?:[,.]\\d+)*");
    private static final String GAP = "...";
    private static final String SERVE = "./cocomo serve --demo --data demo-data\n";

    private Tutorial() {}

    /** @param demo stands for the server that the reader starts */
    static void follow(Product demo, Path folder) throws IOException {
        Prerequisites.require(
                bash("command -v curl && command -v jq", folder).exitCode() == 0, "the tutorial needs curl and jq");
        layOutACheckout(folder);
        List<MatchResult> steps = STEP.matcher(Files.readString(Samples.inRepository("docs/tutorial.md")))
                .results()
                .filter(step -> !step.group(1).equals(SERVE))
                .toList();
        assertThat(steps).hasSizeGreaterThanOrEqualTo(5);
        for (MatchResult step : steps) {
            String printed = bash(step.group(1).replace("http://localhost:8080", demo.url()), folder)
                    .result();
            assertThat(step.group(3))
                    .as("what is shown after %s", step.group(1))
                    .isNotBlank();
            assertShows(printed, step.group(3), step.group(2) != null);
        }
    }

    /** The real launcher might rebuild the product, and keeps a cache in the user's home. */
    private static void layOutACheckout(Path folder) throws IOException {
        for (String name : List.of("examples", "libs")) {
            Files.createSymbolicLink(folder.resolve(name), Samples.inRepository(name));
        }
        List<String> java = new ArrayList<>(Jvm.command());
        java.addAll(List.of(
                "-jar", Samples.inRepository("cli/target/cocomo-cli.jar").toString()));
        Path launcher = Files.writeString(
                folder.resolve("cocomo"), java.stream().collect(joining("' '", "#!/bin/sh\nexec '", "' \"$@\"\n")));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
    }

    private static Command bash(String script, Path folder) {
        ProcessBuilder bash = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script).directory(folder.toFile());
        bash.environment().put("no_proxy", "*");
        return Command.run(bash);
    }

    private static void assertShows(String printed, String shown, boolean roughly) {
        int from = 0;
        for (String line : shown.lines().filter(each -> !each.equals(GAP)).toList()) {
            Matcher found = pattern(line, roughly).matcher(printed);
            assertThat(found.find(from)).as("%s%nis in%n%s", line, printed).isTrue();
            from = found.end();
            if (roughly) {
                List<Double> real = figures(found.group());
                List<Double> promised = figures(line);
                for (int i = 0; i < promised.size(); i++) {
                    assertThat(real.get(i)).as(found.group()).isCloseTo(promised.get(i), withinPercentage(20));
                }
            }
        }
    }

    private static Pattern pattern(String line, boolean roughly) {
        String between = roughly ? FIGURE.pattern() : Pattern.quote(GAP);
        return Pattern.compile(Arrays.stream(line.split(between, -1))
                .map(Pattern::quote)
                .collect(joining(roughly ? between : ".+", "(?m)^", "$")));
    }

    private static List<Double> figures(String line) {
        return FIGURE.matcher(line)
                .results()
                .map(figure -> Double.valueOf(figure.group().replace(",", "")))
                .toList();
    }
}
