package org.freeboard.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code check} command. */
@Command(
        name = "check",
        description = "Check a study or river without computing.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard check study.yaml"})
final class CheckCommand implements Callable<Integer> {

    @Override
    public Integer call() {
        return ExitCode.NO_ANSWER;
    }
}
