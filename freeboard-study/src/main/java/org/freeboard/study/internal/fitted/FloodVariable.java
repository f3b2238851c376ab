package org.freeboard.study.internal.fitted;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.FloodFitter;
import org.freeboard.flood.internal.AdjustedFlow;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.BulletinAnalysis;
import org.freeboard.flood.internal.ExtremeOfYears;
import org.freeboard.flood.internal.FitAnswers;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.flood.internal.bulletin17c.PerceptionThreshold;
import org.freeboard.flood.internal.bulletin17c.SkewChoice;
import org.freeboard.flood.internal.estimate.WithZeros;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.gauge.PeakReader;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.input.ThresholdText;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads the keys of a variable that is fitted to annual peaks, and fits it. */
final class FloodVariable {
    private static final List<String> BULLETIN_KEYS = List.of(
            "threshold",
            "regional_skew",
            "regional_skew_mse",
            "skew",
            "skew_weighting",
            "low_outlier_threshold",
            "include_regulated");

    static final List<String> KEYS = Stream.concat(
                    Stream.of("distribution", "estimator", "maximum_of", "leave_out_codes", "confidence"),
                    BULLETIN_KEYS.stream())
            .toList();

    private final YamlNode entry;
    private final BulletinSettings settings = new BulletinSettings();
    private final Optional<FloodDistribution> family;
    private final Optional<Estimator> estimator;
    private final boolean bulletin;
    private final List<String> codes;
    private final Optional<Double> confidence;

    /** The years that the variable is the highest of, or 0 for one year's peak. */
    final int years;

    /** Reads the keys, and records their mistakes. */
    FloodVariable(YamlMap map, boolean specified) {
        entry = map.node();
        boolean guided = specified || BULLETIN_KEYS.stream().anyMatch(map::has);
        Optional<Optional<Estimator>> named = map.get("estimator")
                .flatMap(node -> FittedVariable.parsed(
                        node, text -> Choices.floodEstimator(text, node.subject(), node.location())));
        estimator = named.flatMap(Function.identity());
        bulletin = named.map(Optional::isEmpty).orElse(guided);
        family = (bulletin ? map.get("distribution") : map.require("distribution"))
                .flatMap(node -> FittedVariable.choice(node, FloodDistribution.class));
        if ((bulletin
                        && family.filter(found -> found != FloodDistribution.LOG_PEARSON3)
                                .isPresent())
                || (guided && !bulletin)) {
            entry.error(
                    "Bulletin 17C, with its thresholds and skews, is the estimator ema of log-pearson3 and of nothing else",
                    "Write 'distribution: log-pearson3' and 'estimator: ema'.");
        }
        codes = map.has("leave_out_codes")
                ? map.list("leave_out_codes").stream()
                        .flatMap(node -> node.text().stream())
                        .toList()
                : PeakReader.USUALLY_LEFT_OUT;
        years = map.get("maximum_of")
                .flatMap(node -> node.whole(1, 100_000))
                .orElse(0L)
                .intValue();
        confidence = map.get("confidence")
                .flatMap(node ->
                        FittedVariable.parsed(node, text -> Choices.confidence(text, node.subject(), node.location())));
        map.get("threshold")
                .ifPresent(node -> (node.isList() ? node.list() : List.of(node))
                        .forEach(item -> threshold(item).ifPresent(settings.thresholds::add)));
        settings.regionalSkew = map.number("regional_skew").orElse(null);
        settings.regionalSkewError = map.number("regional_skew_mse").orElse(null);
        settings.lowOutlierThreshold = map.number("low_outlier_threshold").orElse(null);
        settings.skew = map.get("skew")
                .flatMap(node -> FittedVariable.choice(node, SkewChoice.Source.class))
                .orElse(null);
        settings.weighting = map.get("skew_weighting")
                .flatMap(node -> FittedVariable.choice(node, SkewChoice.Weighting.class))
                .orElse(null);
        settings.includeRegulated =
                map.get("include_regulated").flatMap(YamlNode::flag).orElse(null);
    }

    private static Optional<PerceptionThreshold> threshold(YamlNode node) {
        Optional<String> text;
        if (node.isMap()) {
            YamlMap map = node.map("from", "to", "low", "high");
            List<String> parts = Stream.of(map.require("from"), map.require("to"), map.require("low"), map.get("high"))
                    .flatMap(part -> part.flatMap(YamlNode::text).stream())
                    .toList();
            text = Optional.of(String.join(":", parts))
                    .filter(joined -> Stream.of("from", "to", "low").allMatch(map::has));
        } else {
            text = node.text();
        }
        return text.flatMap(written -> node.errors()
                .attempt(() -> ThresholdText.of(written, "a threshold", node.location())
                        .made(
                                parts -> new PerceptionThreshold(parts.from(), parts.to(), parts.low(), parts.high()),
                                node.location())));
    }

