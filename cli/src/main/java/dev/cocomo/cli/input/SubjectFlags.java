package dev.cocomo.cli.input;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that works on one project: a file, a folder or only a size, and the flags over it. */
public final class SubjectFlags {
    private static final String SLOC = "--sloc";

    @Parameters(paramLabel = "FILE", arity = "0..1", description = ProjectInput.FILE)
    @Nullable
    String file;

    @Option(
            names = SLOC,
            paramLabel = "LINES",
            description = "New logical lines, in place of a file: 20000, 20k, or low/likely/high as 15k/20k/30k.")
    @Nullable
    String sloc;

    @Mixin
    ProjectFlags project = new ProjectFlags();

    @Mixin
    ProjectInput input = new ProjectInput();

    public Subject load() {
        if (file != null && sloc == null) {
            return project.apply(input.load(file));
        }
        if (file != null || sloc == null) {
            throw new InvalidInputException("", "give either a file or folder, or " + SLOC + " with a number of lines");
        }
        return project.apply(input.of(size(sloc)));
    }

    public boolean reads(Path path) throws IOException {
        return file != null
                && Files.exists(path)
                && Files.exists(Path.of(file))
                && Files.isSameFile(path, Path.of(file));
    }

    private static Size size(String text) {
        String[] parts = text.split("/", -1);
        return Flags.under(
                SLOC,
                () -> Size.ofSloc(
                        parts.length == 3
                                ? new Amount(lines(parts[0]), lines(parts[1]), lines(parts[2]))
                                : Amount.of(lines(text))));
    }

    /** So few lines with a fraction are thousands that lack their k. */
    private static double lines(String text) {
        double lines = Figures.large(SLOC, text);
        if (lines < 1000 && lines != Math.rint(lines)) {
            throw new InvalidInputException(
                    SLOC, Words.quoted(text) + " is not a whole number of lines; for thousands, write " + text + "k");
        }
        return lines;
    }
}
