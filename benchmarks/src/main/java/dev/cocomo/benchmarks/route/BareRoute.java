package dev.cocomo.benchmarks.route;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Map;

/** The baseline for {@code POST /estimates}: it parses the body and writes a given answer, and does nothing between. */
@Path("/")
public class BareRoute {
    private volatile Object answer = Map.of();

    @PUT
    @Path("/answer")
    public void setAnswer(JsonNode json) {
        answer = json;
    }

    @POST
    @Path("/api/v1/estimates")
    public Object estimate(JsonNode project) {
        return answer;
    }
}
