package dev.cocomo.kit.problem;

import dev.cocomo.formats.tracker.TooManyIssuesException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/** An error as RFC 9457 describes it. {@code errors} names each bad field. */
public record ProblemDetails(String type, String title, int status, String detail, List<Problem> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";
    private static final Logger LOG = Logger.getLogger(ProblemDetails.class);

    public static ProblemDetails of(int status, String detail) {
        return of(status, detail, List.of());
    }

    private static ProblemDetails of(int status, String detail, List<Problem> errors) {
        Status known = Status.fromStatusCode(status);
        return new ProblemDetails(
                "about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail, errors);
    }

    /** What a caller may be told of a failure. An unexpected one is logged under a reference that they can quote. */
    public static ProblemDetails of(Throwable failure) {
        if (failure instanceof InvalidInputException invalid) {
            return of(400, String.valueOf(invalid.getMessage()), invalid.problems());
        }
        if (failure instanceof RefusedException refused) {
            return of(refused.reason().status(), String.valueOf(refused.getMessage()));
        }
        if (failure instanceof TooManyIssuesException) {
            return of(413, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof WebApplicationException web) {
            return ofFramework(web);
        }
        if (Outage.caused(failure)) {
            LOG.debug("Answering 503", failure);
            return of(503, "The store or the event broker is not answering. Try again shortly.");
        }
        String reference = UUID.randomUUID().toString();
        LOG.errorf(failure, "Unexpected failure %s", reference);
        return of(500, "Something unexpected went wrong. The server's log has it under " + reference + ".");
    }

    private static ProblemDetails ofFramework(WebApplicationException web) {
        // JAX-RS reports a query parameter that it cannot convert as 404.
        if (web.getCause() instanceof InvalidInputException invalid) {
            return of(invalid);
        }
        if (web.getCause() instanceof IllegalArgumentException cause) {
            return of(400, "A parameter cannot be read: " + cause.getMessage());
        }
        int status = web.getResponse().getStatus();
        return of(
                status,
                status == 404
                        ? "There is nothing at this path; /q/swagger-ui lists the routes"
                        : "" + web.getMessage());
    }
}
