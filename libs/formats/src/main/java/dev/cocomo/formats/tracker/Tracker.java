package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The trackers whose exports are understood. */
public enum Tracker {
    JIRA,
    GITHUB,
    GITLAB,
    AZURE_DEVOPS,
    LINEAR,
    /** No tracker's own export, but a table of id, created and resolved. */
    TABLE;

    Dialect dialect() {
        return switch (this) {
            case JIRA -> new Jira();
            case GITHUB -> new GitHub();
            case GITLAB -> new GitLab();
            case AZURE_DEVOPS -> new AzureDevOps();
            case LINEAR -> new Linear();
            case TABLE -> new PlainTable();
        };
    }

    public String title() {
        return switch (this) {
            case JIRA -> "Jira";
            case GITHUB -> "GitHub";
            case GITLAB -> "GitLab";
            case AZURE_DEVOPS -> "Azure DevOps";
            case LINEAR -> "Linear";
            case TABLE -> "Plain table";
        };
    }

    public boolean hasWebhooks() {
        return this != LINEAR && this != TABLE;
    }

    /**
     * What a webhook reports. Nothing for a ping or an event of another kind.
     *
     * @param now stands in for the time of a change that has none of its own
     */
    public List<Notice> notices(
            JsonNode payload, Function<String, @Nullable String> headers, Mapping mapping, Instant now) {
        return dialect().notices(payload, headers, mapping.fields(), now);
    }
}
