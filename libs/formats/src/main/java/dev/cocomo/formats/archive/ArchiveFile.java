package dev.cocomo.formats.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.formats.json.Json;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.WhenOmitted;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An archive as a file: JSON that keeps every project whole, with its id and any exclusion. */
public record ArchiveFile(
        @WhenOmitted(ArchiveFile.FORMAT) String format,
        @WhenOmitted("1") int formatVersion,
        @Nullable String name,
        List<ArchivedProject> projects) {

    public static final String FORMAT = "cocomo-archive";
    public static final int FORMAT_VERSION = 1;

    public ArchiveFile {
        Checks checks = new Checks()
                .that(format.equals(FORMAT), "format", "must be " + FORMAT)
                .that(formatVersion == FORMAT_VERSION, "formatVersion", "this release reads version 1 only");
        if (name != null) {
            checks.name("name", name);
        }
        checks.done();
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < projects.size(); i++) {
            if (!ids.add(projects.get(i).id())) {
                checks.fail("projects[" + i + "].id", "another project has this id")
                        .done();
            }
        }
    }

    /** Writes one project a line, without holding them all, so that the file suits version control and any length. */
    public static void write(String name, Iterator<ArchivedProject> projects, OutputStream out) throws IOException {
        out.write(("{\"format\": \"" + FORMAT + "\", \"formatVersion\": " + FORMAT_VERSION + ", \"name\": "
                        + Json.text(name) + ", \"projects\": [\n")
                .getBytes(UTF_8));
        while (projects.hasNext()) {
            out.write(Json.write(projects.next()));
            out.write((projects.hasNext() ? ",\n" : "\n").getBytes(UTF_8));
        }
        out.write("]}\n".getBytes(UTF_8));
    }
}
