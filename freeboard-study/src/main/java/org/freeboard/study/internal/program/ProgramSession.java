package org.freeboard.study.internal.program;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.run.RunOptions;
import org.jspecify.annotations.Nullable;

/** The runs of a program during one study. A run that was saved, or made a moment ago, is not made again. Thread-safe. */
final class ProgramSession implements AutoCloseable {
    private static final int MOST_REMEMBERED = 100_000;
    /** The outputs of all remembered runs together, each of which takes some 50 bytes. */
    static final int MOST_NUMBERS = 500_000;

    private static final int MOST_CAUSES = 3;

    private final Recipe recipe;
    private final Consumer<String> notices;
    private final Optional<ProgramHost> host;
    private final Optional<SavedRuns> saved;
    private final Launcher launcher;
    private final TableDoubts doubts;

    /** Finished runs and those under way, oldest first. */
    private final Map<String, CompletableFuture<Outcome>> recent = new LinkedHashMap<>();

    private final Map<String, String> causes = new ConcurrentHashMap<>();
    private final AtomicBoolean toldOfUndefined = new AtomicBoolean();
    private volatile @Nullable SlopeChecks slopeChecks;

    /** Locks and reads the saved runs, if the options name a folder. */
    ProgramSession(Recipe recipe, RunOptions options, Sources sources, Optional<ProgramHost> host) {
        this.recipe = recipe;
        this.notices = options.notices();
        this.host = host;
        Optional<Path> folder = options.folder().map(out -> out.resolve("runs"));
        saved = folder.map(runs -> SavedRuns.open(runs, recipe, sources, options.resume()));
        try {
            saved.filter(runs -> options.resume()).ifPresent(runs -> notices.accept(runs.describe()));
            doubts = new TableDoubts(folder, options.resume());
            launcher = folder.map(runs -> Launcher.in(
                            runs,
                            recipe,
                            () -> notices.accept(
                                    "Stopped. The finished runs are saved in " + runs + "; add --resume to carry on.")))
                    .orElseGet(() -> Launcher.temporary(recipe));
        } catch (RuntimeException e) {
            saved.ifPresent(SavedRuns::close);
            throw e;
        }
    }

    /** Makes the first run with the first model that is built, which is that of the study as it is written. */
    synchronized void begin(ProgramModel model) {
        if (slopeChecks == null) {
            makeFirstRun(model.texts(Precision.trialPoint(model.variables, 0)).orElseThrow());
            slopeChecks = new SlopeChecks(recipe, model);
        }
    }

    boolean allowsSurrogate() {
        return saved.map(SavedRuns::allowsSurrogate).orElse(true);
    }

    SlopeChecks slopeChecks() {
        return Objects.requireNonNull(slopeChecks, "no model has been built");
    }

    /** A failure here is not saved, so that its cause can be mended and the study run again. */
    private void makeFirstRun(List<String> fields) {
        String id = SavedRuns.id(fields);
        Outcome outcome = earlier(id).orElseGet(() -> {
            Outcome made = launch(fields);
            if (!made.isDefined()) {
                throw firstRunFailed(id, made);
            }
            saved.ifPresent(runs -> runs.add(id, fields, made));
            return made;
        });
        synchronized (recent) {
            recent.put(id, CompletableFuture.completedFuture(outcome));
        }
    }

    private InputException firstRunFailed(String id, Outcome outcome) {
        String printed = outcome.log().isEmpty()
                ? "It printed nothing.\n"
                : "The end of what it printed:\n" + outcome.log().indent(4);
        return new InputException(
                recipe.location(),
                "the first run failed, with every variable near its median: " + outcome.cause()
                        + ".\nThe command:\n    "
                        + recipe.commandLine() + "\n" + printed + "Its folder is kept: "
                        + launcher.undefinedFolder().resolve(id),
                "Try the command there. It is given only the files under 'files' and 'templates'.");
    }

    Outcome run(List<String> fields) {
        String id = SavedRuns.id(fields);
        Outcome outcome = earlier(id).orElseGet(() -> once(id, fields));
        if (!outcome.isDefined()) {
            causes.put(id, outcome.cause());
            if (!toldOfUndefined.getAndSet(true)) {
                notices.accept("A run is undefined: " + outcome.cause()
                        + ". The folders and logs of such runs are kept in " + launcher.undefinedFolder()
                        + ".");
            }
        }
        return outcome;
    }

    private Optional<Outcome> earlier(String id) {
        return saved.flatMap(runs -> runs.earlier(id));
    }

    /** Threads that want the same run, as coarse fields make likely, share one. */
    private Outcome once(String id, List<String> fields) {
        CompletableFuture<Outcome> mine = new CompletableFuture<>();
        CompletableFuture<Outcome> theirs;
        synchronized (recent) {
            theirs = recent.putIfAbsent(id, mine);
            if (recent.size()
                    > Math.min(MOST_REMEMBERED, MOST_NUMBERS / recipe.outputs().size())) {
                recent.remove(recent.keySet().iterator().next());
            }
        }
        if (theirs != null) {
            try {
                return theirs.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
        try {
            Outcome outcome = launch(fields);
            if (outcome.repeatable()) {
                saved.ifPresent(runs -> runs.add(id, fields, outcome));
            }
            mine.complete(outcome.isDefined() ? Outcome.of(outcome.numbers()) : outcome);
            return outcome;
        } catch (RuntimeException | Error e) {
            mine.completeExceptionally(e);
            throw e;
        }
    }

    private Outcome launch(List<String> fields) {
        Outcome outcome = host.isEmpty() ? launcher.run(fields) : host.get().run(fields);
        if (host.isPresent() && !outcome.isDefined()) {
            launcher.keep(fields, outcome);
        }
        doubts.add(outcome);
        return outcome;
    }

    /** Returns what the user should know of the runs so far. The words are the same for a resumed study. */
    synchronized List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>(doubts.warnings());
        if (!causes.isEmpty()) {
            Map<String, Long> counts = new TreeMap<>();
            causes.values().forEach(cause -> counts.merge(cause, 1L, Long::sum));
            String commonest = counts.entrySet().stream()
                            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                            .limit(MOST_CAUSES)
                            .map(entry -> entry.getKey() + " (" + Wording.count(entry.getValue()) + ")")
                            .collect(Collectors.joining("; "))
                    + (counts.size() > MOST_CAUSES ? "; and other causes" : "");
            warnings.add(ProgramWarning.PROGRAM_RUNS_UNDEFINED.with(
                    causes.size(), causes.size() == 1 ? "run" : "runs", commonest));
        }
        if (slopeChecks != null) {
            warnings.addAll(slopeChecks.warnings());
        }
        return warnings;
    }

    /** Ends any runs under way and frees the folder. */
    @Override
    public void close() {
        try {
            launcher.close();
        } finally {
            saved.ifPresent(SavedRuns::close);
        }
    }
}
