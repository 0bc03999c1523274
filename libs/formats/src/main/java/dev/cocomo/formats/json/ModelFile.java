package dev.cocomo.formats.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import java.nio.charset.StandardCharsets;

/** A model as a file: its JSON, headed by {@code "format": "cocomo-model"} and a {@code formatVersion}. */
public final class ModelFile {
    public static final String FORMAT = "cocomo-model";
    public static final int FORMAT_VERSION = 1;

    private ModelFile() {}

    public static byte[] write(Model model) {
        ObjectNode file =
                JsonNodeFactory.instance.objectNode().put("format", FORMAT).put("formatVersion", FORMAT_VERSION);
        file.setAll((ObjectNode) Json.toTree(model));
        return (Json.pretty(file) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** Also takes a model's bare JSON, without the heading. */
    public static Model read(byte[] content) {
        byte[] json = TextDecoder.decode(content).text().getBytes(StandardCharsets.UTF_8);
        if (!(Json.tree(json) instanceof ObjectNode file) || !file.has("parameters")) {
            throw new InvalidInputException("", "not a model file: expected a JSON object with parameters");
        }
        JsonNode format = file.remove("format");
        JsonNode version = file.remove("formatVersion");
        new Checks()
                .that(format == null || format.asText().equals(FORMAT), "format", "must be " + FORMAT)
                .that(
                        version == null || version.asDouble() == FORMAT_VERSION,
                        "formatVersion",
                        "this release reads version " + FORMAT_VERSION + " only")
                .done();
        return Json.read(file, Model.class);
    }
}
