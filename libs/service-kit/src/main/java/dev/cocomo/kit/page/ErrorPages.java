package dev.cocomo.kit.page;

import dev.cocomo.kit.problem.ProblemDetails;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Annotation;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Shows a problem as a page to a browser that asked for one. Scripts and the API still get problem details. */
public final class ErrorPages {
    @CheckedTemplate(basePath = "frame")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance error(ProblemDetails problem);
    }

    /** Response filters run from the highest priority down, so {@link PageHeaders} sees the page. */
    @ServerResponseFilter(priority = 2)
    public void render(ContainerRequestContext request, ContainerResponseContext response) {
        String accepted = request.getHeaderString(HttpHeaders.ACCEPT);
        if (response.getEntity() instanceof ProblemDetails problem
                && accepted != null
                && accepted.startsWith(MediaType.TEXT_HTML)
                && !request.getUriInfo().getPath().startsWith("/api/")) {
            response.setEntity(
                    Templates.error(problem).render(),
                    new Annotation[0],
                    MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
        }
    }
}
