package org.freeboard.study.internal.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Ends a run's processes. */
final class ProcessTrees {
    /** A process can start another while it is being ended, so the search is repeated. */
    private static final int MOST_SWEEPS = 10;

    private ProcessTrees() {}

    /** Ends a process and its descendants. They are listed first, because an orphan is no longer found from it. */
    static void end(ProcessHandle process) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }

    /**
     * Ends the processes whose standard output or error is a file below a folder of runs. That finds the children that
     * have outlived their parents. It needs Linux's /proc, and does nothing elsewhere.
     *
     * @param folder a real path, with no links in it
     */
    static void endWritersIn(Path folder) {
        if (!Files.isDirectory(Path.of("/proc/self/fd"))) {
            return;
        }
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            List<ProcessHandle> writers = ProcessHandle.allProcesses()
                    .filter(process -> writesIn(process, "1", folder) || writesIn(process, "2", folder))
                    .filter(process -> !process.equals(ProcessHandle.current()))
                    .toList();
            if (writers.isEmpty()) {
                return;
            }
            writers.forEach(ProcessTrees::end);
        }
    }

    private static boolean writesIn(ProcessHandle process, String stream, Path folder) {
        try {
            return Files.readSymbolicLink(Path.of("/proc", Long.toString(process.pid()), "fd", stream))
                    .startsWith(folder);
        } catch (IOException e) {
            return false;
        }
    }
}
