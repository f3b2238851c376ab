package org.freeboard.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the usual kinds of study briefly and silently. The launchers call it once, to learn which classes belong in the
 * archive that shortens every later start.
 */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes the folder of examples. */
    public static void main(String[] args) {
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        for (List<String> command : commands(Path.of(args[0]))) {
            Main.run(silence, silence, command.toArray(String[]::new));
        }
    }

    static List<List<String>> commands(Path examples) {
        String river = examples.resolve("passaic-scale/study.yaml").toString();
        return List.of(
                List.of("run", examples.resolve("oxygen-sag.yaml").toString()),
                List.of("run", river, "--json", "--max-evaluations", "600"));
    }
}
