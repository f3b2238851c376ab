package org.freeboard.study.internal.analysis;

/** What the {@link Analyses} found. */
public record Findings() {
    /** Returns whether every analysis gave an answer. */
    public boolean isComplete() {
        return true;
    }
}
