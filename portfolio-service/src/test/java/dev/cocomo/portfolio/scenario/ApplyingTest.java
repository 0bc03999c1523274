package dev.cocomo.portfolio.scenario;

import static dev.cocomo.portfolio.InventedProject.TODAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.events.Edits;
import dev.cocomo.events.PlanChange;
import dev.cocomo.events.PlanChange.Plan;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Pause;
import dev.cocomo.model.project.Status;
import dev.cocomo.portfolio.InventedProject;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.demand.Demand;
import dev.cocomo.portfolio.demand.Demand.DemandMonth;
import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.feed.Revisions;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.scenario.ScenarioReport.ScenarioStatus;
import dev.cocomo.portfolio.scenario.ScenarioStep.StepState;
import dev.cocomo.portfolio.settings.Settings;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The test plays estimation's part, by publishing the revisions that answer the changes. */
class ApplyingTest {
    private final Ledger ledger = new Ledger();
    private final Revisions revisions = new Revisions(ledger);
    private final Portfolio portfolio = new Portfolio(ledger, Filter.ALL, Settings.DEFAULT, TODAY);
    private final Map<String, InventedProject> projects = new HashMap<>();
    private SavedScenario saved;

    @Test
    void thePortfolioThenShowsWhatTheScenarioPromisedAndUndoingPutsItBack() {
        Random random = new Random(18);
        Map<String, Integer> delays = new HashMap<>();
        Set<String> drops = new HashSet<>();
        for (int n = 0; n < 200; n++) {
            InventedProject project = new InventedProject("p" + n)
                    .starts(TODAY.plusDays(random.nextInt(800) - 400).toString())
                    .status(List.of("planned", "active", "on-hold").get(random.nextInt(3)));
            if (random.nextInt(4) == 0) {
                project.tracked(1 + random.nextInt(98), 130, TODAY.plusDays(random.nextInt(300)));
            }
            if (random.nextInt(4) == 0) {
                project.set("/project/pauses", List.of(new Pause(TODAY.minusDays(random.nextInt(150)), 3)));
            }
            add(project);
            revisions.apply(project.maintained(1, 2, 12, 120_000));
            if (random.nextInt(3) == 0) {
                drops.add(project.id());
            } else {
                delays.put(project.id(), 1 + random.nextInt(12));
            }
        }
        save(drops, delays);
        Scenario.ScenarioResult promised = saved.scenario().tryOn(portfolio, Window.FORECAST);

        saved = standing().applying(Set.of(), "ann", Instant.EPOCH);
        answerAll();

        assertThat(report().status()).isEqualTo(ScenarioStatus.APPLIED);
        assertThat(report().stillSupposed()).isEqualTo(Scenario.NONE);
        assertShows(promised.scenario());
        assertThat(promised.scenario().summary().forecastEffortPm())
                .isLessThan(promised.baseline().summary().forecastEffortPm() - 1000);

        saved = standing().undoing(Set.of(), "ann", Instant.EPOCH);
        answerAll();

        assertThat(report().status()).isEqualTo(ScenarioStatus.UNDONE);
        assertShows(promised.baseline());
    }

    @Test
    void anAppliedPauseCountsWhenPlansAreFollowedToo() {
        add(new InventedProject("a").starts("2026-09-01").status("active"));
        add(new InventedProject("b").starts("2026-09-01").status("active").tracked(30, 130, TODAY.plusDays(300)));
        save(Set.of(), Map.of("a", 3, "b", 3));

        saved = standing().applying(Set.of(), "ann", Instant.EPOCH);
        answerAll();

        assertThat(portfolio.demand(Window.ALL).months())
                .filteredOn(month -> month.staff() < 1e-9)
                .extracting(month -> month.month().toString())
                .containsExactly("2026-12", "2027-01", "2027-02");
    }

    @Test
    void whatCannotBeAppliedIsSaidBeforehandAndMustBeLeftOut() {
        add(new InventedProject("done").starts("2025-06-01").status("finished"));
        add(new InventedProject("edited").starts("2027-03-01"));
        add(new InventedProject("gone").starts("2027-03-01"));
        add(new InventedProject("tracked").starts("2027-01-31"));
        save(Set.of("done", "gone"), Map.of("edited", 2, "tracked", 1));
        add(projects.get("edited").revision(2));
        add(projects.get("gone").revision(2).deleted());
        add(projects.get("tracked").revision(7).set("/edits", Edits.at(1)));

        assertThat(report().projects())
                .extracting(ScenarioStep::reason)
                .containsExactly(
                        "It has finished. To stop its maintenance, change its maintenance plan.",
                        "It has been edited since the scenario was saved.",
                        "It has been deleted.",
                        null);
        assertThatThrownBy(() -> standing().applying(Set.of("done", "gone"), "ann", Instant.EPOCH))
                .hasMessageContaining("Nothing was changed")
                .hasMessageContaining("edited since");

        saved = standing().applying(Set.of("done", "edited", "gone"), "ann", Instant.EPOCH);

        assertThat(saved.events()).hasSize(1);
        PlanChange change = (PlanChange) saved.events().get(0).data();
        assertThat(change.seenRevision()).isEqualTo(7);
        assertThat(change.plan()).isEqualTo(new Plan(LocalDate.of(2027, 2, 28), Status.PLANNED, null, null, List.of()));
        answerAll();
        assertThat(report().status()).isEqualTo(ScenarioStatus.PARTLY_APPLIED);
        assertThat(report().stillSupposed().projectIds()).containsExactly("done", "edited", "gone");
    }

