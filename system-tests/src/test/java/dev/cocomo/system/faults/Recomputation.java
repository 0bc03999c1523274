package dev.cocomo.system.faults;

import static dev.cocomo.system.cluster.Service.CALIBRATION;
import static dev.cocomo.system.cluster.Service.ESTIMATION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.system.cluster.Replica;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;

/**
 * Compares what the services have derived with what follows from the projects.
 *
 * @param projects the newest save of each project that is left, with its tracked points
 */
record Recomputation(String run, Client client, Map<String, Save> projects) {
    private static final Percentage ROUNDING = withinPercentage(1e-9);

    void auditEstimates() {
        List<JsonNode> listed = ofThisRun(client.list(ESTIMATION, "/projects")).toList();
        assertThat(listed.stream().map(Recomputation::id)).containsExactlyInAnyOrderElementsOf(projects.keySet());
        for (JsonNode summary : listed) {
            assertThat(summary.at("/figures/effortPm").asDouble())
                    .as("the effort of %s", id(summary))
                    .isCloseTo(projects.get(id(summary)).effortPm(), ROUNDING);
        }
    }

    void auditArchive() {
        List<String> finished = projects.entrySet().stream()
                .filter(project -> project.getValue().finished())
                .map(project -> line(
                        project.getKey(),
                        project.getValue().sloc(),
                        project.getValue().actualPm()))
                .toList();
        Stream<String> archived = ofThisRun(client.list(CALIBRATION, "/archives/finished-projects/projects"))
                .map(entry -> line(
                        id(entry),
                        entry.at("/project/modules/0/size/newSloc").asInt(),
                        entry.at("/project/actuals/effortPm").asInt()));
        assertThat(archived).as("the archive").containsExactlyInAnyOrderElementsOf(finished);
    }

    void auditPortfolio(Replica replica, List<JsonNode> projections) {
        JsonNode totals =
                client.call(replica, "GET", "/portfolio?tag=run:" + run, "").body();
        assertThat(totals.path("projectCount").asInt())
                .as("the projects that %s counts", replica.name())
                .isEqualTo(projects.size());
        Map<String, Double> expected = Map.of(
                "/effortPm",
                        projects.values().stream().mapToDouble(Save::effortPm).sum(),
                "/costByCurrency/USD",
                        projects.values().stream().mapToDouble(Save::cost).sum(),
                "/maintenanceEffortPm", sumOfYears(projections, "effortPm"),
                "/maintenanceCostByCurrency/USD", sumOfYears(projections, "cost"));
        expected.forEach((field, total) -> assertThat(totals.at(field).asDouble())
                .as("%s on %s", field, replica.name())
                .isCloseTo(total, ROUNDING));
    }

    private static double sumOfYears(List<JsonNode> projections, String field) {
        return projections.stream()
                .flatMap(projection -> projection.get("years").valueStream())
                .mapToDouble(year -> year.get(field).asDouble())
                .sum();
    }

    private Stream<JsonNode> ofThisRun(List<JsonNode> items) {
        return items.stream().filter(item -> id(item).startsWith(run));
    }

    private static String id(JsonNode item) {
        return item.get("id").asText();
    }

    private static String line(String id, int sloc, int actualPm) {
        return id + ": " + sloc + " lines took " + actualPm + " person-months";
    }
}
