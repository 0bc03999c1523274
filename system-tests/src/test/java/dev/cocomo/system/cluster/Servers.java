package dev.cocomo.system.cluster;

import java.util.List;

/** The processes that make up the broker, or the store. */
public interface Servers {
    Servers NONE = List::of;

    List<Node> nodes();

    static Servers one(Node node) {
        return () -> List.of(node);
    }

    /** Whether another takes the place of one that is lost. */
    default boolean failOver() {
        return nodes().size() > 1;
    }

    /** The kinds of leader. A single server is its own. */
    default List<String> roles() {
        return nodes().stream().map(Node::name).toList();
    }

    /** Waits until one has the role. */
    default Node holderOf(String role) {
        return nodes().get(0);
    }

    /** What an operator does once, after the first start. */
    default void setUp() {}

    /** Waits until every one has caught up, so that any may be lost. */
    default void awaitWhole() {}
}
