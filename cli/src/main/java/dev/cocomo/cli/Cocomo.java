package dev.cocomo.cli;

import dev.cocomo.cli.analysis.CompareCommand;
import dev.cocomo.cli.analysis.ExplainCommand;
import dev.cocomo.cli.analysis.ExportCommand;
import dev.cocomo.cli.analysis.PhasesCommand;
import dev.cocomo.cli.analysis.PlanCommand;
import dev.cocomo.cli.analysis.SimulateCommand;
import dev.cocomo.cli.analysis.StaffingCommand;
import dev.cocomo.cli.calibrate.CalibrateCommand;
import dev.cocomo.cli.count.CountCommand;
import dev.cocomo.cli.estimate.EstimateCommand;
import dev.cocomo.cli.forecast.BacktestCommand;
import dev.cocomo.cli.forecast.ForecastCommand;
import dev.cocomo.cli.maintain.MaintainCommand;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cocomo} command, with the subcommands that need no server. The standalone application adds its own. */
@Command(
        name = "cocomo",
        description = "Software cost estimation with COCOMO II.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        version = "cocomo 0.1.0")
public final class Cocomo {
    private static final List<Class<?>> COMMANDS = List.of(
            EstimateCommand.class,
            ExplainCommand.class,
            PhasesCommand.class,
            StaffingCommand.class,
            SimulateCommand.class,
            PlanCommand.class,
            CompareCommand.class,
            ExportCommand.class,
            CountCommand.class,
            ForecastCommand.class,
            BacktestCommand.class,
            CalibrateCommand.class,
            MaintainCommand.class);

    private Cocomo() {}

    public static void main(String[] args) {
        System.exit(run(System.out, System.err, args));
    }

    public static int run(OutputStream out, OutputStream err, String... args) {
        return run(List.of(), out, err, args);
    }

    /** Subcommands write through {@code spec.commandLine().getOut()} and {@code getErr()}. */
    public static int run(List<Class<?>> more, OutputStream out, OutputStream err, String... args) {
        String named = args.length == 0 ? "" : args[0];
        HeadStart headStart = HeadStart.of(named);
        CommandLine command = commandLine(more, named)
                .setOut(utf8(out))
                .setErr(utf8(err))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(34)
                .setParameterExceptionHandler(new Refusals())
                .setExecutionExceptionHandler(new Refusals());
        headStart.await();
        int exitCode = command.execute(args);
        command.getOut().flush();
        command.getErr().flush();
        return exitCode;
    }

    /** Has only the subcommand that is named, since reading the others' flags takes time; otherwise has them all. */
    public static CommandLine commandLine(List<Class<?>> more, String named) {
        List<Class<?>> all = new ArrayList<>(COMMANDS);
        all.addAll(more);
        CommandLine command = new CommandLine(new Cocomo());
        for (Class<?> subcommand : all) {
            if (subcommand.getAnnotation(Command.class).name().equals(named)) {
                return command.addSubcommand(subcommand);
            }
        }
        for (Class<?> subcommand : all) {
            command.addSubcommand(subcommand);
        }
        command.addSubcommand(CompletionCommand.class);
        command.getCommandSpec()
                .usageMessage()
                .footer(
                        more.isEmpty()
                                ? "%nTo run a server and keep its data, except from the small archive: serve, backup, restore, republish"
                                : "",
                        "For a command's flags and examples: cocomo COMMAND --help");
        return command;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
