package org.freeboard.cli;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.freeboard.internal.Wording;
import org.freeboard.model.Progress;
import org.freeboard.report.internal.document.Text;

/** One line on a terminal that says how far a long run has come, and is wiped at the end. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final long REDRAW_NANOS = 200_000_000;

    /** Keeps the line within 80 columns, since one that wraps cannot be wiped. */
    private static final int LONGEST_STAGE = 22;

    private final PrintWriter terminal;
    private final BooleanSupplier isTerminal;
    private final LongSupplier clock;
    private long due;
    private int width;
    private String stage = "";
    private long done;
    private long stageStart;
    private long doneAtStart;

    ProgressLine(PrintWriter terminal, BooleanSupplier isTerminal, LongSupplier clock) {
        this.terminal = terminal;
        this.isTerminal = isTerminal;
        this.clock = clock;
        due = clock.getAsLong() + QUIET_NANOS;
    }

    /** Returns a line on standard error, which stays silent when that is a file or a pipe. */
    static ProgressLine onTerminal(PrintWriter err) {
        return new ProgressLine(err, ProgressLine::errIsTerminal, System::nanoTime);
    }

    private static boolean errIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException notLinux) {
            return hasConsole();
        }
    }

    @SuppressWarnings("SystemConsoleNull") // isTerminal, which settles it, is newer than Java 17
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public void update(String stage, long done, long total) {
        long now = clock.getAsLong();
        if (!stage.equals(this.stage) || done < this.done) {
            stageStart = now;
            doneAtStart = done;
        }
        this.stage = stage;
        this.done = done;
        if (now - due < 0) {
            return;
        }
        due = now + REDRAW_NANOS;
        if (isTerminal.getAsBoolean()) {
            String name = Text.printable(stage.substring(0, Math.min(stage.length(), LONGEST_STAGE)));
            String line =
                    name + ": " + Wording.count(done) + " of " + Wording.count(total) + " runs" + timeLeft(now, total);
            terminal.print("\r" + line + " ".repeat(Math.max(0, width - Text.cells(line))));
            terminal.flush();
            width = Math.max(width, Text.cells(line));
        }
    }

    private String timeLeft(long now, long total) {
        if (now - stageStart < QUIET_NANOS || done <= doneAtStart || done >= total) {
            return "";
        }
        double seconds = 1e-9 * (double) (now - stageStart) * (double) (total - done) / (double) (done - doneAtStart);
        if (seconds < 90) {
            return ", " + (long) Math.ceil(seconds) + " s left";
        }
        return seconds < 5400
                ? ", " + Math.round(seconds / 60) + " min left"
                : ", " + Math.round(seconds / 3600) + " h left";
    }

    /** Wipes the line. A later update draws it again. */
    @Override
    public void close() {
        if (width > 0) {
            terminal.print("\r" + " ".repeat(width) + "\r");
            terminal.flush();
            width = 0;
        }
    }
}
