package dev.cocomo.kit.http;

import dev.cocomo.kit.problem.ProblemDetails;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure of a route with problem details. */
public final class ProblemMapper {
    private static final int RETRY_SECONDS = 2;

    @ServerExceptionMapper
    public Response toResponse(Exception failure) {
        ProblemDetails problem = ProblemDetails.of(failure);
        Response.ResponseBuilder response = Response.status(problem.status())
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(problem);
        if (problem.status() == 503 || problem.status() == 429) {
            response.header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        return response.build();
    }
}
