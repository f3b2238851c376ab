package org.freeboard.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The {@code init} command. */
@Command(
        name = "init",
        description = "Write a commented starter study or river.",
        sortOptions = false,
        footer = {"", "Example:", "  freeboard init study.yaml"})
final class InitCommand implements Callable<Integer> {

    @Override
    public Integer call() {
        return ExitCode.NO_ANSWER;
    }
}
