package dev.cocomo.formats.tracker;

/** What a column of an export, or a field of its JSON, stands for. */
public enum Role {
    ID,
    /** The name that people know an issue by, such as AB-12. */
    KEY,
    TITLE,
    /** The tracker's project, repository or team. */
    SOURCE,
    /** The web address, which names its source and number. */
    URL,
    TYPE,
    STATE,
    /** The group of states that the state belongs to: to do, in progress or done. */
    CATEGORY,
    /** Why an issue was closed. */
    RESOLUTION,
    POINTS,
    HOURS,
    /** Time spent in seconds, as Jira and GitLab give it. */
    SECONDS,
    CREATED,
    RESOLVED,
    UPDATED,
    PARENT,
    LABELS,
    VERSION
}
