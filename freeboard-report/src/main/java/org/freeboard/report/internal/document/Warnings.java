package org.freeboard.report.internal.document;

import java.util.List;
import org.freeboard.model.Diagnostic;

/** Diagnostics as a report words them. A report says how to repeat its run as a command, so its remedies name flags. */
public final class Warnings {
    private Warnings() {}

    public static String text(Diagnostic diagnostic) {
        return diagnostic.message(option -> "--" + option);
    }

    public static List<String> texts(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(Warnings::text).toList();
    }

    /** Returns them all as one cell of a table. */
    public static String cell(List<Diagnostic> diagnostics) {
        return String.join(" ", texts(diagnostics));
    }
}
