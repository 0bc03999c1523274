package dev.cocomo.kit.page;

import dev.cocomo.kit.problem.ProblemDetails;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Shows a problem as a page to a browser that asked for one. Its scripts get problem details in the pages' words. */
public final class ErrorPages {
    private static final String FROM_A_PAGE = "Cocomo-Page";

    /** @param text the field and the message together, for an error that no input shows */
    public record FieldError(String field, String message, String text) {}

    public record PageProblem(String title, int status, String detail, List<FieldError> errors) {
        static PageProblem of(ProblemDetails problem) {
            List<FieldError> errors = problem.errors().stream()
                    .map(each -> new FieldError(each.field(), Labels.reword(each.message()), Labels.reword(each)))
                    .toList();
            String detail = errors.isEmpty()
                    ? Labels.reword(problem.detail())
                    : errors.stream().map(FieldError::text).collect(Collectors.joining("; "));
            return new PageProblem(problem.title(), problem.status(), detail, errors);
        }
    }

    @CheckedTemplate(basePath = "frame")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance error(PageProblem problem);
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
                    Templates.error(PageProblem.of(problem)).render(),
                    new Annotation[0],
                    MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
        } else if (request.getHeaderString(FROM_A_PAGE) != null) {
            if (response.getEntity() instanceof ProblemDetails problem) {
                response.setEntity(PageProblem.of(problem));
            } else if (response.getEntity() instanceof Worded answer) {
                response.setEntity(answer.forPage());
            }
        }
    }
}
