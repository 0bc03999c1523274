package dev.cocomo.estimation.web;

import dev.cocomo.estimation.model.ModelSummary;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.model.guide.Guide;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.FunctionType;
import dev.cocomo.model.parameters.LanguageTable;
import dev.cocomo.model.parameters.QsmTable;
import dev.cocomo.model.project.Complexity;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.rating.Driver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The options of the dialogs' lists. */
public record Choices(ProjectView view, List<ModelSummary> library) {
    /** {@code detail} is the drivers of a stage, for scripts, or the lines per point of a language. */
    public record Option(String value, String label, String detail) {}

    public record Languages(String table, List<Option> options) {}

    public List<Option> stages() {
        return Arrays.stream(Stage.values())
                .map(stage -> new Option(
                        Words.of(stage),
                        ProjectView.nameOf(stage),
                        stage.drivers().stream().map(Driver::name).collect(Collectors.joining(" "))))
                .toList();
    }

    public List<Option> statuses() {
        return Arrays.stream(Status.values())
                .map(status -> new Option(Words.of(status), Formats.label(status), ""))
                .toList();
    }

    public List<Option> models() {
        List<Option> options = new ArrayList<>(List.of(new Option("default", "The organisation's default", "")));
        library.forEach(model -> options.add(new Option(model.id(), model.name() + ", newest version", "")));
        String inUse = view.model().modelId().toString();
        options.add(new Option(inUse, "Pinned to " + inUse, ""));
        return options;
    }

    public List<Option> functionTypes() {
        return Arrays.stream(FunctionType.values())
                .map(type -> new Option(type.name(), type.plural(), ""))
                .toList();
    }

    public List<String> complexities() {
        return Arrays.stream(Complexity.values()).map(Words::of).toList();
    }

    public List<Languages> languages() {
        return Arrays.stream(LanguageTable.values()).map(this::languages).toList();
    }

    /** A table's own languages, then those that QSM's supplies in its place. */
    private Languages languages(LanguageTable table) {
        Map<String, Option> options = new LinkedHashMap<>();
        if (table != LanguageTable.QSM) {
            view.model()
                    .parameters()
                    .ratios(table)
                    .forEach((language, ratio) -> options.put(language, language(language, ratio, "")));
        }
        QsmTable.medians().forEach((language, ratio) -> {
            String lender = Objects.requireNonNull(QsmTable.find(language)).borrowedFrom();
            options.putIfAbsent(
                    language, language(language, ratio, lender == null ? ", from QSM" : ", assumed as for " + lender));
        });
        return new Languages(Words.of(table), List.copyOf(options.values()));
    }

    private static Option language(String name, double ratio, String origin) {
        return new Option(name, name, Formats.exact(ratio) + " lines per function point" + origin);
    }

    public Guide guide() {
        return Guide.standard();
    }
}
