package org.freeboard.study.internal.fitted;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.freeboard.flood.internal.EmaOptions;
import org.freeboard.flood.internal.ReportedPeak;
import org.freeboard.flood.internal.bulletin17c.PerceptionThreshold;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.NumberText;
import org.freeboard.study.internal.input.ThresholdText;

/** The lines of a PeakFQ specification that concern one station, or those before any station, which concern all. */
final class SpecStation {
    static final List<String> KEYWORDS = List.of(
            "Analyze",
            "PCPT_Thresh",
            "Interval",
            "Peak",
            "SkewOpt",
            "GenSkew",
            "SkewSE",
            "WeightOpt",
            "LOType",
            "LoThresh",
            "Urb/Reg",
            "BegYear",
            "EndYear",
            "HistPeriod",
            "HiThresh",
            "GageBase",
            "Latitude",
            "Longitude",
            "UseSkewMap");

    private static final Map<String, String> NAMES = Map.of(
            "skew",
            "SkewOpt",
            "regional-skew",
            "GenSkew",
            "regional-skew-mse",
            "SkewSE",
            "low-outlier-threshold",
            "LoThresh");

    final Location location;
    private final BulletinSettings settings;
    private final List<ReportedPeak> peaks = new ArrayList<>();
    private final List<ReportedPeak> intervals = new ArrayList<>();
    private int firstYear = Integer.MIN_VALUE;
    private int lastYear = Integer.MAX_VALUE;
    private boolean fixedOutliers;
    private double outlierThreshold;
    private boolean historicPeriod;

    SpecStation(Location location) {
        this.location = location;
        settings = new BulletinSettings();
        settings.skew = SkewChoice.Source.WEIGHTED;
    }

    /** Starts a station with what was said of all. */
    SpecStation(Location location, SpecStation all) {
        this.location = location;
        settings = new BulletinSettings().over(all.settings);
        peaks.addAll(all.peaks);
        intervals.addAll(all.intervals);
        firstYear = all.firstYear;
        lastYear = all.lastYear;
        fixedOutliers = all.fixedOutliers;
        outlierThreshold = all.outlierThreshold;
        historicPeriod = all.historicPeriod;
    }

    /** Takes in one line, given its keyword as {@link #KEYWORDS} spells it. Words after its values are a remark. */
    void read(String keyword, List<String> values, Location at, InputErrors errors) {
        int needed = switch (keyword) {
            case "PCPT_Thresh" -> 4;
            case "Interval" -> 3;
            case "Peak" -> 2;
            case "HiThresh", "GageBase", "Latitude", "Longitude", "UseSkewMap" -> 0;
            default -> 1;
        };
        if (values.size() < needed) {
            throw new InputException(
                    at,
                    keyword + " needs " + needed + (needed == 1 ? " value" : " values") + ", and has " + values.size(),
                    "Part them by spaces.");
        }
        String first = values.isEmpty() ? "" : values.get(0);
        switch (keyword) {
            case "Analyze" -> {
                if (word(first, List.of("EMA", "B17B"), keyword, at).equals("B17B")) {
                    throw new InputException(
                            at,
                            "the older method of Bulletin 17B is not offered",
                            "Write Analyze EMA, and give PCPT_Thresh lines for any historic period.");
                }
            }
            case "PCPT_Thresh" ->
                settings.thresholds.add(ThresholdText.of(values.subList(0, 4), keyword, at)
                        .made(text -> new PerceptionThreshold(text.from(), text.to(), text.low(), text.high()), at));
            case "Interval" -> intervals.add(interval(values, at));
            case "Peak" -> peaks.add(peak(values, at));
            case "SkewOpt" -> settings.skew = skew(first, at, errors);
            case "GenSkew" -> settings.regionalSkew = NumberText.number(first, keyword, at);
            case "SkewSE" -> {
                double error = NumberText.number(first, keyword, at);
                settings.regionalSkewError = error * Math.abs(error);
            }
            case "WeightOpt" -> settings.weighting = Choices.of(SkewChoice.Weighting.class, first, keyword, at);
            case "LOType" ->
                fixedOutliers =
                        word(first, List.of("MGBT", "FIXED"), keyword, at).equals("FIXED");
            case "LoThresh" -> outlierThreshold = NumberText.number(first, keyword, at);
            case "Urb/Reg" ->
                settings.includeRegulated =
                        word(first, List.of("Yes", "No"), keyword, at).equals("Yes");
            case "BegYear" -> firstYear = ThresholdText.year(first, keyword, at);
            case "EndYear" -> lastYear = ThresholdText.year(first, keyword, at);
            case "HistPeriod" -> historicPeriod = NumberText.number(first, keyword, at) > 0;
            default -> {
                // The rest belong to Bulletin 17B, and PeakFQ's expected moments ignore them too.
            }
        }
        Limits.require(
                at,
                Math.max(settings.thresholds.size(), Math.max(peaks.size(), intervals.size())),
                ThresholdText.MOST,
                keyword + " lines for one station");
    }

