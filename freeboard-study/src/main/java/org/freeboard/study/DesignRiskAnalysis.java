package org.freeboard.study;

import java.util.List;
import java.util.function.Consumer;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.internal.design.DesignRiskResult;
import org.freeboard.flood.internal.design.DesignStudy;

/**
 * What a record's length leaves unknown of a Gumbel design flood's risk, as {@code freeboard design-risk} finds it. An
 * empty list is the default. Instances are immutable.
 */
public final class DesignRiskAnalysis {
    private static final List<Double> PUBLISHED_YEARS = List.of(10.0, 50.0, 100.0);
    private static final List<Double> EXPERIMENT_YEARS = List.of(10.0, 25.0, 50.0, 100.0, 200.0, 500.0);

    private List<Estimator> estimators = List.of();
    private List<Integer> recordLengths = List.of();
    private List<Double> returnPeriods = List.of();
    private List<Double> designLives = List.of();
    private boolean asPublished;
    private int simulated;
    private long seed = 1;

    private DesignRiskAnalysis() {}

    public static DesignRiskAnalysis of() {
        return new DesignRiskAnalysis();
    }

    private DesignRiskAnalysis with(Consumer<DesignRiskAnalysis> change) {
        DesignRiskAnalysis copy = new DesignRiskAnalysis();
        copy.estimators = estimators;
        copy.recordLengths = recordLengths;
        copy.returnPeriods = returnPeriods;
        copy.designLives = designLives;
        copy.asPublished = asPublished;
        copy.simulated = simulated;
        copy.seed = seed;
        change.accept(copy);
        return copy;
    }

    /** Returns a copy that uses only these estimators. */
    public DesignRiskAnalysis withEstimators(List<Estimator> chosen) {
        return with(copy -> copy.estimators = List.copyOf(chosen));
    }

    /** Returns a copy with these lengths of record in place of 10, 50 and 100 years. */
    public DesignRiskAnalysis withRecordLengths(List<Integer> years) {
        return with(copy ->
                copy.recordLengths = Arguments.each(years, n -> n >= 3, "a record must be at least 3 years long"));
    }

    /** Returns a copy with these return periods in place of 100 years. */
    public DesignRiskAnalysis withReturnPeriods(List<Double> years) {
        return with(copy -> copy.returnPeriods = Arguments.returnPeriods(years));
    }

    /** Returns a copy with these lives in place of 50 years. */
    public DesignRiskAnalysis withDesignLives(List<Double> years) {
        return with(copy -> copy.designLives = Arguments.designLives(years));
    }

    /** Returns a copy that uses, or not, the misprinted formula and the cases of Heo and others (2006). */
    public DesignRiskAnalysis withAsPublished(boolean misprinted) {
        return with(copy -> copy.asPublished = misprinted);
    }

    /** Returns a copy that measures the estimators' errors on this many records, or on none. */
    public DesignRiskAnalysis withSimulatedRecords(int records) {
        return with(copy -> copy.simulated = Math.max(0, records));
    }

    /** Returns a copy that simulates with this seed. */
    public DesignRiskAnalysis withSeed(long value) {
        return with(copy -> copy.seed = value);
    }

    public DesignRiskOutcome run() {
        boolean experiment =
                simulated > 0 && recordLengths.isEmpty() && returnPeriods.isEmpty() && designLives.isEmpty();
        List<Double> papers = experiment ? EXPERIMENT_YEARS : asPublished ? PUBLISHED_YEARS : List.of();
        DesignStudy study = new DesignStudy(
                Arguments.or(estimators, List.of(Estimator.values())),
                Arguments.or(recordLengths, experiment ? List.of(10, 25, 50, 100, 200) : List.of(10, 50, 100)),
                Arguments.or(returnPeriods, Arguments.or(papers, List.of(100.0))),
                Arguments.or(designLives, Arguments.or(papers, List.of(50.0))),
                asPublished,
                simulated,
                seed);
        return new DesignRiskOutcome(new DesignRiskResult(study, study.rows()));
    }
}
