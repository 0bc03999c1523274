package dev.cocomo.standalone.backup;

import dev.cocomo.kit.backup.Backup;
import dev.cocomo.kit.backup.BackupFile;
import dev.cocomo.model.input.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Copies all data to one file, also while the server runs. It holds webhook secrets.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class BackupCommand implements Runnable {
    static final String INCONSISTENT = "warning: data kept changing while this backup was made, so what changed in that"
            + " time may be in it only in part";

    @Spec
    private CommandSpec spec;

    @Mixin
    private StoreOptions store;

    @Parameters(paramLabel = "FILE", description = "The file to write, such as cocomo.backup.gz.")
    private Path file;

    @Option(names = "--overwrite", description = "Replace FILE if it exists.")
    private boolean overwrite;

    @Override
    public void run() {
        if (Files.exists(file) && !(overwrite && Files.isRegularFile(file))) {
            throw new InvalidInputException(
                    "", file + " exists; choose another name, or replace a file with --overwrite");
        }
        BackupFile.Summary summary =
                store.onExisting((installation, folder) -> new Backup(installation, Clock.systemUTC()).writeTo(file));
        if (!summary.consistent()) {
            spec.commandLine().getErr().println(INCONSISTENT);
        }
        spec.commandLine().getOut().println("Backed up " + summary.documents() + " documents to " + file);
    }
}
