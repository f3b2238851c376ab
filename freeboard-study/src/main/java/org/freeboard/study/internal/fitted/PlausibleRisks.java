package org.freeboard.study.internal.fitted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Interval;

/** A failure's risk under each of the fits that the records allow, all equally plausible. */
public final class PlausibleRisks {
    /** The share of a normal distribution below one sd above its mean. */
    private static final double ONE_SD = 0.8413;

    private final double[] sorted;
    private final List<FittedInput> inputs;
    private final long evaluations;

    PlausibleRisks(double[] risks, List<FittedInput> inputs, long evaluations) {
        sorted = risks.clone();
        Arrays.sort(sorted);
        this.inputs = inputs;
        this.evaluations = evaluations;
    }

    static double probit(double probability) {
        return StandardNormal.quantile(Math.max(1e-300, Math.min(1 - 1e-16, probability)));
    }

    /** Returns whether the choice of fit changes the risk at all. */
    public boolean differ() {
        return sorted[0] < sorted[sorted.length - 1];
    }

    /** Returns the risk averaged over what the records leave unknown. */
    public double expected() {
        return Arrays.stream(sorted).sum() / sorted.length;
    }

    /** Returns the risk that the true one is below with this confidence. */
    double percentile(double confidence) {
        double place = Math.max(0, Math.min(sorted.length - 1, confidence * (sorted.length + 1) - 1));
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(sorted.length - 1, below + 1)] - sorted[below]);
    }

    /** Returns the true risk's 95 % interval. */
    public Interval interval() {
        return new Interval(percentile(0.025), percentile(0.975));
    }

    /**
     * Returns the records' share of the variance of the safety margin in standard normal space, where the floods and the
     * other variables have a variance of 1 and each fit moves the mean by its reliability index. It is missing where
     * most fits give a risk of 0 or 1.
     */
    public OptionalDouble share() {
        double median = percentile(0.5);
        double other = percentile(median < 0.5 ? ONE_SD : 1 - ONE_SD);
        double variance = Math.pow(probit(other) - probit(median), 2);
        return median > 0 && median < 1 && other > 0 && other < 1
                ? OptionalDouble.of(variance / (1 + variance))
                : OptionalDouble.empty();
    }

    /** Returns the share of the error that more years would leave, by the record that they would help least. */
    double errorLeft() {
        return inputs.stream()
                .mapToDouble(input -> input.fit().errorLeft())
                .max()
                .orElseThrow();
    }

    /** Returns the interval after {@link GaugeFit#MORE_YEARS}, if those leave the fit where it is. */
    public Optional<Interval> laterInterval() {
        double centre = probit(percentile(0.5));
        double left = errorLeft();
        DoubleUnaryOperator nearer =
                end -> end <= 0 || end >= 1 ? end : StandardNormal.below(centre + left * (probit(end) - centre));
        return share().isEmpty()
                ? Optional.empty()
                : Optional.of(new Interval(
                        nearer.applyAsDouble(interval().low()),
                        nearer.applyAsDouble(interval().high())));
    }

    /** Returns the fitted variables that the failure depends on. */
    public List<String> variables() {
        return inputs.stream().map(FittedInput::name).toList();
    }

    public long evaluations() {
        return evaluations;
    }
}
