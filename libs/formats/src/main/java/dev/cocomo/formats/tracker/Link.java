package dev.cocomo.formats.tracker;

/** How an issue names its parent: by {@code id}, by {@code key} or by both. What is not given is empty. */
public record Link(String source, String id, String key, String title) {

    static Link to(String source, String id) {
        return new Link(source, id, "", "");
    }

    /** What people call the parent. */
    String name() {
        return key.isEmpty() ? id : key;
    }
}
