package dev.cocomo.estimation.project;

import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.model.input.InvalidInputException;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jboss.resteasy.reactive.RestResponse.Status;
import org.jspecify.annotations.Nullable;

/** What every request that changes a project or a model may carry. */
public record EditRequest(
        @RestHeader("If-Match") @Parameter(description = "The ETag last seen; 412 if it is out of date") @Nullable
        String ifMatch,

        @RestQuery @Parameter(description = "Why, for the history") @Nullable
        String reason) {
    private static final int LONGEST_REASON = 500;

    public IfMatch condition() {
        return new IfMatch(ifMatch);
    }

    public Change change(Caller caller, String summary) {
        if (reason != null && reason.length() > LONGEST_REASON) {
            throw new InvalidInputException("reason", "may be " + LONGEST_REASON + " characters at most");
        }
        return caller.change(reason == null || reason.isBlank() ? summary : summary + ": " + reason);
    }

    /** A project with its revision as the {@code ETag}. */
    public static RestResponse<ProjectState> answer(ProjectState state) {
        return answer(Status.OK, state);
    }

    public static RestResponse<ProjectState> answer(Status status, ProjectState state) {
        return ResponseBuilder.create(status, state)
                .header("ETag", IfMatch.etag(state.revision()))
                .build();
    }
}
