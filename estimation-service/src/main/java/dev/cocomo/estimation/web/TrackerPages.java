package dev.cocomo.estimation.web;

import dev.cocomo.estimation.tracking.ConnectionView;
import dev.cocomo.estimation.tracking.Connections;
import dev.cocomo.estimation.tracking.Deliveries;
import dev.cocomo.estimation.tracking.Delivery;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.inbox.DeadLetter;
import dev.cocomo.kit.inbox.DeadLetters;
import dev.cocomo.kit.inbox.Inboxes;
import dev.cocomo.kit.store.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/trackers")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class TrackerPages {
    private static final int ROWS = 25;

    private final Connections connections;
    private final ConnectionReports reports;
    private final Deliveries deliveries;
    private final Inboxes inboxes;

    @CheckedTemplate(basePath = "trackers")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance index(Page<ConnectionView> connections, ConnectionForm form, SetAside setAside);

        static native TemplateInstance setAside(SetAside setAside);

        static native TemplateInstance connection(
                ConnectionReport report, String address, String id, List<Delivery> deliveries);

        static native TemplateInstance deliveries(String id, List<Delivery> deliveries);

        /** Only ever included; declaring it has its expressions checked. */
        static native TemplateInstance form(ConnectionForm form);
    }

    /** {@code replay} is the one that was just tried. */
    public record SetAside(long count, Page<DeadLetter> page, DeadLetters.@Nullable Replay replay) {
        private static final int SHOWN = 2_000;

        public String content(DeadLetter letter) {
            String text = String.valueOf(letter.value());
            return text.length() <= SHOWN ? text : text.substring(0, SHOWN) + "...";
        }
    }

    TrackerPages(Connections connections, ConnectionReports reports, Deliveries deliveries, Inboxes inboxes) {
        this.connections = connections;
        this.reports = reports;
        this.deliveries = deliveries;
        this.inboxes = inboxes;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public TemplateInstance trackers(@RestQuery @Nullable String after, @RestQuery @Nullable String older) {
        return Templates.index(connections.list(after, ROWS), ConnectionForm.EMPTY, setAside(older, null));
    }

    @POST
    @Path("/set-aside/{id}/replay")
    @RolesAllowed(Roles.ADMIN)
    public TemplateInstance replay(String id) {
        return Templates.setAside(setAside(null, letters().replay(id)));
    }

    @GET
    @Path("/connections/{id}")
    @RolesAllowed(Roles.VIEWER)
    public TemplateInstance connection(String id, UriInfo uri) {
        ConnectionReport report = reports.of(id);
        String address =
                uri.getBaseUri().resolve(report.connection().webhookPath()).toString();
        return Templates.connection(report, address, id, deliveries.recent(id).items());
    }

    @GET
    @Path("/connections/{id}/deliveries")
    @RolesAllowed(Roles.VIEWER)
    public TemplateInstance deliveries(String id) {
        return Templates.deliveries(id, deliveries.recent(id).items());
    }

    @POST
    @Path("/connections")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @RolesAllowed(Roles.ADMIN)
    public Response create(MultivaluedMap<String, String> fields) {
        ConnectionForm form = form(fields);
        return showing(connections.create(form.text("id"), form.settings()));
    }

    @POST
    @Path("/connections/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @RolesAllowed(Roles.ADMIN)
    public Response change(String id, MultivaluedMap<String, String> fields) {
        return showing(connections.put(id, form(fields).settings()));
    }

    private static ConnectionForm form(MultivaluedMap<String, String> fields) {
        Map<String, String> texts = new HashMap<>();
        fields.forEach((name, values) -> texts.put(name, String.join("\n", values)));
        return new ConnectionForm(texts);
    }

    private static Response showing(ConnectionView connection) {
        return Response.noContent()
                .header("HX-Redirect", "/trackers/connections/" + connection.id())
                .build();
    }

    private SetAside setAside(@Nullable String older, DeadLetters.@Nullable Replay replay) {
        return new SetAside(letters().count(), letters().list(older, ROWS), replay);
    }

    private DeadLetters letters() {
        return inboxes.deadLetters(Service.ESTIMATION.label());
    }
}
