package dev.cocomo.system.deploy;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.cocomo.fixtures.Samples;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The PromQL queries of the alert rules and the dashboard. */
public record Queries(List<String> expressions) {
    private static final Pattern GROUPING = Pattern.compile("\\b(?:by|on) ?\\(([^)]*)\\)");
    private static final Pattern MATCHED_LABEL = Pattern.compile("(\\w+)[=!][=~]?\"");
    private static final Pattern NOT_A_METRIC =
            Pattern.compile("\\{[^}]*}|\\[[^]]*]|\\w+\\s*\\(|\\b(and|or|unless)\\b");
    private static final Pattern NAME = Pattern.compile("\\b[a-z]\\w*");

    /** @param file in {@code deploy/monitoring}, as YAML or JSON */
    public static Queries in(String file) throws IOException {
        return new Queries(new YAMLMapper()
                .readTree(Samples.inRepository("deploy/monitoring/" + file).toFile())
                .findValuesAsText("expr"));
    }

    public Set<String> metrics() {
        Set<String> names = new TreeSet<>();
        for (String expression : expressions) {
            String bare = NOT_A_METRIC
                    .matcher(GROUPING.matcher(expression).replaceAll(""))
                    .replaceAll(" ");
            NAME.matcher(bare).results().map(MatchResult::group).forEach(names::add);
        }
        return names;
    }

    public Set<String> labels() {
        Set<String> names = new TreeSet<>();
        for (String expression : expressions) {
            GROUPING.matcher(expression)
                    .results()
                    .forEach(by -> names.addAll(List.of(by.group(1).split(", *"))));
            MATCHED_LABEL.matcher(expression).results().forEach(match -> names.add(match.group(1)));
        }
        return names;
    }
}
