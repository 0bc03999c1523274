package dev.cocomo.system.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.cocomo.system.harness.Product.eventually;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ScenarioJourneyIT extends Journey {
    private static final String MINE = "?tag=journey:scenario";
    private static final LocalDate START =
            LocalDate.now(ZoneOffset.UTC).plusMonths(4).withDayOfMonth(1);

    @Test
    void aManagerMovesProjectsThenAppliesAndUndoesIt() {
        save("Atlas");
        save("Beacon");
        save("Comet");
        eventually(() -> product.api().get("/portfolio" + MINE).then().body("projectCount", equalTo(3)));
        page.navigate("/portfolio/scenario" + MINE);

        dragByMonths(bar("Atlas"), 5);
        assertThat(page.locator("#effects")).containsText("Atlas: 5 months later");
        bar("Beacon").press("PageUp");
        bar("Beacon").press("ArrowLeft");
        bar("Beacon").press("ArrowLeft");
        assertThat(page.locator("#effects")).containsText("Beacon: 4 months later");
        assertThat(bar("Beacon")).isFocused();
        button("Drop Comet").click();

        button("Save the scenario").click();
        page.getByLabel("Name of the scenario").fill("Spring");
        button("Save").click();
        Locator states = page.locator("#saved tbody .badge");
        assertThat(states).hasText(new String[] {"Ready", "Ready", "Ready"});
        product.api().body(Map.of("notes", "Signed")).patch("/projects/scenario-Comet");
        assertThat(states).hasText(new String[] {"Cannot be applied", "Ready", "Ready"});

        button("Apply").click();
        assertThat(page.locator("#confirm-scenario")).containsText("1 project will be left out");
        button("Change 2 projects").click();
        assertThat(states).hasText(new String[] {"Left out", "Applied", "Applied"});
        assertStarts("Atlas", START.plusMonths(5));
        assertStarts("Beacon", START.plusMonths(4));
        inspect("portfolio-scenario-applied");

        button("Undo").click();
        button("Put back 2 projects").click();
        assertThat(states).hasText(new String[] {"Left out", "Undone", "Undone"});
        assertStarts("Atlas", START);
    }

    private Locator bar(String name) {
        return loaded().getByLabel("Delay of " + name);
    }

    /** The timeline shows 36 months. */
    private void dragByMonths(Locator bar, int months) {
        double month = bar.locator("..").boundingBox().width / 36;
        BoundingBox box = bar.boundingBox();
        page.mouse().move(box.x + 5, box.y + 5);
        page.mouse().down();
        page.mouse().move(box.x + 5 + months * month, box.y + 5);
        page.mouse().up();
    }

    private void assertStarts(String name, LocalDate day) {
        product.api().get("/projects/scenario-" + name).then().body("project.startDate", equalTo(day.toString()));
    }

    private void save(String name) {
        String project = """
                {"name": "%s", "startDate": "%s", "model": "cocomo-ii-2000", "tags": {"journey": "scenario"},
                 "modules": [{"name": "Core", "laborRate": 10000, "size": {"newSloc": 20000}}]}""";
        product.api().body(project.formatted(name, START)).put("/projects/scenario-" + name);
    }
}
