package dev.cocomo.estimation.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.estimation.project.Projects;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OverlappingReplayTest extends TrackedProjectTest {
    /** Runs something once, just after a project's next revision is stored and before the edit returns. */
    @Singleton
    static class Interruptions {
        final Map<String, Runnable> byProject = new ConcurrentHashMap<>();

        void revised(@Observes Projects.Revised revised) {
            Optional.ofNullable(byProject.remove(revised.after().id())).ifPresent(Runnable::run);
        }
    }

    @Inject
    Interruptions interruptions;

    @Inject
    Projects projects;

    @Test
    void anOlderEditThatIsReplayedWhileANewerIsBeingAppliedDoesNotWin() throws Exception {
        send(event("module.put", 1, "{'name': 'A', 'size': {'newSloc': 1000}}"));
        eventually(() -> assertThat(setAside()).hasSize(1));
        String replay = "/dead-letters/estimation/" + setAside().get(0).get("id") + "/replay";
        create();
        CompletableFuture<Void> stored = new CompletableFuture<>();
        CompletableFuture<Void> replayed = new CompletableFuture<>();
        interruptions.byProject.put(id, () -> {
            stored.complete(null);
            replayed.join();
        });

        try {
            send(event("module.put", 2, "{'name': 'A', 'size': {'newSloc': 2000}}"));
            stored.get(30, TimeUnit.SECONDS);
            api().post(replay).then().statusCode(200);
        } finally {
            replayed.complete(null);
        }

        awaitSloc(2000);
    }

    @Test
    void anEventThatChangesNothingMakesNoRevisionButStillHidesOlderOnes() {
        create();
        send(event("module.put", 1, "{'name': 'A', 'size': {'newSloc': 2000}}"));
        awaitSloc(2000);
        long revision = projects.get(id).revision();

        send(event("module.put", 3, "{'name': 'A', 'size': {'newSloc': 2000}}"));
        eventually(() -> assertThat(projects.findAll(List.of(id)).get(id).memo().version())
                .isEqualTo(2));
        assertThat(projects.get(id).revision()).isEqualTo(revision);

        send(
                event("module.put", 2, "{'name': 'A', 'size': {'newSloc': 1000}}"),
                event("module.put", 4, "{'name': 'C', 'size': {'newSloc': 7}}"));
        awaitSloc(2007);
    }
}
