package org.freeboard.report.internal.flood;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.freeboard.flood.DesignRisk;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.GumbelExperiment.Errors;
import org.freeboard.flood.internal.design.DesignStudy;
import org.freeboard.flood.internal.design.DesignStudy.Row;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.ReportContent;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.document.Warnings;

/** The report of the {@code design-risk} command. */
public final class DesignRiskReport {
    /** Enough for the paper's tables. With more cases, the tables keep to the main return period and life. */
    private static final int MOST_ROWS = 100;

    private static final int MOST_IN_BODY = Section.MOST_ROWS;

    private DesignRiskReport() {}

    /** Returns the report of a study's rows, with figures if they will be shown. */
    public static ReportContent of(DesignStudy study, List<Row> rows, boolean figures) {
        Document document = new Document("Risk of a Gumbel design flood");
        Row main = main(study, rows);
        DesignRisk formula = main.formula();
        document.answer("A design for the " + Numbers.plain(main.returnPeriod()) + "-year flood has a risk of "
                + Records.risk(formula.risk()) + " of being exceeded in " + Records.years(main.designLife())
                + ". If that flood was fitted by " + FitChoice.words(main.estimator()) + " to "
                + Records.years(main.recordLength()) + " of record, the true risk has the 95 % interval "
                + Records.risks(main.interval()) + ".");
        document.condition("Floods", "Gumbel, independent from year to year, and with no trend.")
                .doubt("The record's length gives the risk a first-order sd of " + Records.risk(formula.sd())
                        + ". The interval is exact, and is not the risk plus or minus two sd.");
        Warnings.texts(study.warnings(rows)).forEach(document::warn);
        List<Row> shown = rows.size() <= MOST_ROWS
                ? rows
                : rows.stream()
                        .filter(row ->
                                row.returnPeriod() == main.returnPeriod() && row.designLife() == main.designLife())
                        .toList();
        Section risks = document.section("Risk over the design life");
        if (figures) {
            risks.figure(DesignRiskFigures.overLife(study.overLife(main)));
        }
        if (shown.size() > MOST_IN_BODY) {
            risks.detail("The appendix has every case.");
            List<Row> few = rows.stream()
                    .filter(row -> row.returnPeriod() == main.returnPeriod() && row.designLife() == main.designLife())
                    .toList();
            risks.excerpt(risks(few));
        }
        risks.table(risks(shown))
                .paragraph("L-moments are the probability-weighted moments of --estimator pwm."
                        + (shown.size() < rows.size()
                                ? " The JSON and CSV results have all " + rows.size() + " cases."
                                : ""));
        document.appendix("The annual probability and the return period").table(annual(shown));
        if (study.simulated() > 0) {
            Section section = document.section("Simulation");
            DesignRiskFigures.errors(study, rows, main).forEach(section::figure);
            section.table(simulation(study, shown));
            document.setting("Simulated records", Numbers.count(study.simulated()));
        }
        List<JsonObject> json = rows.stream().map(row -> json(row, study)).toList();
        document.setting("Seed", String.valueOf(study.seed())).data(data(json));
        return new ReportContent(
                document,
                new JsonObject()
                        .warnings(study.warnings(rows))
                        .put("as_published", study.asPublished())
                        .put("risks", json)
                        .put("equal_precision", EstimatorCrossings.add(study, document)),
                true);
    }

    /** Returns the row nearest the paper's main case: 50 years of record, the 100-year flood and a life of 50 years. */
    private static Row main(DesignStudy study, List<Row> rows) {
        int length =
                study.recordLengths().contains(50) ? 50 : study.recordLengths().get(0);
        double period = study.returnPeriods().contains(100.0)
                ? 100
                : study.returnPeriods().get(0);
        double life =
                study.designLives().contains(50.0) ? 50 : study.designLives().get(0);
        return rows.stream()
                .filter(row -> row.recordLength() == length && row.returnPeriod() == period && row.designLife() == life)
                .findFirst()
                .orElseThrow();
    }

    static String code(Estimator estimator) {
        return estimator.name().toLowerCase(Locale.ROOT);
    }

    private static PrintedTable start(String caption) {
        return new PrintedTable(caption).text("Estimator").numbers("Record", "Period T");
    }

