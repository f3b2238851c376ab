package org.freeboard.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.EmaOptions;
import org.freeboard.flood.internal.FitChoice;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.flood.internal.FloodResult;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.flood.internal.estimate.FitWarning;
import org.freeboard.model.Diagnostic;
import org.freeboard.study.internal.fitted.PeakInput;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;

/** Flood frequency from a gauge file, as {@code freeboard flood} finds it. An empty list is the default. Immutable. */
public final class FloodAnalysis {
    /** With more sites than this, one estimator a distribution is the default, since it gives the same summary. */
    private static final int MOST_COMPARED = 20;

    /** What a PeakFQ specification's extended table adds. */
    private static final List<Double> RARER = List.of(1e3, 1e4, 1e5, 1e6);

    private final GaugeFile gauge;
    private List<FloodDistribution> distributions = List.of();
    private List<Estimator> estimators = List.of();
    private List<Double> returnPeriods = List.of();
    private List<Double> capacities = List.of();
    private List<Double> targetRisks = List.of();
    private List<Double> designLives = List.of();
    private long seed = 1;
    private boolean expectedMoments;
    private Optional<Bulletin17C> bulletin = Optional.empty();
    private OptionalDouble confidence = OptionalDouble.empty();

    private FloodAnalysis(GaugeFile gauge) {
        this.gauge = gauge;
    }

    public static FloodAnalysis of(GaugeFile gauge) {
        return new FloodAnalysis(gauge);
    }

    private FloodAnalysis with(Consumer<FloodAnalysis> change) {
        FloodAnalysis copy = new FloodAnalysis(gauge);
        copy.distributions = distributions;
        copy.estimators = estimators;
        copy.returnPeriods = returnPeriods;
        copy.capacities = capacities;
        copy.targetRisks = targetRisks;
        copy.designLives = designLives;
        copy.seed = seed;
        copy.expectedMoments = expectedMoments;
        copy.bulletin = bulletin;
        copy.confidence = confidence;
        change.accept(copy);
        return copy;
    }

    /** Returns a copy that fits only these distributions. */
    public FloodAnalysis withDistributions(List<FloodDistribution> chosen) {
        return with(copy -> copy.distributions = List.copyOf(chosen));
    }

    /** Returns a copy that uses only these estimators. */
    public FloodAnalysis withEstimators(List<Estimator> chosen) {
        return with(copy -> copy.estimators = List.copyOf(chosen));
    }

    /**
     * Returns a copy that names, or not, the expected moments of Bulletin 17C as an estimator. It is the only one unless
     * {@link #withEstimators} names others.
     */
    public FloodAnalysis withExpectedMoments(boolean named) {
        return with(copy -> copy.expectedMoments = named);
    }

    /** Returns a copy that leads with Bulletin 17C under these options. A USGS file does so unasked. */
    public FloodAnalysis withBulletin17C(Bulletin17C options) {
        return with(copy -> copy.bulletin = Optional.of(options));
    }

    /** Returns a copy whose intervals are two-sided at this level, in place of 0.95 or a PeakFQ specification's. */
    public FloodAnalysis withConfidence(double level) {
        Arguments.each(List.of(level), p -> p >= 0.5 && p <= 0.995, "a confidence must be from 0.5 to 0.995");
        return with(copy -> copy.confidence = OptionalDouble.of(level));
    }

    /** Returns a copy with these return periods in place of 2 to 500 years. */
    public FloodAnalysis withReturnPeriods(List<Double> years) {
        return with(copy -> copy.returnPeriods = Arguments.returnPeriods(years));
    }

    /** Returns a copy that finds the risk that each of these flows is exceeded. */
    public FloodAnalysis withCapacities(List<Double> flows) {
        return with(copy -> copy.capacities =
                Arguments.each(flows, flow -> flow > 0 && Double.isFinite(flow), "a capacity must be above 0"));
    }

    /** Returns a copy that finds the capacity with each of these risks. */
    public FloodAnalysis withTargetRisks(List<Double> risks) {
        return with(copy ->
                copy.targetRisks = Arguments.each(risks, p -> p > 0 && p < 1, "a risk must be between 0 and 1"));
    }

    /** Returns a copy whose risks are over these lives in place of 50 years. */
    public FloodAnalysis withDesignLives(List<Double> years) {
        return with(copy -> copy.designLives = Arguments.designLives(years));
    }

