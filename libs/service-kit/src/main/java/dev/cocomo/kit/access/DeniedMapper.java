package dev.cocomo.kit.access;

import dev.cocomo.kit.problem.ProblemDetails;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Tells a caller who lacks a role so, where the framework would send an empty answer. */
public final class DeniedMapper {
    @ServerExceptionMapper(ForbiddenException.class)
    public Response toResponse() {
        return Response.status(Response.Status.FORBIDDEN)
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(ProblemDetails.of(
                        403,
                        "Your roles do not allow this. A viewer reads, an estimator also edits, a publisher sends"
                                + " events and an admin does everything."))
                .build();
    }
}
