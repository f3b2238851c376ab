package org.freeboard.report.internal.flood;

import java.util.List;
import java.util.Locale;
import org.freeboard.flood.internal.BulletinAnalysis;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.flood.internal.bulletin17c.EmaFit;
import org.freeboard.flood.internal.bulletin17c.FloodYear;
import org.freeboard.flood.internal.bulletin17c.PerceptionThreshold;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;

/** What a report says of a Bulletin 17C fit beyond its floods: the record as it was understood, and the skew. */
final class BulletinReport {
    private BulletinReport() {}

    /** Returns "116 years (113 gauged, ...), fitted by Bulletin 17C with ...". */
    static String basis(BulletinAnalysis bulletin) {
        List<FloodYear> years = bulletin.record().years();
        int gauged = bulletin.record().gaugedYears();
        int first = years.get(0).year();
        return years.size() + " years"
                + (first == 0
                        ? ""
                        : " from " + first + " to "
                                + years.get(years.size() - 1).year())
                + (gauged < years.size() ? ", " + gauged + " of them gauged" : "") + ", fitted by Bulletin 17C with "
                + skew(bulletin.fit().skewChoice());
    }

    private static String skew(SkewChoice choice) {
        return switch (choice.source()) {
            case STATION -> "the station's own skew";
            case REGIONAL -> "the regional skew";
            case WEIGHTED -> "a weighted skew (" + choice.weighting() + ")";
        };
    }

    static String method(BulletinAnalysis bulletin, String unit) {
        EmaFit fit = bulletin.fit();
        SkewChoice choice = fit.skewChoice();
        String test = switch (fit.lowOutliers().test()) {
            case MULTIPLE_GRUBBS_BECK -> "The multiple Grubbs-Beck test finds ";
            case SINGLE_GRUBBS_BECK ->
                "Half the years or more are dry, so the single Grubbs-Beck test was used. It finds ";
            case FIXED -> "The given threshold makes ";
        };
        String outliers = fit.lowOutlierCount() == 0
                ? "no low outliers"
                : Numbers.count(fit.lowOutlierCount(), "low outlier") + ", under "
                        + Numbers.withUnit(flow(fit.lowOutliers().threshold()), unit)
                        + "; the fit does not describe flows that low";
        String weighting = switch (choice.weighting()) {
            case HWN -> "HWN, as in PeakFQ 7.5";
            case INV -> "INV, as in the Bulletin and PeakFQ up to 7.4.1";
            case ERL -> "ERL, as in HEC-SSP 2.3";
        };
        String regional = switch (choice.source()) {
            case STATION -> "It is the station's own; the Bulletin recommends weighting it with a regional skew.";
            case REGIONAL ->
                "It is the regional skew; the station's own is " + Numbers.fixed(fit.stationSkew(), 3) + ".";
            case WEIGHTED ->
                "It weighs the station's " + Numbers.fixed(fit.stationSkew(), 3) + " (mean square error "
                        + Numbers.significant(fit.stationSkewError(), 3) + ") with the regional "
                        + Numbers.plain(choice.regional()) + " (" + Numbers.significant(choice.regionalError(), 3)
                        + ") by " + weighting + ".";
        };
        return test + outliers + ". The base-10 logarithms have a mean of "
                + Numbers.fixed(fit.moments().mean(), 4) + ", an sd of "
                + Numbers.fixed(fit.moments().sd(), 4) + " and a skew of "
                + Numbers.fixed(fit.moments().skew(), 3) + ". " + regional;
    }

    private static String flow(double flow) {
        return Double.isInfinite(flow)
                ? "no limit"
                : Numbers.plain(Double.parseDouble(String.format(Locale.ROOT, "%.5e", flow)));
    }

    static PrintedTable thresholds(BulletinAnalysis bulletin, String unit) {
        PrintedTable table = new PrintedTable("Perception thresholds, "
                        + (bulletin.record().isAssumed() ? "assumed from the peaks' codes" : "as given")
                        + "; the last for a year wins")
                .text("Water years")
                .numbers(Numbers.label("Seen from", unit), "Up to");
        for (PerceptionThreshold threshold : bulletin.record().thresholds()) {
            boolean unknown = Double.isInfinite(threshold.low());
            table.row(
                    threshold.from() + (threshold.to() > threshold.from() ? " to " + threshold.to() : ""),
                    unknown ? "nothing known" : flow(threshold.low()),
                    unknown ? "" : flow(threshold.high()));
        }
        return table;
    }

    static JsonObject json(BulletinAnalysis bulletin, JsonObject json) {
        EmaFit fit = bulletin.fit();
        SkewChoice choice = fit.skewChoice();
        return json.put("years", fit.years().size())
                .put("gauged_years", bulletin.record().gaugedYears())
                .put("low_outliers", fit.lowOutlierCount())
                .put("low_outlier_threshold", fit.lowOutliers().threshold())
                .put("low_outlier_test", fit.lowOutliers().test())
                .put("log10_mean", fit.moments().mean())
                .put("log10_sd", fit.moments().sd())
                .put("station_skew", fit.stationSkew())
                .put("station_skew_mse", fit.stationSkewError())
                .put("skew", fit.moments().skew())
                .put("skew_option", choice.source())
                .put("skew_weighting", choice.source() == SkewChoice.Source.WEIGHTED ? choice.weighting() : null)
                .put("regional_skew", choice.regional())
                .put("regional_skew_mse", choice.regionalError())
                .put("thresholds_assumed", bulletin.record().isAssumed())
                .put(
                        "thresholds",
                        bulletin.record().thresholds().stream()
                                .map(threshold -> new JsonObject()
                                        .put("from", threshold.from())
                                        .put("to", threshold.to())
                                        .put("low", threshold.low())
                                        .put("high", threshold.high()))
                                .toList());
    }

    /** Returns every year that was fitted, with its plotting position. An infinite flow is an empty cell. */
    static DataTable years(List<SiteFloods> sites) {
        DataTable table = new DataTable(
                "bulletin-17c-years",
                "site",
                "year",
                "low",
                "high",
                "perceived_low",
                "perceived_high",
                "systematic",
                "low_outlier",
                "plotting_position");
        for (SiteFloods site : sites) {
            site.leading().flatMap(FitAnswers::bulletin).ifPresent(bulletin -> {
                double[] positions = bulletin.plottingPositions();
                for (int i = 0; i < positions.length; i++) {
                    FloodYear year = bulletin.fit().years().get(i);
                    table.row(
                            site.record().site(),
                            year.year() == 0 ? null : year.year(),
                            year.low(),
                            year.high(),
                            year.perceivedLow(),
                            year.perceivedHigh(),
                            year.systematic(),
                            bulletin.fit().lowOutliers().includes(year),
                            positions[i]);
                }
            });
        }
        return table;
    }
}
