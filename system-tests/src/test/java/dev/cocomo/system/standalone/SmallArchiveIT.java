package dev.cocomo.system.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.fixtures.Prerequisites;
import dev.cocomo.fixtures.Samples;
import dev.cocomo.system.harness.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive of the commands that need no server, and the launcher's class-data archive. */
class SmallArchiveIT {
    private static final String NAME = "cocomo-cli-" + System.getProperty("cocomo.version");

    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = Samples.inRepository("cli/target/" + NAME + ".tar.gz");
        Prerequisites.require(Files.exists(archive), "there is no archive; run mvn verify without -DstandaloneOnly");

        Command.run(new ProcessBuilder("tar", "-xzf", archive.toString(), "-C", scratch.toString()))
                .result();
        home = scratch.resolve(NAME);
    }

    @Test
    void hasNoServer() {
        assertThat(home.resolve("cli/lib").toFile().list())
                .isNotEmpty()
                .noneMatch(jar -> jar.matches(".*(quarkus|kafka|mongo).*"));
        assertThat(cocomo(scratch, "", "serve").errors()).contains("serve is not in this archive");
    }

    @Test
    void twoFirstRunsLeaveOneArchiveWhoseDamageIsHarmless() throws IOException {
        Path cache = scratch.resolve("a cache with spaces");
        var other = CompletableFuture.runAsync(() -> estimates(cache));
        estimates(cache);
        other.join();

        String[] kept = cache.resolve("cocomo").toFile().list();
        assertThat(kept).hasSize(1);
        assertThat(cocomo(cache, "-Xlog:class+load:stderr", "--version").errors())
                .contains(
                        "dev.cocomo.cli.Cocomo source: shared objects file",
                        "picocli.CommandLine source: shared objects file");

        Path archive = cache.resolve("cocomo").resolve(kept[0]);
        Files.delete(archive);
        Files.writeString(archive, "not an archive");
        estimates(cache);
    }

    @Test
    void worksWhereNothingCanBeKept() throws IOException {
        estimates(Files.createFile(scratch.resolve("not a folder")));
    }

    /** 10,000 Nominal lines take 2.94 x 10^1.0997 person-months. */
    private static void estimates(Path cache) {
        Command run = cocomo(cache, "", "estimate", "--sloc", "10k");

        assertThat(run.result()).startsWith("Project\n").contains("37.0 person-months");
        assertThat(run.errors()).isEmpty();
    }

    private static Command cocomo(Path cache, String javaOptions, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(home.resolve("cocomo").toString());
        builder.command().addAll(List.of(arguments));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().put("COCOMO_CACHE", cache.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", javaOptions);
        return Command.run(builder);
    }
}
