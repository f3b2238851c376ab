package org.freeboard.report;

import java.nio.file.Path;
import java.util.List;
import org.freeboard.report.internal.render.OutputFolder;

/** A folder for a report. Open it before a long run, to learn at once whether the report can be saved there. */
public final class ReportFolder implements AutoCloseable {
    private final OutputFolder folder;

    private ReportFolder(OutputFolder folder) {
        this.folder = folder;
    }

    /**
     * Makes the folder if need be.
     *
     * @throws IllegalArgumentException if it cannot be written, or has a report.html or result.json that is not Freeboard's */
    public static ReportFolder open(Path folder) {
        return new ReportFolder(OutputFolder.open(folder));
    }

    /**
     * Writes the report's files in place of the last report's, all or none, and returns the path of its page.
     *
     * @throws IllegalArgumentException if they cannot be written
     */
    public Path save(Report report) {
        return folder.save(report.content(true), report.provenance());
    }

    /** Returns a sentence for each file that {@link #save} gave another name, because the user has a file of its own name. */
    public List<String> warnings() {
        return folder.warnings();
    }

    /** Removes the folder if {@link #open} made it and nothing was put in it. */
    @Override
    public void close() {
        folder.close();
    }
}
