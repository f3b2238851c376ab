package org.freeboard.reliability.internal.sampling;

import java.util.Optional;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Interval;
import org.freeboard.reliability.internal.limitstate.LimitState;

/**
 * A sampled probability of failure among the defined runs.
 *
 * @param undefined the probability that a run is undefined
 */
public record Estimate(double probability, Interval interval, double undefined) {
    /** Undefined inputs that are less likely than this fraction of the risk cannot change it much. */
    private static final double NEGLIGIBLE_UNDEFINED = 0.01;

    /** Returns the interval's half-width as a fraction of the probability; infinite at zero. */
    public double precision() {
        return Intervals.precision(probability, interval);
    }

    /** Returns whether two independent estimates differ by no more than chance allows about 999 times in 1,000. */
    public boolean agreesWith(Estimate other) {
        if (other.probability > probability) {
            return other.agreesWith(this);
        }
        if (other.probability == 0) {
            return interval.low() <= 2 * other.interval.high();
        }
        double reach =
                Math.hypot(Math.log(probability / interval.low()), Math.log(other.interval.high() / other.probability));
        return probability == other.probability || Math.log(probability / other.probability) <= 1.7 * reach;
    }

    /** Returns the risk with undefined runs counted as safe (low) and as failures (high). */
    public Interval eitherWay() {
        double low = probability * (1 - undefined);
        return new Interval(low, Math.min(1, low + undefined));
    }

    /** Returns the doubt about undefined runs for a method that seeks out the tails, where a few may weigh nothing. */
    public Optional<Diagnostic> undefinedRegion(LimitState state) {
        if (undefined > NEGLIGIBLE_UNDEFINED * probability) {
            return Optional.of(SamplingWarning.UNDEFINED_REGION.with(
                    undefined,
                    state.whyUndefined(),
                    eitherWay().low(),
                    eitherWay().high()));
        }
        return Optional.empty();
    }

    /** Returns the estimate of a risk that is so many times this one. */
    public Estimate times(double factor) {
        return new Estimate(
                Math.min(1, factor * probability),
                new Interval(Math.min(1, factor * interval.low()), Math.min(1, factor * interval.high())),
                undefined);
    }
}
