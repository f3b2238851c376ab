package org.freeboard.report.internal.calibration;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.calibration.internal.Agreement;
import org.freeboard.calibration.internal.Calibration;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.calibration.internal.SeriesFit;
import org.freeboard.calibration.internal.VariableChange;
import org.freeboard.distribution.internal.block.JointDraws;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.study.internal.definition.FieldReading;
import org.freeboard.study.internal.run.Calibrated;

/** A calibration's JSON and CSV. */
final class CalibrationData {
    /** The most draws, and the most numbers, in the file of draws. */
    private static final int MOST_DRAWS = 10_000;

    private static final int MOST_NUMBERS = 1_000_000;

    private CalibrationData() {}

    static void add(Calibrated calibrated, Document document, JsonObject json) {
        Calibration calibration = calibrated.calibration();
        List<JsonObject> variables =
                calibrated.variables().stream().map(CalibrationData::variable).toList();
        List<JsonObject> fits =
                calibration.fits().stream().map(CalibrationData::fit).toList();
        List<JsonObject> readings = calibration.fits().stream()
                .flatMap(fit -> readings(fit, calibrated.readings(fit)))
                .toList();
        json.put(
                "calibration",
                new JsonObject()
                        .put("status", calibration.status())
                        .warnings(calibration.diagnostics())
                        .put("method", calibration.route())
                        .put("evaluations", calibration.evaluations())
                        .put("effective_samples", calibration.effectiveSamples())
                        .put("log_evidence", calibration.logEvidence())
                        .put("variables", variables)
                        .put(
                                "inseparable",
                                calibration.inseparable().stream()
                                        .map(pair -> new JsonObject()
                                                .put("between", List.of(pair.first(), pair.second()))
                                                .put("spearman", pair.correlation()))
                                        .toList())
                        .put("fit", fits)
                        .put("observations", readings)
                        .put(
                                "prior_risks",
                                calibrated.before().stream()
                                        .flatMap(answer -> answer.risks().stream())
                                        .map(risk -> new JsonObject()
                                                .put("failure", risk.failure().name())
                                                .put("threshold", risk.failure().threshold())
                                                .put("probability", risk.probability())
                                                .put("interval", risk.interval()))
                                        .toList()));
        document.data(table("calibration", variables))
                .data(table("calibration-fit", fits))
                .data(table("calibration-observations", readings))
                .data(draws(calibration.posterior()));
    }

    private static DataTable table(String name, List<JsonObject> rows) {
        DataTable table = new DataTable(name, List.copyOf(rows.get(0).fields().keySet()));
        rows.forEach(row -> table.row(row.fields().values().toArray()));
        return table;
    }

    private static JsonObject variable(VariableChange change) {
        return new JsonObject()
                .put("name", change.prior().name())
                .put("prior_mean", change.prior().distribution().mean())
                .put("prior_sd", change.prior().distribution().standardDeviation())
                .put("mean", change.mean())
                .put("sd", change.sd())
                .put("p05", change.range().low())
                .put("p95", change.range().high())
                .put("best", change.best())
                .put("calibrated", change.informed());
    }

    private static JsonObject series(SeriesFit fit) {
        return new JsonObject().put("quantity", fit.quantity()).put("role", fit.heldOut() ? "check" : "fit");
    }

    private static JsonObject fit(SeriesFit fit) {
        return series(fit)
                .put("n", fit.readings().size())
                .put("bias", fit.bias())
                .put("rmse", fit.rmse())
                .put("within_95", fit.within());
    }

    private static Stream<JsonObject> readings(SeriesFit fit, List<FieldReading> sources) {
        return IntStream.range(0, sources.size()).mapToObj(i -> {
            Agreement reading = fit.readings().get(i);
            return series(fit)
                    .put("file", sources.get(i).location().file().replaceFirst("(?s).*[/\\\\]", ""))
                    .put("line", sources.get(i).location().line())
                    .put("observed", reading.observation().value())
                    .put("limit", reading.observation().censoring())
                    .put("predicted", reading.predicted())
                    .put("low", reading.interval().low())
                    .put("high", reading.interval().high())
                    .put("residual", reading.isMeasured() ? reading.residual() : Double.NaN);
        });
    }

    /** The rows step through the draws by the golden ratio, so that any first part of the file is a fair sample. */
    private static DataTable draws(Posterior posterior) {
        JointDraws draws = posterior.draws();
        int columns = posterior.names().size();
        double golden = (Math.sqrt(5) - 1) / 2;
        return new DataTable(
                "posterior-draws",
                posterior.names(),
                Math.min(draws.size(), Math.min(MOST_DRAWS, MOST_NUMBERS / columns)),
                row -> IntStream.range(0, columns)
                        .<Object>mapToObj(j -> draws.value(j, (int) (row * golden % 1 * draws.size())))
                        .toList());
    }
}
