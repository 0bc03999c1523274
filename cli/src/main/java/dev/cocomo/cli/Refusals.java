package dev.cocomo.cli;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.formats.tracker.TooManyIssuesException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reports bad input. It is a class because a lambda of picocli's types keeps them out of the class-data archive. */
final class Refusals implements IParameterExceptionHandler, IExecutionExceptionHandler {
    /** The whole help would bury the one line that matters. */
    @Override
    public int handleParseException(ParameterException failure, String[] args) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("error: " + TextTable.printable(String.valueOf(failure.getMessage())));
        UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        if (args.length == 0) {
            command.usage(command.getErr());
        } else {
            command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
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
