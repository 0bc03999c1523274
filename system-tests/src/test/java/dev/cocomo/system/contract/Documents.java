package dev.cocomo.system.contract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.cocomo.fixtures.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The API documents in the repository. */
final class Documents {
    static final Path OPEN_API = Samples.inRepository("docs/api/openapi.yaml");
    static final Path ASYNC_API = Samples.inRepository("docs/api/asyncapi.yaml");
    /** The AsyncAPI document is written by hand, so what it has promised is kept apart from it. */
    static final Path PROMISED_ASYNC_API = Samples.inRepository("docs/api/promised/asyncapi.yaml");

    private Documents() {}

    static JsonNode read(Path file) throws IOException {
        return parse(Files.readString(file));
    }

    static JsonNode parse(String yaml) throws IOException {
        return new YAMLMapper().readTree(yaml);
    }
}
