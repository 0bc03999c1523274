package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.model.forecast.BacklogForecast;
import java.util.List;

/** The forecast from an export, and how that was read. */
public record ExportForecast(BacklogForecast forecast, Reading reading) {

    /** What was assumed about the file, and then about the forecast. */
    public List<String> notes() {
        return Fields.joined(reading.notes(), forecast.notes());
    }

    /** The forecast's fields at the top level, with all notes, and the reading beside them. */
    public JsonNode json() {
        ObjectNode json = (ObjectNode) Json.toTree(forecast);
        json.set("notes", Json.toTree(notes()));
        return json.set("reading", Json.toTree(reading));
    }
}
