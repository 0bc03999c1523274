package dev.cocomo.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Checks that every service and page gives a project the same two finishes, under the same names. */
public final class OneCalendar {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.US);

    private OneCalendar() {}

    /** For a tracked project with a maintenance plan. Returns its planned finish. */
    public static LocalDate assertHolds(Product product, String id) {
        String project = "/projects/" + id;
        Product.eventually(() -> {
            JsonPath timeline = product.api().get(project + "/timeline").jsonPath();
            String planned = timeline.getString("finishDate");
            String forecast = timeline.getString("forecastFinishDate");
            assertThat(List.of(planned, forecast)).allMatch(day -> day.matches("\\d{4}-\\d\\d-\\d\\d"));
            assertFields(
                    product,
                    planned,
                    Map.of(
                            project + "/staffing", "finishDate",
                            project + "/staffing?lifecycle=mbase", "finishDate",
                            project + "/progress", "timeline.finishDate",
                            "/portfolio" + project, "finishDate",
                            "/maintenance" + project, "projection.timeline.finishDate"));
            assertFields(
                    product,
                    forecast,
                    Map.of(
                            project + "/progress", "progress.forecastFinishDate",
                            "/portfolio" + project, "progress.forecastFinishDate"));
            assertPages(product, id, LocalDate.parse(planned), LocalDate.parse(forecast));
            double chance = product.api()
                    .body("{\"trials\": 1000, \"finishDate\": \"" + forecast + "\"}")
                    .post(project + "/simulations")
                    .jsonPath()
                    .getDouble("chance.withinSchedule");
            assertThat(chance).as("the chance of the forecast finish").isBetween(0.49, 0.51);
        });
        return LocalDate.parse(product.api().get(project + "/timeline").path("finishDate"));
    }

    private static void assertFields(Product product, String expected, Map<String, String> fieldByPath) {
        fieldByPath.forEach(
                (path, field) -> assertThat(product.api().get(path).jsonPath().getString(field))
                        .as(path)
                        .isEqualTo(expected));
    }

    private static void assertPages(Product product, String id, LocalDate planned, LocalDate forecast) {
        String plannedFinish = "Planned finish " + DAY.format(planned);
        String forecastFinish = "Forecast finish " + DAY.format(forecast);
        for (String tab : List.of("", "/staffing", "/uncertainty", "/progress")) {
            assertThat(words(product, "/projects/" + id + tab)).as(tab).contains(plannedFinish, forecastFinish);
        }
        assertThat(words(product, "/maintenance/" + id)).contains(plannedFinish);
        assertThat(words(product, "/portfolio/projects"))
                .contains("Planned finish", DAY.format(planned), "Forecast finish", DAY.format(forecast));
        for (String file : List.of("report.txt", "basis-of-estimate.html")) {
            assertThat(words(product, "/api/v1/projects/" + id + "/exports/" + file))
                    .contains("Planned finish " + planned, "Forecast finish " + forecast);
        }
    }

    private static String words(Product product, String page) {
        return product.api().basePath("").get(page).asString().replaceAll("(<[^>]*+>|\\s)++", " ");
    }
}
