package dev.cocomo.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and flags in Bash and Zsh.",
        footerHeading = "%nExamples:%n",
        footer = {"  cocomo completion bash", "", "Save the script, and source it from ~/.bashrc or ~/.zshrc."})
final class CompletionCommand implements Runnable {
    enum Shell {
        BASH,
        ZSH
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "bash|zsh", description = "One script serves both.")
    Shell shell = Shell.BASH;

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .print(AutoComplete.bash("cocomo", spec.root().commandLine()));
    }
}
