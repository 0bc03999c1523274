package dev.cocomo.system.cluster;

import dev.cocomo.fixtures.Prerequisites;
import dev.cocomo.fixtures.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The four services, as they are packaged. */
public enum Service {
    ESTIMATION,
    CALIBRATION,
    MAINTENANCE,
    PORTFOLIO;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name of its Maven module, its image and its Kubernetes objects. */
    public String module() {
        return label() + "-service";
    }

    /** The folder that goes into its image. */
    public Path application() {
        Path folder = Samples.inRepository(module() + "/target/quarkus-app");
        Prerequisites.require(
                Files.exists(folder.resolve("quarkus-run.jar")),
                module() + " is not packaged; run mvn verify without -DstandaloneOnly");
        return folder;
    }
}
