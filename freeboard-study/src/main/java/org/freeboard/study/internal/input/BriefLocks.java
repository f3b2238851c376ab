package org.freeboard.study.internal.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;

/** Waits out a virus scanner, an indexer or a sync client, for whose sake Windows refuses to move a file for a moment. */
public final class BriefLocks {
    /** The waits double from 10 ms, and so add up to about two and a half seconds. */
    private static final int MOST_WAITS = 8;

    /** A move or a removal. */
    public interface Step {
        void take() throws IOException;
    }

    private BriefLocks() {}

    /** Takes the step, again if it is refused for access or sharing, which Java reports as these two classes. */
    public static void retry(Step step) throws IOException {
        for (int waits = 0; ; waits++) {
            try {
                step.take();
                return;
            } catch (FileSystemException e) {
                if (waits == MOST_WAITS
                        || !(e instanceof AccessDeniedException || e.getClass() == FileSystemException.class)) {
                    throw e;
                }
                try {
                    Thread.sleep(10L << waits);
                } catch (InterruptedException stop) {
                    Thread.currentThread().interrupt();
                    throw e;
                }
            }
        }
    }
}
