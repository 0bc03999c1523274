package dev.cocomo.system.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How the tests start Java. Most of their processes live for seconds, so a quick start is what counts. */
public final class Jvm {
    private Jvm() {}

    /** The program and the options in {@code cocomo.jvm-options}, which the parent POM explains. Add the rest. */
    public static List<String> command() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(System.getProperty("cocomo.jvm-options", "").split("\\s+")));
        command.removeIf(String::isEmpty);
        return command;
    }
}
