package org.freeboard.report.internal.render;

import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Figure;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.report.internal.svg.SvgRenderer;

/** Names and renders the files of a report. */
final class ReportFiles {
    static final String HTML = "report.html";
    static final String JSON = "result.json";

    private static final int LONGEST_STEM = 60;

    /** A file's text, made as it is written. */
    interface Rendering {
        void writeTo(Writer text) throws IOException;
    }

    final Map<String, Rendering> files = new LinkedHashMap<>();

    /** The names that were taken in place of reserved ones, by the name wanted. */
    final Map<String, String> renamed = new LinkedHashMap<>();

    private final Predicate<String> reserved;

    private ReportFiles(Predicate<String> reserved) {
        this.reserved = reserved;
    }

    /** Names each file. No table or figure takes a reserved name. */
    static ReportFiles of(ReportContent report, Provenance provenance, Predicate<String> reserved) {
        ReportFiles result = new ReportFiles(reserved);
        Document document = report.document();
        for (DataTable table : document.dataTables()) {
            result.add(table.name(), ".csv", text -> CsvRenderer.render(table, text));
        }
        for (Figure figure : document.figures()) {
            result.add(figure.name(), ".svg", text -> text.write(SvgRenderer.forFile(figure)));
        }
        result.files.put(HTML, text -> text.write(HtmlRenderer.render(document, provenance)));
        result.files.put(JSON, text -> JsonRenderer.render(report.json(), text));
        return result;
    }

    private void add(String wanted, String extension, Rendering text) {
        String stem = stem(wanted);
        String name = stem + extension;
        for (int copy = 2; files.containsKey(name) || reserved.test(name); copy++) {
            name = stem + "-" + copy + extension;
        }
        if (reserved.test(stem + extension)) {
            renamed.putIfAbsent(stem + extension, name);
        }
        files.put(name, text);
    }

    /** Returns a name that every file system takes in every locale, and that cannot lead out of the folder. */
    private static String stem(String wanted) {
        String plain = Normalizer.normalize(wanted, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9_]+", "-");
        String stem = plain.substring(0, Math.min(LONGEST_STEM, plain.length())).replaceAll("^-|-$", "");
        boolean deviceOnWindows = stem.matches("con|prn|aux|nul|com\\d|lpt\\d");
        return stem.isEmpty() || deviceOnWindows ? stem + "_" : stem;
    }
}