    /** Fits the file, or throws. */
    GaugeFit fit(Path file, Sources sources, GaugeOptions options, InputErrors own) {
        FitChoice choice = bulletin
                ? FitChoice.BULLETIN_17C
                : Choices.pairs(
                                List.of(family.orElseThrow()),
                                estimator.stream().toList(),
                                entry.location())
                        .get(0);
        PeakInput input = PeakInput.read(file, sources, options, codes, settings, entry.location(), own);
        AnnualRecord record = FittedVariable.only(entry, input.records(), AnnualRecord::site);
        FloodQuestions questions = new FloodQuestions(
                List.of(choice),
                FloodQuestions.USUAL_RETURN_PERIODS,
                List.of(),
                List.of(),
                List.of(),
                1,
                confidence.orElse(input.specifiedConfidence().orElse(FloodQuestions.USUAL_CONFIDENCE)),
                input.options(),
                bulletin);
        SiteFloods site = SiteFloods.of(List.of(record), questions).get(0);
        if (site.fits().isEmpty()) {
            throw new InputException(
                    entry.location(), InputMessage.quote(entry.key()) + " cannot be fitted: " + site.whyNoAnswer(), "");
        }
        FittedVariable.warn(entry, site.concerns());
        Optional<GaugeFit.Floods> floods = Optional.of(new GaugeFit.Floods(site, questions, Math.max(1, years)));
        FitAnswers answers = site.fits().get(0);
        if (answers.bulletin().isPresent()) {
            BulletinAnalysis analysis = answers.bulletin().get();
            long dry = analysis.record().years().stream()
                    .filter(year -> year.systematic() && year.high() == 0)
                    .count();
            int gauged = Math.max(1, analysis.record().gaugedYears());
            return new GaugeFit(
                    floods,
                    Optional.empty(),
                    highest(AdjustedFlow.withDryYears(answers.distribution(), dry / (double) gauged)),
                    Optional.of(() -> plausible(analysis.plausible(), dry, gauged)));
        }
        return new GaugeFit(
                floods,
                Optional.empty(),
                highest(neverNegative(answers.distribution())),
                Optional.of(() -> FloodFitter.withSeed(questions.seed())
                        .fit(
                                record.values(),
                                choice.distribution(),
                                choice.estimator().estimator())
                        .plausibleDistributions()
                        .stream()
                        .map(annual -> highest(AdjustedFlow.times(annual, 1)))
                        .toList()));
    }

    /** The share of dry years is uncertain too, as in Jeffreys's interval. The lowest curve gets the greatest share. */
    private List<Distribution> plausible(List<Distribution> rising, long dry, int gauged) {
        Distribution share = Distributions.betaOfShapes(dry + 0.5, gauged - dry + 0.5, 0, 1);
        return IntStream.range(0, rising.size())
                .mapToObj(k -> highest(AdjustedFlow.withDryYears(
                        rising.get(k),
                        dry == 0 ? 0 : share.inverseSurvivalProbability((k + 1.0) / (rising.size() + 1)))))
                .toList();
    }

    private Distribution highest(Distribution annual) {
        return years > 1 ? new ExtremeOfYears(annual, years, true) : annual;
    }

    String describe(GaugeFit fit) {
        FitAnswers answers = fit.floods().orElseThrow().site().fits().get(0);
        return answers.choice().words() + ", fitted to "
                + answers.bulletin()
                        .map(analysis -> analysis.record().years().size() + " years")
                        .orElse(fit.record().size() + " annual peaks")
                + " at " + fit.record().site() + (years > 1 ? "; the highest of " + years + " years" : "");
    }

    /** Gumbel and GEV give some years a negative peak, on which a formula such as Q^0.6 is undefined. Those are zero. */
    private static Distribution neverNegative(Distribution fitted) {
        double flowing = fitted.survivalProbability(0);
        return flowing > 1 - 1e-12 || fitted.cumulativeProbability(-Double.MIN_NORMAL) == 0
                ? fitted
                : new WithZeros(Distributions.truncated(fitted, 0, Double.POSITIVE_INFINITY), flowing);
    }
}
