package org.freeboard.study.internal.fitted;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freeboard.distribution.Distribution;
import org.freeboard.flood.FloodFit;
import org.freeboard.flood.FloodFitter;
import org.freeboard.flood.internal.DailyRecord;
import org.freeboard.flood.internal.LowFlows;
import org.freeboard.flood.internal.Season;
import org.freeboard.flood.internal.bulletin17c.LimitCurve;
import org.freeboard.flood.internal.estimate.WithZeros;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.gauge.DailyReader;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/**
 * Reads the keys of a variable that is fitted to daily flows, and fits it. It is either a statistic such as the 7Q10,
 * spread over the values that the record allows, or one year's lowest mean flow over some days.
 */
final class LowFlowVariable {

    private static final Pattern STATISTIC = Pattern.compile("(?i)(\\d{1,3})(?: ?Q ?(\\d{1,4}(?:\\.\\d{1,3})?))?");

    /** With fewer of the plausible values above zero than this, the statistic is zero beyond doubt. */
    private static final int FEWEST_FLOWING = 25;

    /** Beyond this many standard normal units the plausible values are too few, and their curve goes on straight. */
    private static final double REACH = 2.75;

    private final YamlNode entry;

    private int days = 7;
    private OptionalDouble returnPeriod = OptionalDouble.empty();

    /** Reads the keys, and records their mistakes. */
    LowFlowVariable(YamlMap map) {
        entry = map.node();

        map.get("low_flow")
                .ifPresent(node -> node.text().ifPresent(text -> {
                    Matcher parts = STATISTIC.matcher(text);
                    if (parts.matches()) {
                        days = Integer.parseInt(parts.group(1));
                        returnPeriod = parts.group(2) == null
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(Double.parseDouble(parts.group(2)));
                    }
                    if (!parts.matches() || days < 1 || days > 365 || returnPeriod.orElse(2) <= 1) {
                        node.error(
                                "'low_flow' cannot be " + InputMessage.quote(text),
                                "Write 7Q10 for that statistic, or 7 for each year's lowest 7-day mean flow. The days are 1 to 365, and the years more than 1.");
                    }
                }));
    }

    boolean isAnnual() {
        return returnPeriod.isEmpty();
    }

    /** Fits the file, or throws. */
    GaugeFit fit(Path file, Sources sources, GaugeOptions options, InputErrors own) {
        DailyRecord daily = FittedVariable.only(
                entry, DailyReader.read(file, sources.read(file, entry.location()), options, own), DailyRecord::site);
        LowFlows lows = LowFlows.of(
                days, daily.minima(days, Season.year(options.yearStart())), Double.NaN, FloodFitter.withSeed(1));
        FloodFit fit = lows.fit()
                .orElseThrow(() -> new InputException(
                        entry.location(),
                        InputMessage.quote(entry.key()) + " cannot be fitted: " + lows.failure(),
                        ""));
        FittedVariable.warn(entry, lows.concerns());
        Optional<GaugeFit.Lows> analysis = Optional.of(new GaugeFit.Lows(lows, returnPeriod));
        return isAnnual()
                ? new GaugeFit(Optional.empty(), analysis, fit.distribution(), Optional.of(fit::plausibleDistributions))
                : new GaugeFit(Optional.empty(), analysis, statistic(fit), Optional.empty());
    }

    /** Returns the statistic's plausible values as a continuous distribution, which every method can take. */
    private Distribution statistic(FloodFit fit) {
        List<Distribution> plausible = fit.plausibleDistributions();
        double[] logs = plausible.stream()
                .mapToDouble(each -> each.inverseCumulativeProbability(1 / returnPeriod.orElseThrow()))
                .filter(flow -> flow > 0)
                .map(Math::log)
                .sorted()
                .toArray();
        if (logs.length < FEWEST_FLOWING) {
            throw new InputException(
                    entry.location(),
                    "the " + name() + " of " + InputMessage.quote(entry.key())
                            + " is zero beyond doubt, so it is no variable",
                    "Use a flow of 0 in its place.");
        }
        DoubleUnaryOperator sampled = z -> logs[(int) (StandardNormal.below(z) * logs.length)];
        Distribution flowing = new LimitCurve(z -> {
            double end = Math.copySign(REACH, z);
            double inner = Math.copySign(REACH - 1, z);
            return Math.abs(z) <= REACH
                    ? sampled.applyAsDouble(z)
                    : sampled.applyAsDouble(end)
                            + Math.abs(z - end) * (sampled.applyAsDouble(end) - sampled.applyAsDouble(inner));
        });
        return logs.length == plausible.size()
                ? flowing
                : new WithZeros(flowing, logs.length / (double) plausible.size());
    }

    private String name() {
        return days + "Q" + Wording.number(returnPeriod.orElseThrow(), 6).replace(",", "");
    }

    String describe(GaugeFit fit) {
        return (isAnnual()
                        ? "a year's lowest " + days + "-day mean flow"
                        : "the " + name() + ", spread over the values that the record allows")
                + ", by log-Pearson III from " + fit.record().size() + " years at "
                + fit.record().site();
    }
}
