package dev.cocomo.events;

/** The Kafka topics. A compacted one keeps the newest record of every key for ever. */
public enum Topic {
    PROJECT_CHANGES("cocomo.project-changes", false),
    PROJECTS("cocomo.projects", true),
    MODELS("cocomo.models", true),
    CALIBRATIONS("cocomo.calibrations", true),
    MAINTENANCE("cocomo.maintenance", true),
    AUDIT("cocomo.audit", true);

    private final String kafkaName;
    private final boolean compacted;

    Topic(String kafkaName, boolean compacted) {
        this.kafkaName = kafkaName;
        this.compacted = compacted;
    }

    public String kafkaName() {
        return kafkaName;
    }

    public boolean compacted() {
        return compacted;
    }

    public static String deadLetterName(String topic) {
        return topic + ".dead-letter";
    }
}
