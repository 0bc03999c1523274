package dev.cocomo.estimation.web;

import dev.cocomo.estimation.model.ModelLibrary;
import dev.cocomo.estimation.model.ModelSummary;
import dev.cocomo.estimation.model.Reestimation;
import dev.cocomo.estimation.model.Reestimator;
import dev.cocomo.events.ModelState;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.model.comparison.ModelComparison;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;

/** The library of models, each one's tables, and the differences between two. */
@Path("/models")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class ModelPages {
    private static final int VERSIONS_SHOWN = 100;

    private final ModelLibrary library;
    private final Reestimator reestimator;

    /** One version of a model, with its siblings newest first. */
    public record ModelView(ModelState state, List<ModelSummary> versions, boolean byDefault) {
        public Model model() {
            return state.model();
        }

        public boolean published() {
            return versions.get(0).published();
        }

        public boolean editable() {
            return !published() && versions.get(0).version() == model().version();
        }

        public List<ParameterGrid> grids() {
            return ParameterGrid.of(model().parameters());
        }
    }

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance models(List<ModelSummary> models, String defaultId, Reestimation reestimation);

        static native TemplateInstance model(ModelView view, List<ModelSummary> models);

        static native TemplateInstance modelComparison(ModelComparison comparison);
    }

    ModelPages(ModelLibrary library, Reestimator reestimator) {
        this.library = library;
        this.reestimator = reestimator;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance models() {
        return Templates.models(library.list(), library.defaultModel().model(), reestimator.progress());
    }

    @GET
    @Path("/{model}")
    @Operation(hidden = true)
    public TemplateInstance model(String model) {
        ModelState state = library.get(ModelChoice.parse(model));
        String id = state.model().id();
        ModelView view = new ModelView(
                state,
                library.versions(id, null, VERSIONS_SHOWN).items(),
                library.defaultModel().model().equals(id));
        return Templates.model(view, library.list());
    }

    @GET
    @Path("/{model}/comparison")
    @Operation(hidden = true)
    public TemplateInstance comparison(String model, @RestQuery @DefaultValue("default") String from) {
        return Templates.modelComparison(library.compare(ModelChoice.parse(from), ModelChoice.parse(model)));
    }
}
