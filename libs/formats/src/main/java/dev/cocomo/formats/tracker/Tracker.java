package dev.cocomo.formats.tracker;

/** The trackers whose own webhooks and exports are understood. */
public enum Tracker {
    JIRA,
    GITHUB,
    GITLAB,
    AZURE_DEVOPS;

    public Dialect dialect() {
        return switch (this) {
            case JIRA -> new Jira();
            case GITHUB -> new GitHub();
            case GITLAB -> new GitLab();
            case AZURE_DEVOPS -> new AzureDevOps();
        };
    }

    public String title() {
        return switch (this) {
            case JIRA -> "Jira";
            case GITHUB -> "GitHub";
            case GITLAB -> "GitLab";
            case AZURE_DEVOPS -> "Azure DevOps";
        };
    }
}
