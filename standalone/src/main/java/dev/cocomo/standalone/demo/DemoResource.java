package dev.cocomo.standalone.demo;

import dev.cocomo.kit.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/demo")
@Tag(name = "Demo", description = "An invented organisation, in the standalone application only")
public class DemoResource {
    private final Demo demo;

    DemoResource(Demo demo) {
        this.demo = demo;
    }

    @POST
    @RolesAllowed(Roles.ADMIN)
    @Operation(
            summary = "Load an invented organisation into an empty installation",
            description = "Answers when it is all there. Asking again changes nothing.")
    public Demo.Outcome loadDemo() {
        return demo.load();
    }
}