    private static void row(PrintedTable table, Row row, String... more) {
        List<String> cells = new ArrayList<>(List.of(
                Text.capitalized(FitChoice.words(row.estimator())),
                String.valueOf(row.recordLength()),
                Numbers.plain(row.returnPeriod())));
        cells.addAll(List.of(more));
        table.row(cells);
    }

    private static PrintedTable risks(List<Row> rows) {
        PrintedTable table =
                start("Record, return period and life are in years").numbers("Life", "Risk", "Sd", "95 % interval");
        for (Row row : rows) {
            double sd = row.formula().sd();
            row(
                    table,
                    row,
                    Numbers.plain(row.designLife()),
                    Numbers.probability(row.formula().risk()),
                    sd < 0.001 ? Numbers.significant(sd, 2) : Numbers.fixed(sd, 4),
                    Numbers.probability(row.interval().low()) + " to "
                            + Numbers.probability(row.interval().high()));
        }
        return table;
    }

    private static PrintedTable annual(List<Row> rows) {
        PrintedTable table = start(
                        "First-order sd, its ratio to that of max. likelihood, and the life with the greatest sd of risk")
                .numbers("Sd of 1/T", "Sd of T", "Ratio", "Worst life");
        for (Row row : rows) {
            if (row.designLife() == rows.get(0).designLife()) {
                row(
                        table,
                        row,
                        Numbers.significant(row.formula().annualProbabilitySd(), 3),
                        Numbers.significant(row.formula().returnPeriodSd(), 3),
                        Numbers.fixed(ratio(row), 4),
                        Numbers.fixed(row.formula().lifeOfGreatestVariance(), 1));
            }
        }
        return table;
    }

    private static double ratio(Row row) {
        return row.formula().annualProbabilitySd()
                / DesignRisk.of(Estimator.ML, row.recordLength(), row.returnPeriod(), 1)
                        .annualProbabilitySd();
    }

    private static PrintedTable simulation(DesignStudy study, List<Row> rows) {
        PrintedTable table = start("Errors of the estimated risk in " + Numbers.count(study.simulated(), "record"))
                .numbers("Life", "Formula sd", "Simulated sd", "Relative bias", "Relative RMSE");
        for (Row row : rows) {
            Errors errors = row.errors().orElseThrow();
            row(
                    table,
                    row,
                    Numbers.plain(row.designLife()),
                    Numbers.fixed(row.formula().sd(), 3),
                    Numbers.fixed(errors.sd(), 3),
                    Numbers.fixed(errors.relativeBias(), errors.biasError() > 0.01 ? 2 : 3),
                    Numbers.fixed(errors.relativeRmse(), errors.biasError() > 0.01 ? 2 : 3));
        }
        return table;
    }

    private static JsonObject json(Row row, DesignStudy study) {
        DesignRisk formula = row.formula();
        JsonObject json = new JsonObject()
                .put("estimator", row.estimator())
                .put("record_length", row.recordLength())
                .put("return_period", row.returnPeriod())
                .put("design_life", row.designLife())
                .put("risk", formula.risk())
                .put("sd", formula.sd())
                .put("interval", row.interval())
                .put("annual_probability_sd", formula.annualProbabilitySd())
                .put("return_period_sd", formula.returnPeriodSd())
                .put("sd_ratio_to_ml", ratio(row))
                .put("life_of_greatest_variance", formula.lifeOfGreatestVariance());
        Optional<Errors> errors = row.errors();
        return study.simulated() == 0
                ? json
                : json.put("simulated_sd", errors.map(Errors::sd))
                        .put("relative_bias", errors.map(Errors::relativeBias))
                        .put("relative_rmse", errors.map(Errors::relativeRmse));
    }

    /** The CSV table has the JSON's fields, with an interval in two columns. */
    private static DataTable data(List<JsonObject> rows) {
        List<String> columns = new ArrayList<>();
        rows.get(0)
                .fields()
                .keySet()
                .forEach(name -> columns.addAll(
                        name.equals("interval") ? List.of("interval_low", "interval_high") : List.of(name)));
        DataTable table = new DataTable("risks", columns);
        for (JsonObject row : rows) {
            table.row(row.fields().values().stream()
                    .flatMap(value ->
                            value instanceof List<?> pair ? pair.stream() : Stream.of(Optional.ofNullable(value)))
                    .toArray());
        }
        return table;
    }
}
