package org.freeboard.study;

import java.util.List;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.model.Diagnostic;

/** One flow a year at a gauge: its peaks, or its lowest flows. */
public final class AnnualSeries {
    private final AnnualRecord record;
    private final List<Diagnostic> diagnostics;

    AnnualSeries(AnnualRecord record, List<Diagnostic> diagnostics) {
        this.record = record;
        this.diagnostics = diagnostics;
    }

    public String site() {
        return record.site();
    }

    /** Returns the flows' unit, or an empty string if the file gives none. */
    public String unit() {
        return record.unit();
    }

    /** Returns the year of each flow, or none if the file does not give them all. */
    public List<Integer> years() {
        return List.copyOf(record.years());
    }

    public double[] flows() {
        return record.values();
    }

    /** Returns the doubts about this site, such as rows that were left out. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Returns a sentence on what was read: the format, column, unit and period, and the rows of other kinds. */
    public String source() {
        return record.source().sentence(record.unit());
    }
}