    /** Returns a copy whose intervals are simulated with this seed. */
    public FloodAnalysis withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    /**
     * Reads the file and fits each site.
     *
     * @throws IllegalArgumentException with the file's {@link Mistake mistakes}
     */
    public FloodOutcome run() {
        boolean specified = PeakInput.isSpecification(gauge.path);
        List<FitChoice> choices = choices(specified);
        Sources sources = gauge.files.open();
        InputErrors errors = new InputErrors();
        PeakInput input = gauge.floods(sources, bulletin.orElse(Bulletin17C.of()).settings, errors);
        List<AnnualRecord> records = input.records();
        Map<String, EmaOptions> options = new HashMap<>(input.options());
        boolean required = specified || expectedMoments || bulletin.isPresent();
        if (!required) {
            records.stream()
                    .filter(record -> !PeakInput.callsForBulletin(record))
                    .forEach(record -> options.remove(record.site()));
        }
        FloodQuestions questions = new FloodQuestions(
                choices,
                Arguments.or(
                        returnPeriods,
                        Stream.concat(
                                        FloodQuestions.USUAL_RETURN_PERIODS.stream(),
                                        input.extended() ? RARER.stream() : Stream.empty())
                                .toList()),
                capacities,
                Arguments.or(designLives, List.of(50.0)),
                targetRisks,
                seed,
                confidence.orElse(input.specifiedConfidence().orElse(FloodQuestions.USUAL_CONFIDENCE)),
                options,
                required);
        List<SiteFloods> sites = SiteFloods.of(
                records,
                estimators.isEmpty() && records.size() > MOST_COMPARED ? questions.withFirstEstimators() : questions);
        SiteFloods first = sites.get(0);
        if (sites.size() == 1 && first.isUnusable()) {
            throw new InputException(
                    Location.of(gauge.path),
                    first.whyNoAnswer(),
                    SiteWarning.text(first.record().concerns()));
        }
        List<Diagnostic> warnings = unusedOptions();
        warnings.addAll(errors.diagnostics());
        return new FloodOutcome(
                new FloodResult(sites, questions, !distributions.isEmpty() && !estimators.isEmpty()),
                warnings,
                sources);
    }

    /** Bulletin 17C comes last, so that the other fits keep their places in a result. */
    private List<FitChoice> choices(boolean specified) {
        boolean pearson = distributions.isEmpty() || distributions.contains(FloodDistribution.LOG_PEARSON3);
        boolean wanted = pearson && (expectedMoments || estimators.isEmpty());
        if (!wanted && (expectedMoments || bulletin.isPresent() || specified)) {
            throw new InputException(
                    Location.NONE,
                    (specified ? "a PeakFQ specification is" : "the options of Bulletin 17C are")
                            + " for the estimator ema of log-pearson3, which is not among the fits",
                    "Name both, beside any others.");
        }
        List<FitChoice> choices = new ArrayList<>();
        if (!wanted) {
            choices.addAll(Choices.pairs(distributions, estimators, Location.NONE));
        } else if (!estimators.isEmpty() || !(expectedMoments || (specified && distributions.isEmpty()))) {
            choices.addAll(FitChoice.pairs(distributions, estimators));
        }
        if (wanted) {
            choices.add(FitChoice.BULLETIN_17C);
        }
        return choices;
    }

    private List<Diagnostic> unusedOptions() {
        List<Diagnostic> warnings = new ArrayList<>();
        if (!designLives.isEmpty() && capacities.isEmpty() && targetRisks.isEmpty()) {
            warnings.add(FitWarning.DESIGN_LIFE_UNUSED.with());
        }
        if (distributions.contains(FloodDistribution.LOG_PEARSON3)
                && !estimators.isEmpty()
                && !estimators.contains(Estimator.MOM)
                && !expectedMoments) {
            warnings.add(FitWarning.LOG_PEARSON_LEFT_OUT.with());
        }
        if (expectedMoments
                && estimators.isEmpty()
                && distributions.stream().anyMatch(family -> family != FloodDistribution.LOG_PEARSON3)) {
            warnings.add(FitWarning.EMA_FITS_ONLY_PEARSON.with());
        }
        return warnings;
    }
}
