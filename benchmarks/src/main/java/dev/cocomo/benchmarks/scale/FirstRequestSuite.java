package dev.cocomo.benchmarks.scale;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.server.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pages on filters, searches and sorts that nobody has asked for before. Each selects every project, and every
 * project has changed since the snapshot, which is the worst case.
 */
public final class FirstRequestSuite implements Suite {
    private static final int REQUESTS = 25;
    private static final String PORTFOLIO_SORTS =
            "name status startDate finishDate outlook.finishDate forecastCost sloc"
                    + " cost maintenanceCost ownershipCost percentComplete scopeGrowthPercent health";
    private static final String HOME_SORTS = "name status sloc effortPm scheduleMonths staff cost changedAt";

    private int filters;

    @Override
    public List<Result> run(boolean quick) throws Exception {
        int projects = quick ? 10_000 : 100_000;
        List<Result> results = new ArrayList<>();
        try (Server server = new Server()) {
            server.load(0, projects - 1);
            String older = snapshot(server);
            String newest = snapshot(server);
            server.load(0, projects);
            server.restart();
            try (Visits visits = new Visits(server)) {
                results.add(visits.once("The first search of the home page after a start", "/?search=project"));
                server.settle();
                results.add(visits.once("The first portfolio page after a start", "/portfolio"));
                results.addAll(livePages(visits));
                results.add(visits.each("A snapshot's overview", filtered("/portfolio?snapshot=" + newest + "&")));
                results.add(visits.each("A comparison", filtered("/portfolio/comparison?from=" + newest + "&")));
                results.add(visits.delays());
                results.add(visits.once("Opening an older snapshot", "/portfolio?snapshot=" + older));
            }
        }
        return results;
    }

    private List<Result> livePages(Visits visits) throws Exception {
        return List.of(
                visits.each("The portfolio's overview", filtered("/portfolio?")),
                visits.each("Its projects", filtered("/portfolio/projects?")),
                visits.each("A search of them", filtered("/portfolio/projects?search=project&")),
                visits.each("A sort of them", sorted("/portfolio/projects?", PORTFOLIO_SORTS)),
                visits.each("Its scenario page", filtered("/portfolio/scenario?")),
                visits.each("Its list of snapshots", filtered("/portfolio/snapshots?")),
                visits.each("Its settings", filtered("/portfolio/settings?")),
                visits.each("A sort of the home page", sorted("/?", HOME_SORTS)),
                visits.each("A sorted search of the home page", sorted("/?search=project&", HOME_SORTS)));
    }

    /** A currency that no project has makes the filter a new one. */
    private List<String> filtered(String page) {
        return IntStream.range(0, REQUESTS)
                .mapToObj(n -> page + "currency=USD,X" + ++filters)
                .toList();
    }

    private static List<String> sorted(String page, String fields) {
        return Stream.of(fields.split(" "))
                .flatMap(field -> Stream.of(page + "sort=" + field, page + "sort=-" + field))
                .toList();
    }

    private static String snapshot(Server server) throws Exception {
        return server.api()
                .post("/portfolio/snapshots", "{\"name\": \"Before\"}")
                .required("id")
                .asText();
    }
}
