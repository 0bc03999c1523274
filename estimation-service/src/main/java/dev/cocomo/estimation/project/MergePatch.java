package dev.cocomo.estimation.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSON merge patch (RFC 7396): objects merge, {@code null} removes a field, and anything else replaces it. */
public record MergePatch(JsonNode patch) {
    public static final String MEDIA_TYPE = "application/merge-patch+json";

    public MergePatch {
        if (!patch.isObject()) {
            throw new InvalidInputException("", "a patch must be a JSON object holding the fields to change");
        }
    }

    /** The top-level fields that it touches, for a revision's summary. */
    public String fields() {
        return patch.properties().stream().map(Map.Entry::getKey).collect(Collectors.joining(", "));
    }

    /** The patched value, checked as strictly as one that was sent whole. */
    public <T> T applyTo(T value, Class<T> type) {
        return Json.read(merge(Json.toTree(value), patch), type);
    }

    /** A new stage first sets aside the ratings that it lacks, in whatever the patch does not replace. */
    Project applyTo(Project project) {
        if (!patch.has("stage")) {
            return applyTo(project, Project.class);
        }
        ObjectNode stageAlone = JsonNodeFactory.instance.objectNode().put("name", project.name());
        Stage stage = Json.read(merge(stageAlone, patch.<ObjectNode>deepCopy().retain("stage")), Project.class)
                .stage();
        Project rest = patch.has("modules") ? project.withModules(List.of()) : project;
        return applyTo(rest.atStage(stage), Project.class);
    }

    private static JsonNode merge(@Nullable JsonNode target, JsonNode change) {
        if (!change.isObject()) {
            return change;
        }
        ObjectNode merged = target instanceof ObjectNode object ? object : JsonNodeFactory.instance.objectNode();
        for (var field : change.properties()) {
            if (field.getValue().isNull()) {
                merged.remove(field.getKey());
            } else {
                merged.set(field.getKey(), merge(merged.get(field.getKey()), field.getValue()));
            }
        }
        return merged;
    }
}
