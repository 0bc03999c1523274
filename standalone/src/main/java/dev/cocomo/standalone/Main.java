package dev.cocomo.standalone;

import dev.cocomo.cli.Cocomo;
import dev.cocomo.standalone.backup.BackupCommand;
import dev.cocomo.standalone.backup.RepublishCommand;
import dev.cocomo.standalone.backup.RestoreCommand;
import dev.cocomo.standalone.serve.ServeCommand;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.OutputStream;
import java.util.List;

/** The {@code cocomo} command with the subcommands of a server added. Only {@code serve} starts Quarkus. */
@QuarkusMain
public final class Main {
    /** The launcher names these too, to choose this application over the small one. */
    public static final List<Class<?>> COMMANDS =
            List.of(ServeCommand.class, BackupCommand.class, RestoreCommand.class, RepublishCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(System.out, System.err, args));
    }

    public static int run(OutputStream out, OutputStream err, String... args) {
        return Cocomo.run(COMMANDS, out, err, args);
    }
}
