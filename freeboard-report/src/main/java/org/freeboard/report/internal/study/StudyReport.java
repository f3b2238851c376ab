package org.freeboard.report.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.model.Failure;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.calibration.CalibrationReport;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.report.internal.document.Warnings;
import org.freeboard.report.internal.reliability.KeyInputs;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.report.internal.reliability.MethodRanking;
import org.freeboard.report.internal.reliability.MethodWarnings;
import org.freeboard.report.internal.reliability.MomentSections;
import org.freeboard.report.internal.reliability.PartRisks;
import org.freeboard.report.internal.reliability.ResultRows;
import org.freeboard.report.internal.reliability.ResultTables;
import org.freeboard.report.internal.reliability.RiskSections;
import org.freeboard.report.internal.reliability.Workings;
import org.freeboard.report.internal.river.ProfileComparison;
import org.freeboard.report.internal.river.RiverConditions;
import org.freeboard.study.internal.river.RiverBase;
import org.freeboard.study.internal.run.StudyResult;

/** The report of the {@code run} command. */
public final class StudyReport {
    private StudyReport() {}

    public static ReportContent of(StudyResult result) {
        Labels labels = new Labels(result.study());
        List<Risk> risks = result.risks();
        List<Moments> moments = result.moments();
        List<List<MethodRanking>> failures = MethodRanking.byFailure(risks);
        List<Failure> stated = failures.stream()
                .flatMap(List::stream)
                .map(MethodRanking::failure)
                .toList();
        JsonObject json = new JsonObject()
                .put("title", result.study().title())
                .put("seed", result.seed())
                .warnings(result.warnings())
                .put("answers", ResultRows.answers(failures))
                .put("risks", ResultRows.risks(risks, result.answers()))
                .put("moments", ResultRows.moments(moments, result.study()))
                .put("sensitivity", List.of());

        Document document = new Document(result.study().title());
        // An allowable value states its own design conditions and doubts, which hold at the limit.
        boolean limited = !result.findings().allowable().isEmpty();
        if (!limited && result.study().base() instanceof RiverBase base) {
            RiverConditions.add(base.river(), document);
        }
        StudyConditions.add(result, failures, document);
        warn(result, failures, labels, document);
        String proviso = limited ? "as the study stands, " : "";
        RiskSections.add(
                failures,
                moments,
                labels,
                proviso,
                failure -> RecordRiskReport.lead(result, failure, proviso, labels),
                document);
        PartRisks.add(failures, result.answers(), labels, document);
        Optional<String> causes = KeyInputs.add(failures, moments, labels, document);
        RecordRiskReport.doubt(result, labels)
                .ifPresent(limited ? text -> document.section("Gauge record").paragraph(text) : document::doubt);
        causes.ifPresent(limited ? document.section("Key inputs")::paragraph : document::doubt);
        MomentSections.add(moments, stated, labels, document);
        result.calibrated().ifPresent(calibrated -> CalibrationReport.add(calibrated, result, labels, document, json));
        ResultTables.addRisks(risks, document);
        ResultTables.addMoments(moments, result.study(), document);
        StudyInputs.add(result, document);
        RiverPart.add(result, document, json);
        FloodPart.add(result, document, json);
        FindingsPart.add(result, document, json);
        ProfileComparison.add(result, document);
        if (causes.isEmpty() && document.doubts().isEmpty()) {
            KeyInputs.addDoubt(result.findings().sensitivity(), result.study(), document);
        }
        RecordRiskReport.add(result, labels, document, json);
        Workings.add(failures, labels, document);
        return new ReportContent(document, json, result.isComplete());
    }

    /** Page one may not hold every warning, so those that put the answers themselves in doubt come first. */
    private static void warn(StudyResult result, List<List<MethodRanking>> failures, Labels labels, Document document) {
        List<Risk> answers =
                failures.stream().flatMap(List::stream).map(MethodRanking::best).toList();
        List<String> ofMethods = MethodWarnings.of(
                Stream.concat(answers.stream(), result.risks().stream()).toList(), result.moments(), labels);
        result.calibrated()
                .ifPresent(found ->
                        Warnings.texts(found.calibration().diagnostics()).forEach(document::warn));
        ofMethods
                .subList(0, MethodWarnings.of(answers, List.of(), labels).size())
                .forEach(document::warn);
        Warnings.texts(result.warnings()).forEach(document::warn);
        ofMethods.forEach(document::warn);
    }
}
