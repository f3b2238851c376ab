package org.freeboard.study.internal.program;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyResult;
import org.freeboard.study.internal.run.StudyRunner;

/** A study in a folder, whose program is a shell script that notes each start. R - S is normal with mean 5, variance 5. */
final class ProgramStudy {
    static final String MARGIN = "awk '{ printf \"margin = %.12E\\n\", $1 - $2 }' input.txt > output.txt\n";

    /** Runs what follows it where R is below 8, which is 16 % of runs. */
    static final String IF_LOW = "awk '{ exit $1 >= 8 }' input.txt && ";

    final Path folder;
    final List<String> notices = new CopyOnWriteArrayList<>();

    ProgramStudy(Path folder) {
        this.folder = folder;
        write("input.tpl", "${R} ${S}\n");
        write("study.yaml", """
                variables:
                  R: {distribution: normal, mean: 10, sd: 2}
                  S: {distribution: normal, mean: 5, sd: 1}
                program:
                  command: [sh, model.sh]
                  files: [model.sh]
                  templates: {input.txt: input.tpl}
                  outputs:
                    margin: {file: output.txt, pattern: 'margin = (\\S+)'}
                  timeout: 60
                failures: {low: margin < 2}
                methods: [monte-carlo: {samples: 40}]
                """);
        script(MARGIN);
    }

    /** Sets the script, in which $TEST is the study's folder. */
    ProgramStudy script(String body) {
        return write("model.sh", "TEST='" + folder + "'\ncat input.txt >> \"$TEST/started\"\n" + body);
    }

    ProgramStudy write(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String text(String name) {
        try {
            return Files.exists(folder.resolve(name)) ? Files.readString(folder.resolve(name)) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ProgramStudy change(String from, String to) {
        String study = text("study.yaml");
        if (!study.contains(from)) {
            throw new IllegalArgumentException(from);
        }
        return write("study.yaml", study.replace(from, to));
    }

    ProgramStudy methods(String methods) {
        return change("monte-carlo: {samples: 40}", methods);
    }

    /** Returns the input of every run that was started, in order. */
    List<String> started() {
        return text("started").lines().toList();
    }

    Path runs() {
        return folder.resolve("out/runs");
    }

    RunOptions options() {
        return RunOptions.defaults()
                .withAllowProgram(true)
                .withThreads(2)
                .withNotices(notices::add)
                .withFolder(folder.resolve("out"));
    }

    StudyFile read() {
        return StudyReader.read(folder.resolve("study.yaml"), new Sources());
    }

    StudyResult run(RunOptions options) {
        return StudyRunner.run(read(), options);
    }

    StudyResult run() {
        return run(options());
    }

    StudyResult resume() {
        return run(options().withResume(true));
    }

    /** Returns the digits of a run on one thread into another folder. */
    String unbroken() {
        return digits(run(options().withThreads(1).withFolder(folder.resolve("unbroken"))));
    }

    String refusal(RunOptions options) {
        return assertThrows(InputException.class, () -> run(options)).getMessage();
    }

    String refusal() {
        return refusal(options());
    }

    static String digits(StudyResult result) {
        List<Object> digits = new ArrayList<>(result.warnings());
        result.risks().forEach(risk -> digits.add(List.of(risk.probability(), risk.undefinedRuns(), risk.warnings())));
        result.moments().forEach(output -> digits.add(List.of(output.mean(), output.standardDeviation())));
        return digits.toString();
    }

    static void await(String what, BooleanSupplier condition) throws InterruptedException {
        for (int wait = 0; !condition.getAsBoolean(); wait++) {
            if (wait == 12_000) {
                throw new AssertionError("gave up waiting for " + what);
            }
            Thread.sleep(10);
        }
    }

    /** Returns whether a process is running; one that is dead but not yet reaped has no command. */
    static boolean isRunning(String pid) {
        return ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    /** Runs or resumes a study in a process of its own, given its file and the output folder, and prints the digits. */
    public static void main(String[] args) {
        RunOptions options = RunOptions.defaults()
                .withAllowProgram(true)
                .withThreads(2)
                .withResume(true)
                .withFolder(Path.of(args[1]));
        try {
            System.out.println(digits(StudyRunner.run(StudyReader.read(Path.of(args[0]), new Sources()), options)));
        } catch (InputException e) {
            System.out.println(e.getMessage());
            System.exit(2);
        }
    }
}
