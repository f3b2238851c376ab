package org.freeboard.web.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.freeboard.report.Report;
import org.freeboard.study.AnalysisOutcome;
import org.jspecify.annotations.Nullable;

/** One analysis on a thread of its own, which the page follows and may stop. */
final class Job {
    private enum State {
        RUNNING,
        DONE,
        FAILED,
        STOPPED
    }

    private final String command;
    private final Workspace workspace;
    private final Thread thread;
    private final List<String> notices = new ArrayList<>();
    private State state = State.RUNNING;
    private Map<String, Object> progress = Map.of();
    private String failure = "";
    private @Nullable Report report;
    private Map<String, Object> details = Map.of();

    private Job(List<String> words, Workspace workspace, Function<Job, AnalysisOutcome> work) {
        this.workspace = workspace;
        command = "freeboard " + words.stream().map(Job::quoted).collect(Collectors.joining(" "));
        thread = new Thread(() -> run(work), "freeboard-job");
        thread.setDaemon(true);
    }

    /** Starts the work that the command with these words would do. */
    static Job start(List<String> words, Workspace workspace, Function<Job, AnalysisOutcome> work) {
        Job job = new Job(words, workspace, work);
        job.thread.start();
        return job;
    }

    private static String quoted(String word) {
        return word.matches("[\\p{L}\\p{N}_./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    private void run(Function<Job, AnalysisOutcome> work) {
        try {
            Report made = Report.of(work.apply(this), command);
            // Drawing can take seconds, and belongs to the wait that the user is shown.
            made.html();
            end(State.DONE, made, "");
        } catch (CancellationException e) {
            end(State.STOPPED, null, "");
        } catch (IllegalArgumentException | Refusal e) {
            end(State.FAILED, null, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            end(State.FAILED, null, "Freeboard ran out of memory. Ask for fewer samples or outputs.");
        } catch (RuntimeException | StackOverflowError e) {
            end(State.FAILED, null, PageServer.fault(e));
        }
    }

    private synchronized void end(State outcome, @Nullable Report made, String reason) {
        if (state == State.RUNNING) {
            state = outcome;
            report = made;
            failure = workspace.shorten(reason);
        }
    }

    /** Stops the job, and waits a moment for a program's runs to be put away. */
    void stop() {
        end(State.STOPPED, null, "");
        thread.interrupt();
        try {
            thread.join(TimeUnit.SECONDS.toMillis(5));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void update(String stage, long done, long total) {
        progress = Map.of("stage", stage, "done", done, "total", total);
    }

    synchronized void notice(String text) {
        notices.add(workspace.shorten(text));
    }

    /** Gives the page what its form needs to know of the result. */
    synchronized void describe(Map<String, Object> found) {
        details = found;
    }

    synchronized Map<String, Object> status() {
        return Map.of(
                "state",
                state.name().toLowerCase(Locale.ROOT),
                "command",
                command,
                "progress",
                progress,
                "notices",
                List.copyOf(notices),
                "error",
                failure,
                "details",
                details);
    }

    synchronized Report report() {
        if (report == null) {
            throw new Refusal(Refusal.NOT_FOUND, "This run has no report.");
        }
        return report;
    }

    /** Returns all the files that {@code --out} would write, as one zip file. */
    byte[] archive() throws IOException {
        Report finished = report();
        Path folder = Files.createTempDirectory("freeboard-report-");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            finished.write(folder);
            for (Path file : filesIn(folder)) {
                String name = folder.relativize(file).toString();
                if (!name.startsWith(".")) {
                    zip.putNextEntry(new ZipEntry(name));
                    Files.copy(file, zip);
                }
            }
        } finally {
            for (Path file : filesIn(folder)) {
                Files.delete(file);
            }
            Files.delete(folder);
        }
        return bytes.toByteArray();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
