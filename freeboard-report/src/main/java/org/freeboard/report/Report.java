package org.freeboard.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.freeboard.flood.internal.FloodResult;
import org.freeboard.flood.internal.LowFlowResult;
import org.freeboard.flood.internal.design.DesignRiskResult;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.report.internal.flood.DesignRiskReport;
import org.freeboard.report.internal.flood.FloodReport;
import org.freeboard.report.internal.flood.LowFlowReport;
import org.freeboard.report.internal.render.HtmlRenderer;
import org.freeboard.report.internal.render.JsonRenderer;
import org.freeboard.report.internal.render.Provenance;
import org.freeboard.report.internal.render.TextRenderer;
import org.freeboard.report.internal.river.SimulationReport;
import org.freeboard.report.internal.study.StudyReport;
import org.freeboard.study.AnalysisOutcome;
import org.freeboard.study.internal.river.SimulatedRiver;
import org.freeboard.study.internal.run.StudyResult;
import org.jspecify.annotations.Nullable;

/**
 * An outcome as the command presents it, so that its remedies name the command's flags.
 *
 * <pre>{@code
 * Report.of(StudyAnalysis.of(study).runAll()).write(Path.of("report"));
 * }</pre>
 */
public final class Report {
    private final AnalysisOutcome outcome;
    private final String command;
    private @Nullable ReportContent content;
    private boolean drawn;

    private Report(AnalysisOutcome outcome, String command) {
        this.outcome = outcome;
        this.command = command;
    }

    public static Report of(AnalysisOutcome outcome) {
        return new Report(outcome, "None: this report was written from Java");
    }

    /** Returns a report that gives this command line as the way to repeat the run. */
    public static Report of(AnalysisOutcome outcome, String command) {
        return new Report(outcome, command);
    }

    /** Returns Freeboard's version. */
    public static String version() {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the summary that the command prints, without its {@link #warnings}. */
    public String text() {
        return TextRenderer.render(content(false).document());
    }

    /** Returns every warning, each with what it is about. */
    public List<String> warnings() {
        return content(false).document().warnings();
    }

    public String json() {
        return JsonRenderer.render(content(false).json());
    }

    /** Writes what {@link #json()} returns without holding it all in memory, and leaves the writer open. */
    public void writeJson(Writer text) {
        try {
            JsonRenderer.render(content(false).json(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the whole report as one page, with no scripts. */
    public String html() {
        return HtmlRenderer.render(content(true).document(), provenance());
    }

    /** Returns whether every analysis gave an answer. */
    public boolean isComplete() {
        return content(false).complete();
    }

    /** Writes the page, figures, tables and JSON, as {@link ReportFolder} does, and returns the page's path. */
    public Path write(Path folder) {
        try (ReportFolder results = ReportFolder.open(folder)) {
            return results.save(this);
        }
    }

    Provenance provenance() {
        return new Provenance(version(), command, outcome.checksums());
    }

    /** Some figures take long to compute, so they wait until they are wanted. */
    synchronized ReportContent content(boolean figures) {
        if (content == null || (figures && !drawn)) {
            drawn = figures;
            content = compose(figures);
        }
        return content;
    }

    private ReportContent compose(boolean figures) {
        Object found = outcome.unwrap(Object.class);
        if (found instanceof StudyResult study) {
            return StudyReport.of(study);
        } else if (found instanceof SimulatedRiver river) {
            return SimulationReport.of(river);
        } else if (found instanceof FloodResult floods) {
            return FloodReport.of(
                    floods.sites(), floods.questions(), outcome.diagnostics(), figures, floods.everyFitNamed());
        } else if (found instanceof LowFlowResult lows) {
            return LowFlowReport.of(
                    lows.analyses(), lows.returnPeriods(), lows.season(), outcome.diagnostics(), lows.seed());
        }
        DesignRiskResult design = (DesignRiskResult) found;
        return DesignRiskReport.of(design.study(), design.rows(), figures);
    }
}
