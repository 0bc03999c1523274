package dev.cocomo.estimation.web;

import dev.cocomo.estimation.tracking.ConnectionView;
import dev.cocomo.estimation.tracking.Resyncs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a connection's page shows.
 *
 * @param gaps why points that arrive would not move an estimate
 */
public record ConnectionReport(ConnectionView connection, List<String> gaps, Resyncs.@Nullable Latest resync) {
    public ConnectionForm form() {
        return ConnectionForm.of(connection);
    }

    public String setUp() {
        return switch (connection.tracker()) {
            case JIRA ->
                "Under System, WebHooks, add this address for created, updated and deleted issues, with the same secret.";
            case GITHUB ->
                "Under Settings, Webhooks, add this address for the events Issues and Sub-issues, with the same secret.";
            case GITLAB ->
                "Under Settings, Webhooks, add this address for issue and confidential issue events, with the secret as its token.";
            case AZURE_DEVOPS ->
                "Under Project settings, Service hooks, add a Web Hook to this address for each of work item created, "
                        + "updated, deleted and restored, with all resource details and the secret as the Basic password.";
            case LINEAR, TABLE -> "This kind has no webhook. Resync it whenever the backlog has changed.";
        };
    }
}
