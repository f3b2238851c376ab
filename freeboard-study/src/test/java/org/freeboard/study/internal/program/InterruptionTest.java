package org.freeboard.study.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freeboard.study.internal.program.ProgramStudy.MARGIN;
import static org.freeboard.study.internal.program.ProgramStudy.await;
import static org.freeboard.study.internal.program.ProgramStudy.digits;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Studies in processes of their own, which are really killed, interrupted and left with no room. */
@EnabledOnOs(OS.LINUX)
class InterruptionTest {
    private static final String STUDY_COMMAND = "\"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData "
            + ProgramStudy.class.getName() + " study.yaml out";

    /** While the file 'hold' exists, runs after the tenth hang, and answer Ctrl-C with an ordinary failure. */
    private static final String HANGING = """
            if [ -e "$TEST/hold" ] && [ $(wc -l < "$TEST/started") -gt 10 ]; then
              trap 'exit 1' INT
              echo $$ >> "$TEST/pids"
              sleep 100
            fi
            """ + MARGIN;

    private ProgramStudy study;
    private Process process;

    @BeforeEach
    void create(@TempDir Path folder) {
        study = new ProgramStudy(folder).script(HANGING);
    }

    @AfterEach
    void endWhatIsLeft() throws IOException {
        ProcessTrees.end(process.toHandle());
        ProcessTrees.endWritersIn(study.folder.toRealPath());
    }

    @Test
    void afterKillNineOnlyTheRunsUnderWayAreRepeated() throws Exception {
        startAndHang();
        assertThat(study.refusal(study.options().withResume(true))).contains("in use by another Freeboard process");
        process.destroyForcibly();
        assertThat(exitCode()).isEqualTo(137);
        assertThat(hanging()).allMatch(ProgramStudy::isRunning);
        assertResumesWithTwoRepeats();
        assertThat(hanging()).noneMatch(ProgramStudy::isRunning);
    }

    @Test
    void ctrlCReachesTheProgramsButTheirDeathsAreNotSaved() throws Exception {
        startAndHang();
        new ProcessBuilder("sh", "-c", "kill -INT -" + process.pid()).start().waitFor();
        assertThat(exitCode()).isEqualTo(130);
        assertThat(study.text("log")).isEmpty();
        assertThat(study.runs().resolve("work")).doesNotExist();
        int started = study.started().size();
        Folders.remove(study.folder.resolve("hold"));
        String resumed = digits(study.resume());
        // Nine or ten runs had finished, as two can pass the count together.
        assertThat(study.started().size() - started).isBetween(31, 32);
        assertThat(resumed).isEqualTo(study.unbroken());
    }

    @Test
    void failuresThatOutranTheSignalAreTriedAgain() throws Exception {
        study.write("hold", "").script("""
                started=$(wc -l < "$TEST/started")
                [ -e "$TEST/hold" ] && [ $started -gt 13 ] && kill -TERM $PPID && sleep 100
                [ -e "$TEST/hold" ] && [ $started -gt 10 ] && exit 1
                """ + MARGIN);
        start("exec " + STUDY_COMMAND);
        assertThat(exitCode()).isEqualTo(143);
        assertThat(study.text("out/runs/runs.tsv")).contains("exit code 1");
        Folders.remove(study.folder.resolve("hold"));
        assertThat(digits(study.resume())).isEqualTo(study.unbroken());
    }

    @Test
    void terminationEndsTheProgramsToo() throws Exception {
        startAndHang();
        process.destroy();
        assertThat(exitCode()).isEqualTo(143);
        assertThat(hanging()).noneMatch(ProgramStudy::isRunning);
        assertResumesWithTwoRepeats();
    }

    @Test
    void aWriteCutShortStopsTheStudyAndIsSurvived() throws Exception {
        study.write("model.sh", MARGIN);
        start("ulimit -f 3; exec " + STUDY_COMMAND);
        assertThat(exitCode()).isEqualTo(2);
        assertThat(study.text("log")).contains("cannot be written here", "--resume");
        assertThat(study.text("out/runs/runs.tsv")).hasSize(3 * 512);
        assertThat(digits(study.resume())).isEqualTo(study.unbroken());
    }

    @Test
    void aFullDiskIsNotMistakenForTheProgramsFailure() throws Exception {
        start("mkdir out && unshare -rm mount -t tmpfs -o size=1m tmpfs out");
        assumeTrue(exitCode() == 0, "this system does not allow a small private file system");
        // The twentieth run finds the disk filled by something else, and writes nothing without a word of complaint.
        study.script(
                "[ $(wc -l < \"$TEST/started\") -ge 20 ] && [ -e \"$TEST/hold\" ] && cat /dev/zero >> \"$TEST/out/filler\" 2> /dev/null\n"
                        + "exec 2> /dev/null\n" + MARGIN + "exit 0");
        study.write("hold", "").write("steps.sh", """
                mount -t tmpfs -o size=1m tmpfs out
                @; echo "exit $?"
                rm hold out/filler
                @
                """.replace("@", STUDY_COMMAND));
        start("exec unshare -rm sh steps.sh");
        assertThat(exitCode()).isZero();
        assertThat(study.started().size()).isBetween(42, 43);
        List<String> log = study.text("log").lines().toList();
        assertThat(log.get(0)).containsAnyOf("the disk is full", "No space left");
        assertThat(log.subList(1, log.size())).containsExactly("exit 2", study.unbroken());
    }

    private void assertResumesWithTwoRepeats() {
        Folders.remove(study.folder.resolve("hold"));
        String resumed = digits(study.resume());
        assertThat(study.started()).hasSize(41 + 2);
        assertThat(resumed).isEqualTo(study.unbroken());
    }

    /** Starts the study as a terminal would, leading a process group that hears Ctrl-C, and waits for both threads. */
    private void startAndHang() throws Exception {
        study.write("hold", "");
        start("exec setsid env --default-signal=INT " + STUDY_COMMAND);
        await("two hanging runs", () -> hanging().size() == 2 || !process.isAlive());
        assertThat(process.isAlive()).as(study.text("log")).isTrue();
    }

    private List<String> hanging() {
        return study.text("pids").lines().toList();
    }

    private void start(String script) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", script)
                .directory(study.folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(study.folder.resolve("log").toFile());
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        process = builder.start();
    }

    private int exitCode() throws InterruptedException {
        assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        return process.exitValue();
    }
}
