package dev.cocomo.standalone;

import dev.cocomo.formats.tracker.TooManyIssuesException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.standalone.backup.BackupCommand;
import dev.cocomo.standalone.backup.RepublishCommand;
import dev.cocomo.standalone.backup.RestoreCommand;
import dev.cocomo.standalone.calibrate.CalibrateCommand;
import dev.cocomo.standalone.estimate.EstimateCommand;
import dev.cocomo.standalone.forecast.BacktestCommand;
import dev.cocomo.standalone.forecast.ForecastCommand;
import dev.cocomo.standalone.maintain.MaintainCommand;
import dev.cocomo.standalone.serve.ServeCommand;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code cocomo} command. Only {@code serve} starts Quarkus, so the other subcommands answer at once. */
@QuarkusMain
@Command(
        name = "cocomo",
        description = "Software cost estimation with COCOMO II.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        version = "cocomo 0.1.0",
        subcommands = {
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RepublishCommand.class,
            EstimateCommand.class,
            ForecastCommand.class,
            BacktestCommand.class,
            CalibrateCommand.class,
            MaintainCommand.class,
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(System.out, System.err, args));
    }

    /** Subcommands write through {@code spec.commandLine().getOut()} and {@code getErr()}. */
    public static int run(OutputStream out, OutputStream err, String... args) {
        CommandLine command = new CommandLine(new Main())
                .setOut(utf8(out))
                .setErr(utf8(err))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(Main::report);
        int exitCode = command.execute(args);
        command.getOut().flush();
        command.getErr().flush();
        return exitCode;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    private static int report(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (failure instanceof TooManyIssuesException) {
            command.getErr().println("error: " + failure.getMessage());
            return ExitCode.USAGE;
        }
        if (!(failure instanceof InvalidInputException invalid)) {
            throw failure;
        }
        for (Problem problem : invalid.problems()) {
            command.getErr().println("error: " + problem);
        }
        return ExitCode.USAGE;
    }
}
