package org.freeboard.model;

/** Hears how far a long analysis has come, on the thread that started the analysis. */
public interface Progress {
    /** Reports that {@code done} model runs of at most {@code total} are finished in the named stage. */
    void update(String stage, long done, long total);
}
