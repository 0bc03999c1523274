package dev.cocomo.model.guide;

import dev.cocomo.model.input.Sheet;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Level;
import dev.cocomo.model.rating.ProcessArea;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.Arrays;
import java.util.List;

/** Reads the guide's text. */
final class GuideSheet {
    private static final List<Stage> SIZED_IN_LINES = List.of(Stage.POST_ARCHITECTURE, Stage.EARLY_DESIGN);
    private static final List<Stage> ALL_STAGES = List.of(Stage.values());

    private final Sheet sheet = Sheet.beside(GuideSheet.class, "guide.txt");

    private GuideSheet() {}

    static Guide read() {
        return new GuideSheet().guide();
    }

    private Guide guide() {
        return new Guide(
                Arrays.stream(ScaleFactor.values())
                        .map(factor -> topic(factor.name(), ALL_STAGES, levels(factor.name(), factor.levels())))
                        .toList(),
                Arrays.stream(Driver.values()).map(this::driver).toList(),
                Arrays.stream(ProcessArea.values()).map(this::processArea).toList(),
                choices("answers"),
                List.of(
                        topic("su", SIZED_IN_LINES, choices("su choices")),
                        topic("aa", SIZED_IN_LINES, choices("aa choices")),
                        topic("unfm", SIZED_IN_LINES, choices("unfm choices")),
                        topic(
                                "productivity",
                                List.of(Stage.APPLICATION_COMPOSITION),
                                levels("productivity", Driver.SCED.levels()))));
    }

    private Guide.Topic driver(Driver driver) {
        List<Stage> stages = ALL_STAGES.stream()
                .filter(stage -> driver == Driver.SCED || stage.rates(driver))
                .toList();
        return topic(driver.name(), stages, levels(driver.name(), driver.levels()));
    }

    private Guide.Topic processArea(ProcessArea area) {
        String[] parts = sheet.value("process areas", Words.of(area)).split(" \\| ");
        return new Guide.Topic(Words.of(area), parts[1], parts[0], parts[2], ALL_STAGES, List.of());
    }

    private Guide.Topic topic(String code, List<Stage> stages, List<Guide.Choice> choices) {
        String[] parts = sheet.value(code, "about").split(" \\| ");
        return new Guide.Topic(code, parts[1], parts[0], parts[2], stages, choices);
    }

    /** A section may take its levels from another, named by {@code levels}. */
    private List<Guide.Choice> levels(String code, List<Level> levels) {
        String section = sheet.section(code).getOrDefault("levels", code);
        return levels.stream()
                .map(level -> new Guide.Choice(level.name(), level.words(), sheet.value(section, level.name())))
                .toList();
    }

    private List<Guide.Choice> choices(String section) {
        return sheet.section(section).entrySet().stream()
                .map(line -> {
                    String[] parts = line.getValue().split(" \\| ");
                    return new Guide.Choice(line.getKey(), parts[0], parts[1]);
                })
                .toList();
    }
}
