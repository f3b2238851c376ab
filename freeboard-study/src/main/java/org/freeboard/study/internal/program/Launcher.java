package org.freeboard.study.internal.program;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Pattern;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.BriefLocks;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.program.output.NoResult;

/**
 * Starts runs on this machine, from any number of threads, each in a folder of its own. It is careful never to blame a
 * run's inputs for what was done to it: a full disk stops the study, and a run that Ctrl-C ended is forgotten.
 */
public final class Launcher implements AutoCloseable {
    /** Hang-up, interrupt, kill and terminate as exit codes, and Ctrl-C on Windows. */
    private static final Set<Integer> ENDED_FROM_OUTSIDE = Set.of(129, 130, 137, 143, 0xC000013A);

    /** Ctrl-C reaches the programs as well as us, and they may die of it this much sooner. */
    private static final long SIGNAL_LEAD_NANOS = TimeUnit.SECONDS.toNanos(2);

    /**
     * Failures to start that are worth another try: another thread's child still holds the program's new copy open for
     * writing (error 26), or Ctrl-C has hit Java's own helper process.
     */
    private static final Pattern PASSING_TROUBLE = Pattern.compile("error(=|: )26\\b|spawn helper");

    private static final long SPARE_BYTES = 64 << 10;
    private static final int MOST_STARTS = 50;

    private record Kept(Path folder, long when) {}

    private final Recipe recipe;
    private final Path root;
    private final boolean temporary;
    private final Path work;
    private final FileStore disk;
    private final AtomicLong started = new AtomicLong();
    private final AtomicLong largestFolder = new AtomicLong();
    private final Set<Process> running = ConcurrentHashMap.newKeySet();
    private final Deque<Kept> justKept = new ArrayDeque<>();
    private final Thread hook;

    /** Shared while a run is being started or put away, and taken whole to stop. */
    private final ReadWriteLock gate = new ReentrantReadWriteLock();

    private volatile boolean stopped;
    private volatile boolean exiting;

