package org.freeboard.reliability;

import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;

/**
 * A sampled probability of failure among the defined runs.
 *
 * @param undefined the probability that a run is undefined
 */
record Estimate(double probability, Interval interval, double undefined) {
    /** Returns the interval's half-width as a fraction of the probability; infinite at zero. */
    double precision() {
        return Intervals.precision(probability, interval);
    }

    /** Returns whether two independent estimates differ by no more than chance allows about 999 times in 1,000. */
    boolean agreesWith(Estimate other) {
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

    /** Writes the estimate into a risk. */
    Risk.Builder into(Risk.Builder risk) {
        risk.probability = probability;
        risk.beta = StandardNormal.beta(probability);
        risk.interval = interval;
        if (undefined > 0) {
            double low = probability * (1 - undefined);
            risk.undefinedBounds = new Interval(low, Math.min(1, low + undefined));
        }
        return risk;
    }

    /** Writes the estimate of a method that seeks out the tails, where a few undefined runs may weigh nothing. */
    Risk.Builder into(Risk.Builder risk, LimitState state) {
        into(risk);
        risk.undefinedRuns += state.undefinedRuns();
        if (undefined > 0.01 * probability) {
            risk.warn("The model is undefined or physically impossible for " + Wording.percent(undefined)
                    + " of its inputs" + state.whyUndefined() + ". " + eitherWay());
        }
        return risk;
    }

    /** Returns the sentences that give the risk with undefined runs counted either way, and the remedy. */
    String eitherWay() {
        double low = probability * (1 - undefined);
        return "Those runs are left out. The risk is " + Wording.number(low) + " if they count as safe and "
                + Wording.number(low + undefined)
                + " if they count as failures. Truncate the variables with min and max, or use distributions that stay in range.";
    }
}
