package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Project;
import java.util.List;

/** A project as a file: its JSON, headed by {@code "format": "cocomo-project"} and a {@code formatVersion}. */
public final class ProjectFile {
    public static final String FORMAT = "cocomo-project";
    public static final int FORMAT_VERSION = 1;

    private ProjectFile() {}

    public static byte[] write(Project project) {
        ObjectNode file =
                JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("formatVersion", FORMAT_VERSION);
        file.setAll((ObjectNode) Json.toTree(project));
        return (Json.pretty(file) + "\n").getBytes(UTF_8);
    }

    /**
     * Reads a project with or without the heading and an {@code id}, or one as the API returns it.
     *
     * @param row where it is in its file
     */
    public static FoundProject read(int row, JsonNode json) {
        String id = json.path("id").isValueNode() && json.hasNonNull("id")
                ? json.path("id").asText()
                : null;
        try {
            return FoundProject.of(row, id, project(json));
        } catch (InvalidInputException e) {
            return FoundProject.refused(row, id, e.problems());
        }
    }

    private static Project project(JsonNode json) {
        if (!(json instanceof ObjectNode file)) {
            throw new InvalidInputException("", "expected a project: an object with a name and modules");
        }
        String format = file.path("format").asText(FORMAT);
        if (!format.equals(FORMAT)) {
            throw new InvalidInputException("format", "this is a " + Excerpt.of(format) + " file, not a project");
        }
        if (file.path("formatVersion").asDouble(FORMAT_VERSION) != FORMAT_VERSION) {
            throw new InvalidInputException("formatVersion", "this release reads version " + FORMAT_VERSION + " only");
        }
        if (file.path("project").isObject() && !file.has("name")) {
            return Json.read(file.path("project"), Project.class);
        }
        ObjectNode bare = JsonNodeFactory.instance.objectNode().setAll(file);
        return Json.read(bare.remove(List.of("id", "format", "formatVersion")), Project.class);
    }
}
