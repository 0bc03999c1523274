package dev.cocomo.calibration.archive;

import dev.cocomo.calibration.archive.Archive.Chunk;
import dev.cocomo.formats.archive.ArchiveFile;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;

/** Answers with files. Their names are made of ids, which are safe in a header. */
@Singleton
public final class Downloads {

    private final Shelf shelf;

    Downloads(Shelf shelf) {
        this.shelf = shelf;
    }

    public RestResponse<StreamingOutput> archive(String id, String name, List<Chunk> chunks) {
        StreamingOutput file =
                out -> ArchiveFile.write(name, shelf.projects(chunks).iterator(), out);
        return attachment(id + ".archive.json", file);
    }

    public static <T> RestResponse<T> attachment(String fileName, T content) {
        return RestResponse.ResponseBuilder.ok(content, MediaType.APPLICATION_JSON_TYPE)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
                .build();
    }
}
