package dev.cocomo.standalone.backup;

import dev.cocomo.kit.backup.BackupFile;
import dev.cocomo.kit.backup.Restore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Loads a backup into an empty installation whose services are stopped.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private StoreOptions store;

    @Parameters(paramLabel = "FILE", description = "A file that cocomo backup wrote.")
    private Path file;

    @Override
    public void run() {
        BackupFile.Summary summary = store.onStopped((installation, folder) -> {
            Restore restore = Restore.prepare(installation, file);
            // Topics that outlived their store could hold later revisions than the backup's, and those would win.
            if (folder.isPresent()) {
                delete(folder.get().topics());
            }
            return restore.run(Instant.now());
        });
        if (!summary.consistent()) {
            spec.commandLine().getErr().println(BackupCommand.INCONSISTENT);
        }
        spec.commandLine()
                .getOut()
                .println("Restored " + summary.documents() + " documents as of " + summary.takenAt());
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
