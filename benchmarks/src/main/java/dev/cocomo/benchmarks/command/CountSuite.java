package dev.cocomo.benchmarks.command;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** {@code ./cocomo count} beside cloc on the sources of a JDK's two largest modules. */
public final class CountSuite implements Suite {
    @Override
    public List<Result> run(boolean quick) throws Exception {
        Path zip = Path.of(Objects.requireNonNullElse(
                System.getenv("COCOMO_SRC_ZIP"), System.getProperty("java.home") + "/lib/src.zip"));
        if (!Files.isReadable(zip) || !hasCloc()) {
            System.err.println("Skipped: this needs cloc, and a JDK's src.zip at " + zip + " or in COCOMO_SRC_ZIP");
            return List.of();
        }
        Path folder = Files.createTempDirectory("sources");
        try {
            int files = unpack(zip, "java.base", folder) + unpack(zip, "java.desktop", folder);
            List<Double> ours = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            List<Double> mebibytes = new ArrayList<>();
            for (int turn = 0; turn < (quick ? 1 : 3); turn++) {
                for (int i = 0; i < 3; i++) {
                    ours.add(Timing.seconds(
                            () -> mebibytes.add(Launch.peakMebibytes("./cocomo", "count", folder.toString()))));
                }
                theirs.add(Timing.seconds(() -> Launch.peakMebibytes("cloc", "--quiet", folder.toString())));
            }
            double seconds = Timing.percentile(ours, 50);
            return List.of(
                    Result.stated("`./cocomo count`, `java.base` and `java.desktop`", seconds, "s"),
                    Result.ratioAtLeast(
                            "The same against cloc",
                            files / seconds,
                            files / Timing.percentile(theirs, 50),
                            "files/s",
                            8),
                    Result.under("Its peak memory", Timing.percentile(mebibytes, 100), "MiB", 512));
        } finally {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private static boolean hasCloc() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "cloc")));
    }

    private static int unpack(Path zip, String module, Path folder) throws IOException {
        try (FileSystem packed = FileSystems.newFileSystem(zip);
                Stream<Path> paths = Files.walk(packed.getPath(module))) {
            List<Path> files = paths.filter(Files::isRegularFile).toList();
            for (Path file : files) {
                Path copy = folder.resolve(file.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
            return files.size();
        }
    }
}
