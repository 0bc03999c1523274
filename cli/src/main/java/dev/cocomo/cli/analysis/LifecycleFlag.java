package dev.cocomo.cli.analysis;

import dev.cocomo.cli.input.Flags;
import dev.cocomo.cli.input.Subject;
import dev.cocomo.model.phase.Lifecycle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The life cycle to divide a project by. */
final class LifecycleFlag {
    @Option(
            names = "--lifecycle",
            paramLabel = "waterfall|mbase",
            description = "Default: the project's, or waterfall.")
    @Nullable
    String name;

    Lifecycle of(Subject subject) {
        String typed = name;
        return typed == null
                ? subject.timeline().lifecycle()
                : Flags.under("--lifecycle", () -> Lifecycle.parse(typed));
    }

    static String words(Lifecycle lifecycle) {
        return lifecycle == Lifecycle.MBASE ? "MBASE" : "waterfall";
    }
}
