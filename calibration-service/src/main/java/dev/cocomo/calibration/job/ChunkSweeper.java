package dev.cocomo.calibration.job;

import dev.cocomo.calibration.archive.Archive;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.calibration.archive.Shelf;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Discards the chunks that neither an archive nor a job names. A chunk goes only when two sweeps in a row have found
 * it so, which leaves time for an import that is still writing and for a download that is still reading.
 */
@Singleton
final class ChunkSweeper {

    private final Shelf shelf;
    private final Archives archives;
    private final Jobs jobs;
    private Set<String> unnamedBefore = Set.of();

    ChunkSweeper(Shelf shelf, Archives archives, Jobs jobs) {
        this.shelf = shelf;
        this.archives = archives;
        this.jobs = jobs;
    }

    @Scheduled(every = "30m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    synchronized void sweep() {
        Set<String> unnamed = shelf.keys().collect(Collectors.toCollection(HashSet::new));
        Stream.concat(
                        archives.list(null).map(Archive::chunks),
                        jobs.all().map(job -> job.input().chunks()))
                .flatMap(List::stream)
                .forEach(chunk -> unnamed.remove(chunk.key()));
        unnamed.stream().filter(unnamedBefore::contains).forEach(shelf::discard);
        unnamedBefore = unnamed;
    }
}