    private Launcher(Recipe recipe, Path root, boolean temporary, Runnable farewell) throws IOException {
        this.recipe = recipe;
        this.root = root.toRealPath();
        this.temporary = temporary;
        Path allWork = this.root.resolve("work");
        if (Files.exists(allWork)) {
            // Left by a process that was killed outright; its programs may still be running.
            ProcessTrees.endWritersIn(allWork);
            Folders.remove(allWork);
        }
        work = Files.createTempDirectory(Files.createDirectories(allWork), "");
        disk = Files.getFileStore(work);
        hook = new Thread(() -> {
            stop(true);
            farewell.run();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Returns a launcher in a folder that the caller has locked; the farewell runs if the JVM is stopped first. */
    static Launcher in(Path root, Recipe recipe, Runnable farewell) {
        try {
            return new Launcher(recipe, root, false, farewell);
        } catch (IOException e) {
            throw Folders.cannotWrite(root, e);
        }
    }

    static Launcher temporary(Recipe recipe) {
        try {
            return new Launcher(recipe, Files.createTempDirectory("freeboard-runs-"), true, () -> {});
        } catch (IOException e) {
            throw Folders.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    /** Returns where the folders of undefined runs are kept. */
    Path undefinedFolder() {
        return root.resolve(SavedRuns.UNDEFINED);
    }

    /** Makes one run, given the text of each template field. */
    public Outcome run(List<String> fields) {
        RunFolder folder = newFolder();
        try {
            Process process = start(folder, fields);
            boolean inTime = await(process, folder.path());
            requireOpen();
            Outcome outcome = judge(folder, inTime, inTime ? process.exitValue() : 0);
            requireRoom(outcome);
            if (outcome.isDefined()) {
                largestFolder.accumulateAndGet(Folders.remove(folder.path()), Math::max);
            } else {
                keep(folder, fields, outcome);
            }
            return outcome;
        } catch (IOException e) {
            requireOpen();
            throw Folders.cannotWrite(root, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** Keeps the inputs and log of an undefined run that was made elsewhere. */
    void keep(List<String> fields, Outcome outcome) {
        RunFolder folder = newFolder();
        try {
            folder.fill(fields);
            keep(folder, fields, outcome);
        } catch (IOException e) {
            requireOpen();
            throw Folders.cannotWrite(root, e);
        }
    }

    private RunFolder newFolder() {
        return new RunFolder(recipe, work.resolve(Long.toString(started.incrementAndGet())));
    }

    private Process start(RunFolder folder, List<String> fields) throws IOException, InterruptedException {
        Lock lock = enter();
        try {
            folder.fill(fields);
            for (int attempt = 1; ; attempt++) {
                try {
                    Process process = folder.process().start();
                    running.add(process);
                    // A program that waits for a key press then goes on, or fails, instead of hanging.
                    process.getOutputStream().close();
                    return process;
                } catch (IOException e) {
                    String reason = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
                    if (!PASSING_TROUBLE.matcher(reason).find() || attempt == MOST_STARTS) {
                        requireRoom(Outcome.undefined(reason));
                        throw cannotStart(reason);
                    }
                    Thread.sleep(attempt);
                }
            }
        } finally {
            lock.unlock();
        }
    }

    private InputException cannotStart(String reason) {
        return new InputException(
                recipe.location(),
                InputMessage.quote(recipe.command().get(0)) + " could not be started ("
                        + reason.replaceFirst("^.*error(=\\d+,|: \\d+) \\(?([^)]*).*$", "$2") + ")",
                "Check that it is installed and on the PATH, give its full path, or add it to 'files'."
                        + " Each word of the command must be an entry of its own.");
    }

    private boolean await(Process process, Path folder) throws InterruptedException {
        boolean ended = false;
        try {
            ended = process.waitFor((long) Math.min(recipe.timeout() * 1e9, 4e18), TimeUnit.NANOSECONDS);
            return ended;
        } finally {
            if (!ended) {
                ProcessTrees.end(process.toHandle());
                ProcessTrees.endWritersIn(folder);
                process.waitFor(5, TimeUnit.SECONDS);
            }
            running.remove(process);
        }
    }

    private Outcome judge(RunFolder folder, boolean inTime, int code) {
        String cause;
        if (!inTime) {
            cause = "the program passed its time-out of " + Wording.number(recipe.timeout(), 6) + " s";
        } else if (code != 0) {
            cause = "the program ended with exit code " + code;
        } else {
            try {
                return folder.read();
            } catch (NoResult e) {
                cause = String.valueOf(e.getMessage());
            }
        }
        return new Outcome(List.of(), cause, folder.log(), !ENDED_FROM_OUTSIDE.contains(code), List.of());
    }

    /**
     * On a full disk a program may fail, or leave half a number, through no fault of its inputs. Another run's folder
     * may have been removed since, so there must be room for one more than that.
     */
    private void requireRoom(Outcome outcome) throws IOException {
        if (outcome.log().contains("No space left on device")
                || outcome.log().contains("Disk quota exceeded")
                || (disk.getUsableSpace() < SPARE_BYTES + largestFolder.get() && disk.getTotalSpace() > 0)) {
            throw new IOException("the disk is full");
        }
    }

    private void keep(RunFolder folder, List<String> fields, Outcome outcome) throws IOException {
        Path target = undefinedFolder().resolve(SavedRuns.id(fields));
        Lock lock = enter();
        try {
            Files.createDirectories(folder.path());
            folder.explain(fields, outcome);
            Files.createDirectories(undefinedFolder());
            Folders.remove(target);
            BriefLocks.retry(() -> Files.move(folder.path(), target));
            synchronized (justKept) {
                justKept.add(new Kept(target, System.nanoTime()));
                forgetOldFailures();
            }
        } finally {
            lock.unlock();
        }
    }

    private void forgetOldFailures() {
        long now = System.nanoTime();
        while (!justKept.isEmpty() && now - justKept.getFirst().when() > SIGNAL_LEAD_NANOS) {
            justKept.removeFirst();
        }
    }

    private Lock enter() {
        Lock lock = gate.readLock();
        lock.lock();
        if (stopped) {
            lock.unlock();
            throw cancellation();
        }
        return lock;
    }

    private void requireOpen() {
        if (stopped) {
            throw cancellation();
        }
    }

    /** While the JVM is exiting, an exception would only be reported as a fault, so the thread waits for the end. */
    private CancellationException cancellation() {
        if (exiting) {
            try {
                TimeUnit.SECONDS.sleep(30);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        return new CancellationException("the program's runs were stopped");
    }

    private void stop(boolean exit) {
        exiting |= exit;
        stopped = true;
        List<Kept> suspect = new ArrayList<>();
        synchronized (justKept) {
            forgetOldFailures();
            suspect.addAll(justKept);
        }
        gate.writeLock().lock();
        try {
            boolean busy = !running.isEmpty();
            running.forEach(process -> ProcessTrees.end(process.toHandle()));
            if (busy || exit) {
                ProcessTrees.endWritersIn(work);
            }
            if (exit && !temporary) {
                // A saved failure counts only while its folder is there, so these will be tried again.
                suspect.addAll(justKept);
                suspect.forEach(kept -> Folders.remove(kept.folder()));
            }
            Folders.remove(root.resolve("work"));
            if (temporary) {
                Folders.removeOne(root);
            }
        } finally {
            gate.writeLock().unlock();
        }
    }

    /** Ends the runs under way and removes their folders. Those of undefined runs stay. */
    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            return;
        }
        stop(false);
    }
}
