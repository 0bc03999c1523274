package dev.cocomo.portfolio.scenario;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Words;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.feed.Feed;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.scenario.ScenarioReport.ScenarioHeader;
import dev.cocomo.portfolio.scenario.ScenarioReport.ScenarioStatus;
import dev.cocomo.portfolio.settings.Settings;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The saved scenarios. Applying or undoing one is a single write, from which the outbox sends its changes. */
@Startup
@Singleton
public final class SavedScenarios {
    private static final int MOST = 200;

    /** With the changes that apply and undo them, so many still fit one document. */
    private static final int MOST_PROJECTS = 5000;

    private final Documents<SavedScenario> documents;
    private final Feed feed;
    private final Clock clock;

    public record NamedScenario(String name, Set<String> drop, Map<String, Integer> delayMonths) {}

    SavedScenarios(Store store, Feed feed, Clock clock) {
        this.feed = feed;
        this.clock = clock;
        this.documents = store.openPublished(
                Service.PORTFOLIO,
                "scenarios",
                SavedScenario.class,
                stored -> stored.value().events());
    }

    /** The last saved first. */
    public List<ScenarioHeader> list() {
        return documents
                .scan("")
                .map(stored -> standing(stored).report().header())
                .sorted(Comparator.comparing(
                                (ScenarioHeader header) -> header.saved().at())
                        .reversed())
                .toList();
    }

    public ScenarioReport get(String id) {
        return standing(require(id)).report();
    }

    /** From now on, an edit to one of its projects keeps it from being applied to that project. */
    public ScenarioReport save(String id, NamedScenario asked, IfMatch condition, String by) {
        Ids.check("id", id);
        Scenario scenario = Scenario.NONE.overlaidWith(new Scenario(asked.drop(), asked.delayMonths()));
        int size = scenario.projectIds().size();
        new Checks()
                .name("name", asked.name())
                .that(size > 0, "delayMonths", "a scenario must drop or delay at least one project")
                .that(size <= MOST_PROJECTS, "delayMonths", "a saved scenario can change 5,000 projects at most")
                .done();
        var saved = new SavedScenario(
                asked.name().strip(), by, clock.instant(), scenario, revisionsOf(scenario), null, null);
        return Retry.onConflict(id, () -> {
            Optional<Stored<SavedScenario>> current = documents.find(id);
            condition.check(current.isPresent(), current.map(Stored::version).orElse(0L));
            if (current.isEmpty() && documents.count() >= MOST) {
                throw RefusedException.conflict("There are " + MOST + " saved scenarios. Delete one first.");
            }
            if (current.isPresent() && !standing(current.get()).report().canBeReplaced()) {
                throw RefusedException.conflict("This scenario is applied. Undo it first, or save a new one.");
            }
            return write(current.map(stored -> stored.replaceWith(saved)).orElseGet(() -> Write.create(id, saved)));
        });
    }

    /** @param leaveOut must name every project that cannot be changed, so that none is passed over unseen */
    public ScenarioReport apply(String id, Set<String> leaveOut, IfMatch condition, String by) {
        return change(id, leaveOut, condition, standing -> standing.applying(leaveOut, by, clock.instant()));
    }

    public ScenarioReport undo(String id, Set<String> leaveOut, IfMatch condition, String by) {
        return change(id, leaveOut, condition, standing -> standing.undoing(leaveOut, by, clock.instant()));
    }

    /** What it has applied stays applied. */
    public void delete(String id) {
        if (get(id).status() == ScenarioStatus.WAITING) {
            throw RefusedException.conflict("Some of its changes are still waiting. Delete it once they are answered.");
        }
        documents.delete(id);
    }

    private ScenarioReport change(
            String id, Set<String> leaveOut, IfMatch condition, Function<Standing, SavedScenario> next) {
        return Retry.onConflict(id, () -> {
            Stored<SavedScenario> current = require(id);
            condition.check(true, current.version());
            Checks checks = new Checks();
            leaveOut.forEach(project -> checks.that(
                    current.value().revisions().containsKey(project),
                    "leaveOut",
                    Words.quoted(project) + " is not in this scenario"));
            checks.done();
            return write(current.replaceWith(next.apply(standing(current))));
        });
    }

    private Optional<ScenarioReport> write(Write<SavedScenario> write) {
        return documents.write(write) ? Optional.of(standing(write.result()).report()) : Optional.empty();
    }

    private Map<String, Long> revisionsOf(Scenario scenario) {
        Portfolio all = new Portfolio(feed.ledger(), Filter.ALL, Settings.DEFAULT, LocalDate.now(clock));
        Map<String, Long> revisions = new TreeMap<>();
        scenario.swap(all, Follow.FORECAST).out().forEach(row -> revisions.put(row.id(), row.revision()));
        return revisions;
    }

    private Stored<SavedScenario> require(String id) {
        return documents.find(id).orElseThrow(() -> RefusedException.notFound("saved scenario", id));
    }

    private Standing standing(Stored<SavedScenario> stored) {
        return new Standing(stored, feed::find, LocalDate.now(clock));
    }
}
