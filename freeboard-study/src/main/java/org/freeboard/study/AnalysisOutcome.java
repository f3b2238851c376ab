package org.freeboard.study;

import java.util.List;
import java.util.Map;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.input.Sources;

/** What an analysis of files found. {@code org.freeboard.report.Report} turns any of them into a report. */
public abstract class AnalysisOutcome {
    private final Object findings;
    private final List<Diagnostic> diagnostics;
    private final Sources sources;

    AnalysisOutcome(Object findings, List<Diagnostic> diagnostics, Sources sources) {
        this.findings = findings;
        this.diagnostics = List.copyOf(diagnostics);
        this.sources = sources;
    }

    /** Returns doubts about the files and the run. Each answer has its own besides. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns the sentences of the {@link #diagnostics}. */
    public List<String> warnings() {
        return Diagnostic.messages(diagnostics);
    }

    /** Returns the SHA-256 of each input file, by its path as given. */
    public Map<String, String> checksums() {
        return sources.checksums();
    }

    /** For Freeboard's own modules: returns the internal form of the findings, which changes between releases. */
    public <T> T unwrap(Class<T> type) {
        return type.cast(findings);
    }
}
