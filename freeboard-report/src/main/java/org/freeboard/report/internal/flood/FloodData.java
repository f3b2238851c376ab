package org.freeboard.report.internal.flood;

import java.util.List;
import java.util.stream.Stream;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.LifeRisk;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.FitAnswers.Needed;
import org.freeboard.flood.internal.FitAnswers.Overtopping;
import org.freeboard.flood.internal.FitAnswers.Quantile;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.FitMethod;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.model.Diagnostic;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.JsonObject;

/** A flood analysis as JSON and as CSV tables. */
final class FloodData {
    private FloodData() {}

    static JsonObject json(List<SiteFloods> sites, double confidence, List<Diagnostic> warnings) {
        return new JsonObject()
                .warnings(warnings)
                .put("confidence", confidence)
                .put("sites", sites.stream().map(FloodData::site).toList());
    }

    private static JsonObject site(SiteFloods site) {
        return Records.json(site.record(), site.concerns(), !site.fits().isEmpty())
                .put("leading_fit", site.leading().map(fit -> choice(fit.choice())))
                .put("fits", site.fits().stream().map(FloodData::fit).toList());
    }

    static JsonObject choice(FitChoice choice) {
        return new JsonObject().put("distribution", choice.distribution()).put("estimator", choice.estimator());
    }

    private static JsonObject fit(FitAnswers fit) {
        JsonObject json = choice(fit.choice());
        fit.bulletin().ifPresent(bulletin -> BulletinReport.json(bulletin, json));
        return json.warnings(fit.warnings())
                .put("parameters", fit.parameters())
                .put("anderson_darling", fit.andersonDarling())
                .put("p_value", fit.pValue())
                .put(
                        "quantiles",
                        fit.quantiles().stream().map(FloodData::quantile).toList())
                .put("risks", fit.risks().stream().map(FloodData::risk).toList())
                .put(
                        "capacities",
                        fit.capacities().stream().map(FloodData::capacity).toList());
    }

    private static JsonObject quantile(Quantile quantile) {
        return new JsonObject()
                .put("return_period", quantile.returnPeriod())
                .put("annual_exceedance_probability", 1 / quantile.returnPeriod())
                .put("flow", quantile.flow())
                .put("interval", quantile.interval());
    }

    private static JsonObject risk(Overtopping row) {
        return new JsonObject()
                .put("capacity", row.capacity())
                .put("design_life", row.designLife())
                .put("risk", row.risk().risk())
                .put("sd", row.risk().sd())
                .put("interval", row.risk().interval())
                .put("return_period", row.risk().returnPeriod())
                .put("return_period_interval", row.risk().returnPeriodInterval());
    }

    private static JsonObject capacity(Needed row) {
        return new JsonObject()
                .put("target_risk", row.targetRisk())
                .put("design_life", row.designLife())
                .put("return_period", row.capacity().returnPeriod())
                .put("capacity", row.capacity().flow())
                .put("interval", row.capacity().interval());
    }

    static List<DataTable> tables(List<SiteFloods> sites) {
        DataTable peaks = new DataTable("peaks", "site", "year", "flow");
        DataTable warnings = new DataTable("warnings", "site", "warning");
        DataTable fits = byFit("fits", "quantity", "value");
        DataTable quantiles = byFit("quantiles", "return_period", "flow", "interval_low", "interval_high");
        DataTable risks = byFit(
                "risks", "capacity", "design_life", "return_period", "risk", "sd", "interval_low", "interval_high");
        DataTable capacities = byFit(
                "capacities",
                "target_risk",
                "design_life",
                "return_period",
                "capacity",
                "interval_low",
                "interval_high");
        for (SiteFloods site : sites) {
            AnnualRecord record = site.record();
            String id = record.site();
            Records.addWarnings(warnings, record, site.concerns());
            for (int i = 0; i < record.size(); i++) {
                peaks.row(
                        id,
                        record.years().isEmpty() ? null : record.years().get(i),
                        record.flows().get(i));
            }
            for (FitAnswers fit : site.fits()) {
                FloodDistribution family = fit.choice().distribution();
                FitMethod by = fit.choice().estimator();
                fit.parameters().forEach((name, value) -> fits.row(id, family, by, name, value));
                fits.row(id, family, by, "anderson_darling", fit.andersonDarling());
                fits.row(id, family, by, "p_value", fit.pValue());
                for (Quantile row : fit.quantiles()) {
                    quantiles.row(
                            id,
                            family,
                            by,
                            row.returnPeriod(),
                            row.flow(),
                            row.interval().low(),
                            row.interval().high());
                }
                for (Overtopping row : fit.risks()) {
                    LifeRisk risk = row.risk();
                    risks.row(
                            id,
                            family,
                            by,
                            row.capacity(),
                            row.designLife(),
                            risk.returnPeriod(),
                            risk.risk(),
                            risk.sd(),
                            risk.interval().low(),
                            risk.interval().high());
                }
                for (Needed row : fit.capacities()) {
                    Quantile flood = row.capacity();
                    capacities.row(
                            id,
                            family,
                            by,
                            row.targetRisk(),
                            row.designLife(),
                            flood.returnPeriod(),
                            flood.flow(),
                            flood.interval().low(),
                            flood.interval().high());
                }
            }
        }
        return List.of(quantiles, risks, capacities, fits, peaks, BulletinReport.years(sites), warnings);
    }

    private static DataTable byFit(String name, String... columns) {
        return new DataTable(
                name,
                Stream.concat(Stream.of("site", "distribution", "estimator"), Stream.of(columns))
                        .toList());
    }
}
