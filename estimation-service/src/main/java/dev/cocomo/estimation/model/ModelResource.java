package dev.cocomo.estimation.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.estimation.project.EditRequest;
import dev.cocomo.events.DefaultModelState;
import dev.cocomo.events.ModelState;
import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.comparison.ModelComparison;
import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.ExampleObject;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jboss.resteasy.reactive.RestResponse.Status;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Models", description = "Sets of parameters, each with immutable versions")
class ModelResource {
    /** A model file holds every table, which is too long for an example in place. */
    static final String EXPORTED = "/api/v1/models/cocomo-ii-2000/file";

    private static final String NEW_MODEL = """
            {"id": "payments", "from": "cocomo-ii-2000", "name": "Payments unit", "parameters": {"a": 3.1}}""";

    private final ModelLibrary library;
    private final ModelEditor editor;
    private final Caller caller;

    public record ModelList(String defaultModel, List<ModelSummary> items) {}

    public record NewModel(
            String id,
            @WhenOmitted("default") ModelChoice from,
            @Nullable String name,
            @Nullable String description,
            @Nullable JsonNode parameters) {}

    public record NewDefault(String model) {}

    ModelResource(ModelLibrary library, ModelEditor editor, Caller caller) {
        this.library = library;
        this.editor = editor;
        this.caller = caller;
    }

    @GET
    @Path("/models")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List the newest version of each model")
    public ModelList listModels() {
        return new ModelList(library.defaultModel().model(), library.list());
    }

    @POST
    @Path("/models")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Create a model from another, with any changes")
    public RestResponse<ModelState> createModel(@RequestBody(content = @Content(example = NEW_MODEL)) NewModel body) {
        ModelPatch patch = new ModelPatch(body.name(), body.description(), body.parameters());
        return answer(
                Status.CREATED,
                editor.create(body.id(), body.from(), patch, caller.change("Created from " + body.from())));
    }

    @GET
    @Path("/models/{model}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read a model: `default`, an id, or `id@version`")
    public RestResponse<ModelState> getModel(String model) {
        return answer(Status.OK, library.get(ModelChoice.parse(model)));
    }

    @PATCH
    @Path("/models/{model}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Make a new version with some values changed, and re-estimate the model's followers")
    public RestResponse<ModelState> editModel(
            String model,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(example = "{\"parameters\": {\"a\": 3.2}}")) ModelPatch patch) {
        return answer(Status.OK, editor.edit(model, patch, request.condition(), request.change(caller, "Edited")));
    }

    @GET
    @Path("/models/{model}/versions")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List a model's versions, newest first")
    public Page<ModelSummary> listModelVersions(
            String model, @RestQuery @Nullable Integer after, @RestQuery @DefaultValue("50") int limit) {
        return library.versions(model, after, limit);
    }

    @GET
    @Path("/models/{model}/comparison")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List the values in which a model differs from another, by default the organisation's")
    public ModelComparison compareModels(String model, @RestQuery @DefaultValue("default") String from) {
        return library.compare(ModelChoice.parse(from), ModelChoice.parse(model));
    }

    @GET
    @Path("/models/{model}/file")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Export a model as a file")
    public RestResponse<byte[]> exportModel(String model) {
        Model found = library.get(ModelChoice.parse(model)).model();
        return ResponseBuilder.ok(ModelFile.write(found))
                .header("Content-Disposition", "attachment; filename=\"" + found.modelId() + ".model.json\"")
                .build();
    }

    @PUT
    @Path("/models/{model}/file")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Import a model file as the next version of a model, or as a new one")
    public RestResponse<ModelState> importModel(
            String model,
            @BeanParam EditRequest request,
            @RequestBody(
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                                            examples = @ExampleObject(name = "exported", externalValue = EXPORTED)))
                    byte[] file) {
        var change = request.change(caller, "Imported from a file");
        return answer(Status.OK, editor.put(model, ModelFile.read(file), request.condition(), change));
    }

    @PUT
    @Path("/default-model")
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Choose the organisation's default model, and re-estimate the projects that follow it")
    public DefaultModelState setDefaultModel(
            @RequestBody(content = @Content(example = "{\"model\": \"payments\"}")) NewDefault body) {
        return editor.makeDefault(body.model(), caller.change("Made " + body.model() + " the default"));
    }

    private static RestResponse<ModelState> answer(Status status, ModelState state) {
        return ResponseBuilder.create(status, state)
                .header("ETag", IfMatch.etag(state.model().version()))
                .build();
    }
}