    static String word(String text, List<String> choices, String keyword, Location at) {
        return choices.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        at,
                        keyword + " cannot be " + InputMessage.quote(text),
                        "Write " + String.join(" or ", choices) + "."));
    }

    private static SkewChoice.Source skew(String text, Location at, InputErrors errors) {
        if (!text.equalsIgnoreCase("Generalized")) {
            return Choices.of(SkewChoice.Source.class, text, "SkewOpt", at);
        }
        errors.warn(
                at,
                "Generalized was taken as the regional skew alone, though PeakFQ 7.5 takes it as Weighted",
                "Write Regional or Weighted.");
        return SkewChoice.Source.REGIONAL;
    }

    private static ReportedPeak interval(List<String> values, Location at) {
        double low = ThresholdText.flow(values.get(1), "the low flow of Interval", at);
        double high = ThresholdText.flow(values.get(2), "the high flow of Interval", at);
        if (!(low >= 0 && low <= high && Double.isFinite(PerceptionThreshold.flow(low)))) {
            throw new InputException(
                    at, "an Interval must run upwards from 0 or more", "The order is year, low flow, high flow.");
        }
        return new ReportedPeak(
                at.line(), ThresholdText.year(values.get(0), "the year of Interval", at), Double.NaN, "", low, high, 0);
    }

    /** A code is the USGS's, or one of PeakFQ's letters: historic, known regulation, less, greater and dam failure. */
    private static ReportedPeak peak(List<String> values, Location at) {
        String written =
                values.size() > 2 ? values.get(2).toUpperCase(Locale.ROOT).replace(",", "") : "";
        String codes = written.matches("[HKLGDOC]|[1-9][1-9A-CO]{0,2}")
                ? written.replace('H', '7')
                        .replace('K', '6')
                        .replace('L', '4')
                        .replace('G', '8')
                        .replace('D', '3')
                : "";
        return new ReportedPeak(
                at.line(),
                ThresholdText.year(values.get(0), "the year of Peak", at),
                NumberText.number(values.get(1), "the flow of Peak", at),
                codes,
                Double.NaN,
                Double.NaN,
                0);
    }

    /** Returns the station's options, with the user's other settings laid over the file's. */
    EmaOptions options(BulletinSettings overriding, double plottingOffset, InputErrors errors) {
        BulletinSettings own = new BulletinSettings().over(settings);
        own.lowOutlierThreshold = fixedOutliers ? outlierThreshold : null;
        BulletinSettings all = overriding.over(own);
        if (!fixedOutliers && outlierThreshold > 0 && all.lowOutlierThreshold == null) {
            errors.warn(location, "LoThresh changes nothing without LOType FIXED", "");
        }
        if (historicPeriod && all.thresholds.isEmpty()) {
            errors.warn(location, "HistPeriod is not used", "Give the historic period as a PCPT_Thresh line.");
        }
        if (firstYear > lastYear) {
            throw new InputException(location, "BegYear is after EndYear", "");
        }
        return all.resolve(
                plottingOffset,
                Optional.of(new EmaOptions.Edits(List.copyOf(peaks), List.copyOf(intervals), firstYear, lastYear)),
                name -> NAMES.getOrDefault(name, name),
                location);
    }
}
