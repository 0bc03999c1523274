package dev.cocomo.cli.input;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.source.folder.Census;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;

/** One line that is rewritten while files are counted, and wiped at the end. */
final class ProgressLine implements Census.Progress, AutoCloseable {
    private static final long PAUSE = Duration.ofMillis(100).toNanos();

    private final PrintStream terminal;
    private long shownAt = System.nanoTime();
    private int width;

    private ProgressLine(PrintStream terminal) {
        this.terminal = terminal;
    }

    /** Says nothing unless that is a terminal. */
    static ProgressLine onStandardError() {
        return new ProgressLine(isTerminal() ? System.err : new PrintStream(OutputStream.nullOutputStream()));
    }

    /** Java knows only whether input and output are a terminal, but Linux says where standard error leads. */
    @SuppressWarnings("SystemConsoleNull") // The version is checked.
    private static boolean isTerminal() {
        try {
            return Path.of("/proc/self/fd/2").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return !System.getProperty("os.name").equals("Linux")
                    && Runtime.version().feature() < 22
                    && System.console() != null;
        }
    }

    @Override
    public synchronized void read(int done, int files) {
        if (System.nanoTime() - shownAt > PAUSE) {
            shownAt = System.nanoTime();
            show("Counting: " + TextTable.figure(done, 0) + " of " + TextTable.figure(files, 0) + " files");
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String text) {
        width = Math.max(width, text.length());
        terminal.print(text + " ".repeat(width - text.length()) + "\r");
        terminal.flush();
    }
}