    @Test
    void eachProjectHasItsOwnAnswerAndUndoingHasTheSameGuard() {
        List.of("a", "b", "c").forEach(id -> add(new InventedProject(id).starts("2027-03-01")));
        save(Set.of(), Map.of("a", 1, "b", 1, "c", 1));
        saved = standing().applying(Set.of(), "ann", Instant.EPOCH);
        answer("a", null);
        answer("b", "No.");

        assertThat(states()).containsExactly(StepState.APPLIED, StepState.REFUSED, StepState.WAITING);
        assertThat(standing().applying(Set.of(), "bob", Instant.EPOCH)).isEqualTo(saved);
        assertThatThrownBy(() -> standing().undoing(Set.of(), "ann", Instant.EPOCH))
                .hasMessageContaining("still waiting");

        answer("c", null);
        add(projects.get("c").revision(3).set("/edits/lastRevision", 3));

        assertThat(states()).containsExactly(StepState.APPLIED, StepState.REFUSED, StepState.CANNOT_UNDO);
        assertThat(report().canBeReplaced()).isFalse();
        assertThatThrownBy(() -> standing().undoing(Set.of(), "ann", Instant.EPOCH))
                .hasMessageContaining("edited since the scenario was applied");

        saved = standing().undoing(Set.of("c"), "ann", Instant.EPOCH);
        answerAll();

        assertThat(states()).containsExactly(StepState.UNDONE, StepState.REFUSED, StepState.CANNOT_UNDO);
        assertThat(report().status()).isEqualTo(ScenarioStatus.PARTLY_UNDONE);
        assertThat(ledger.row("a").orElseThrow().startDate()).isEqualTo("2027-03-01");
    }

    private void assertShows(Scenario.Outlook expected) {
        assertThat(portfolio.summary().forecastEffortPm())
                .isCloseTo(expected.summary().forecastEffortPm(), within(1e-6));
        assertThat(portfolio.summary().forecastCostByCurrency().get("USD"))
                .isCloseTo(expected.summary().forecastCostByCurrency().get("USD"), within(1e-3));
        Demand demand = portfolio.demand(Window.FORECAST);
        Map<YearMonth, DemandMonth> shown =
                demand.months().stream().collect(Collectors.toMap(DemandMonth::month, month -> month));
        assertThat(expected.demand().months()).hasSizeGreaterThan(36).allSatisfy(month -> {
            DemandMonth now = shown.get(month.month());
            assertThat(now.developmentStaff()).isLessThan(month.developmentStaff() + 1e-6);
            if (month.month().isAfter(YearMonth.from(TODAY))) {
                assertThat(now.staff()).isCloseTo(month.staff(), within(1e-6));
            }
        });
        // Work done ahead of a dropped project's start date can have no finish date, so it alone leaves its months.
        assertThat(development(demand) + demand.cancelled().effortPm())
                .isCloseTo(development(expected.demand()), within(1e-6));
    }

    private static double development(Demand demand) {
        return demand.months().stream()
                .mapToDouble(DemandMonth::developmentStaff)
                .sum();
    }

    private void add(InventedProject project) {
        projects.put(project.id(), project);
        revisions.apply(project.event());
    }

    private void save(Set<String> drop, Map<String, Integer> delays) {
        Scenario scenario = new Scenario(drop, delays);
        Map<String, Long> first = scenario.projectIds().stream().collect(Collectors.toMap(id -> id, id -> 1L));
        saved = new SavedScenario("Cuts", "ann", Instant.EPOCH, scenario, first, null, null);
    }

    private void answerAll() {
        saved.events().forEach(event -> answer(event.key(), null));
    }

    private void answer(String id, String refusal) {
        PlanChange change = saved.events().stream()
                .filter(event -> event.key().equals(id))
                .map(event -> (PlanChange) event.data())
                .findFirst()
                .orElseThrow();
        long revision = change.seenRevision() + 1;
        Edits edits = revisions.find(id).orElseThrow().edits().plus(new Edits.Answer(change.id(), revision, refusal));
        InventedProject project = projects.get(id).revision(revision);
        if (refusal == null) {
            project.starts(change.plan().startDate().toString())
                    .status(Words.of(change.plan().status()))
                    .set("/project/pauses", change.plan().pauses())
                    .set(
                            "/project/actuals",
                            new Actuals(
                                    change.plan().actualEffortPm(),
                                    null,
                                    change.plan().actualFinishDate()));
        }
        add(project.set("/edits", refusal == null ? edits.editedIn(revision) : edits));
    }

    private Standing standing() {
        return new Standing(new Stored<>("cuts", 1, saved), revisions::find, TODAY);
    }

    private ScenarioReport report() {
        return standing().report();
    }

    private List<StepState> states() {
        return report().projects().stream().map(ScenarioStep::state).toList();
    }
}
