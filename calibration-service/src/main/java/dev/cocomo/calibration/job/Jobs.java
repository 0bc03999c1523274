package dev.cocomo.calibration.job;

import dev.cocomo.calibration.archive.Archive;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.calibration.archive.Recalibration;
import dev.cocomo.events.Change;
import dev.cocomo.formats.archive.Digests;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.Lease;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.limit.Footprint;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.calibration.CalibrationOptions;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Submits, finds and cancels calibration jobs. */
@Singleton
public final class Jobs {

    private static final int MOST_WAITING = 100;
    private static final int LONGEST_KEY = 255;
    /** A job holds its archive whole, and one that ran out of memory would end the process at each attempt. */
    private static final int HEAP_BYTES_A_PROJECT = 6 * 1024;

    /** The job that an idempotency key stands for, and a digest of the request that came with it. */
    record Ticket(String job, String request) {}

    /** Marks a job that still needs a runner's attention, so that runners need not read every job there has been. */
    record Waiting(Instant since) {}

    private final Documents<Job> jobs;
    private final Documents<Ticket> tickets;
    private final Documents<Waiting> queue;
    private final Archives archives;
    private final KnownModels models;
    private final Clock clock;
    private volatile Runnable onSubmit = () -> {};

    Jobs(Store store, Archives archives, KnownModels models, Clock clock) {
        this.jobs = store.open(Service.CALIBRATION, "jobs", Job.class);
        this.tickets = store.open(Service.CALIBRATION, "idempotency-keys", Ticket.class);
        this.queue = store.open(Service.CALIBRATION, "job-queue", Waiting.class);
        this.archives = archives;
        this.models = models;
        this.clock = clock;
    }

    /** @param key with the same key, a repeat of the request gets the job of the first, whatever has changed since */
    public Job submit(String archive, CalibrationRequest request, @Nullable String key, Change change) {
        Ids.check("id", archive);
        return submit(
                archive,
                key,
                Digests.of(Json.write(request)),
                () -> input(archives.get(archive), request.options(), models.resolve(request.model()), null, change));
    }

    /** The run of a standing order. Replicas that see it fall due together make the same key, and so one job. */
    public Job submitDue(Archive archive, Recalibration standing, Change change) {
        var auto = standing.policy().autoAccept();
        return submit(
                archive.id(), "recalibration after " + standing.lastAt() + " " + standing.addedCountThen(), "", () -> {
                    Model base = auto == null ? models.resolve(ModelChoice.DEFAULT) : models.orDefault(auto.model());
                    return input(archive, standing.policy().options(), base, auto, change);
                });
    }

    private static JobInput input(
            Archive archive,
            CalibrationOptions options,
            Model base,
            Recalibration.@Nullable AutoAccept auto,
            Change change) {
        int usable = archive.projectCount() - archive.excludedCount();
        if (usable < 2) {
            throw RefusedException.conflict(
                    "A calibration needs at least 2 projects, and '" + archive.id() + "' has " + usable);
        }
        long most = Footprint.heapShare() / HEAP_BYTES_A_PROJECT;
        if (archive.projectCount() > most) {
            throw RefusedException.conflict("With this server's memory a calibration may have " + most
                    + " projects at most, and '" + archive.id() + "' has " + archive.projectCount());
        }
        return new JobInput(
                archive.id(),
                archive.name(),
                archive.revision(),
                archive.chunks(),
                options,
                base.modelId(),
                auto,
                change);
    }

    /** Writes the ticket, the queue's mark and the job in that order, so that a retry completes what a crash cut off. */
    private Job submit(String archive, @Nullable String key, String request, Supplier<JobInput> fixInput) {
        String ticketId = key == null ? null : archive + "/" + checkedDigest(key);
        Optional<Job> earlier = Optional.ofNullable(ticketId)
                .flatMap(tickets::value)
                .flatMap(ticket -> jobs.value(jobOf(ticket, request)));
        if (earlier.isPresent()) {
            return earlier.get();
        }
        JobInput input = fixInput.get();
        if (queue.count() >= MOST_WAITING) {
            throw new RefusedException(
                    RefusedException.Reason.BUSY, MOST_WAITING + " calibrations are waiting already");
        }
        Ticket fresh = new Ticket(newId(archive), request);
        String id = jobOf(
                ticketId == null
                        ? fresh
                        : tickets.update(ticketId, old -> old.orElse(fresh)).value(),
                request);
        queue.update(id, old -> new Waiting(clock.instant()));
        Job job = jobs.update(id, old -> old.orElseGet(() -> Job.queued(id, input)))
                .value();
        onSubmit.run();
        return job;
    }

    private static String checkedDigest(String key) {
        new Checks()
                .that(
                        !key.isBlank() && key.length() <= LONGEST_KEY,
                        "Idempotency-Key",
                        "must be 1 to 255 characters long")
                .done();
        return Digests.of(key.getBytes(StandardCharsets.UTF_8));
    }

    private static String jobOf(Ticket ticket, String request) {
        if (!ticket.request().equals(request)) {
            throw RefusedException.conflict("This Idempotency-Key has been used for a different request");
        }
        return ticket.job();
    }

    /** An archive's jobs sort together and in time order, so that one range of ids lists them. */
    private String newId(String archive) {
        return String.format(
                Locale.ROOT,
                "%s%011x%05x",
                prefix(archive),
                clock.millis(),
                ThreadLocalRandom.current().nextInt(1 << 20));
    }

    private static String prefix(String archive) {
        return Digests.of(archive.getBytes(StandardCharsets.UTF_8)).substring(0, 6) + "-";
    }

    public Optional<Job> find(String id) {
        return jobs.value(id);
    }

    public Job get(String id) {
        return find(id).orElseThrow(() -> RefusedException.notFound("calibration", id));
    }

    /** Newest first. */
    public Stream<Job> ofArchive(String archive, @Nullable String after) {
        return jobs.scanBackwards(prefix(archive), after)
                .map(Stored::value)
                .filter(job -> job.input().archive().equals(archive));
    }

    Stream<Job> all() {
        return jobs.scan("").map(Stored::value);
    }

    /** Its runner, on whichever replica, notices within a second and stops. */
    public Job cancel(String id) {
        Job job =
                change(id, old -> old.status().isOver() ? old : old.ended(JobStatus.CANCELLED, null, clock.instant()));
        if (job.status() != JobStatus.CANCELLED) {
            throw RefusedException.conflict("The calibration has already " + Words.of(job.status()));
        }
        dequeue(id);
        return job;
    }

    public Job change(String id, UnaryOperator<Job> change) {
        return jobs.update(id, old -> change.apply(old.orElseThrow(() -> RefusedException.notFound("calibration", id))))
                .value();
    }

    /** Takes the job if nobody is running it. Of several replicas that try at once, one succeeds. */
    Optional<Job> claim(String id, Lease lease) {
        return jobs.find(id)
                .filter(stored -> stored.value().isUnattended(lease))
                .map(stored -> stored.replaceWith(stored.value().started(lease.nextEnd())))
                .filter(jobs::write)
                .map(Write::value);
    }

    /** Oldest first. */
    List<Stored<Waiting>> waiting() {
        return queue.scan("")
                .sorted(Comparator.comparing(stored -> stored.value().since()))
                .toList();
    }

    void dequeue(String id) {
        queue.delete(id);
    }

    void onSubmit(Runnable listener) {
        onSubmit = listener;
    }
}
