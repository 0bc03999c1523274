package dev.cocomo.kit;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Semaphore;

/** Routes for the tests of what happens before and around a route. */
@Path("/api/v1")
public class NoteResource {
    /** A test takes this to keep imports from ending. */
    final Semaphore inProgress = new Semaphore(1);

    private final Notes notes;

    NoteResource(Notes notes) {
        this.notes = notes;
    }

    @PUT
    @Path("/notes/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    public void put(String id, byte[] text) {
        notes.documents.update(id, old -> new Notes.Note(text.length + " bytes"));
    }

    @POST
    @Path("/note-imports")
    @Limit(RouteKind.FILE)
    @RolesAllowed(Roles.ESTIMATOR)
    public void upload(InputStream file) throws IOException {
        file.readAllBytes();
        inProgress.acquireUninterruptibly();
        inProgress.release();
    }
}
