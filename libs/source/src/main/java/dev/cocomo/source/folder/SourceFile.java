package dev.cocomo.source.folder;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file on disk or in a commit.
 *
 * @param path from the folder that is counted, with forward slashes
 */
public record SourceFile(String path, Opener opener) {
    /** Opens the file's bytes. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
