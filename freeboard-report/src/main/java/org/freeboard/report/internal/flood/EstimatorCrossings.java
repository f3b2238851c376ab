package org.freeboard.report.internal.flood;

import java.util.List;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.design.DesignStudy;
import org.freeboard.flood.internal.design.EqualPrecision;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Text;

/** The design floods at which L-moments and another estimator change places as the more precise. */
final class EstimatorCrossings {
    private EstimatorCrossings() {}

    /** Adds the table, where the study compares L-moments with another estimator, and returns the rows of JSON. */
    static List<JsonObject> add(DesignStudy study, Document document) {
        List<EqualPrecision> crossings = study.estimators().stream()
                .filter(rival -> rival != Estimator.PWM && study.estimators().contains(Estimator.PWM))
                .flatMap(rival -> study.recordLengths().stream()
                        .flatMap(length -> EqualPrecision.of(rival, length, study.asPublished()).stream()))
                .toList();
        PrintedTable table = new PrintedTable(
                        "The floods whose risk L-moments and a rival fix equally well, to first order")
                .text("Rival")
                .numbers("Record", "Gumbel variate y", "Non-exceedance q", "Period T")
                .text("Better for rarer floods");
        DataTable data = new DataTable(
                "equal-precision", "rival", "record_length", "variate", "non_exceedance", "return_period");
        for (EqualPrecision each : crossings) {
            table.row(
                    Text.capitalized(FitChoice.words(each.rival())),
                    String.valueOf(each.recordLength()),
                    Numbers.fixed(each.variate(), 3),
                    Numbers.probability(each.nonExceedance()),
                    Numbers.significant(each.returnPeriod(), 3),
                    FitChoice.words(each.rivalBetterAbove() ? each.rival() : Estimator.PWM));
            data.row(each.rival(), each.recordLength(), each.variate(), each.nonExceedance(), each.returnPeriod());
        }
        Section section = document.data(data)
                .appendix("Where the estimators change places")
                .table(table);
        if (study.estimators().containsAll(List.of(Estimator.PWM, Estimator.ML))
                && !study.asPublished()
                && crossings.stream().noneMatch(each -> each.rival() == Estimator.ML)) {
            section.paragraph("To first order, max. likelihood is more precise than L-moments for every flood.");
        }
        return crossings.stream()
                .map(each -> new JsonObject()
                        .put("rival", each.rival())
                        .put("record_length", each.recordLength())
                        .put("variate", each.variate())
                        .put("non_exceedance", each.nonExceedance())
                        .put("return_period", each.returnPeriod()))
                .toList();
    }
}
