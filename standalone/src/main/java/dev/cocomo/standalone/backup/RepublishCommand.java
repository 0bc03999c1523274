package dev.cocomo.standalone.backup;

import java.time.Instant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "republish",
        description = "Has the services send all their state to Kafka again, now or when they start.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class RepublishCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private StoreOptions store;

    @Override
    public void run() {
        long marked = store.onExisting((installation, folder) -> installation.republish(Instant.now()));
        spec.commandLine().getOut().println("Marked " + marked + " documents to be sent again");
    }
}
