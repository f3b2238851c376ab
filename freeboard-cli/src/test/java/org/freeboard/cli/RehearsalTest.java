package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The launchers hide a rehearsal's output, so a mistake in it would only show as a slower start. */
class RehearsalTest {
    @Test
    void everyCommandReachesItsReport() {
        for (List<String> command : Rehearsal.commands(Cli.ROOT.resolve("examples"))) {
            Cli cli = Cli.run(command.toArray());
            assertThat(cli.code()).as(cli.err()).isNotEqualTo(ExitCode.BAD_INPUT);
            assertThat(cli.out()).as(command.toString()).isNotEmpty();
        }
    }
}
