package org.freeboard.decision;

import java.util.function.DoubleFunction;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.reliability.Method;
import org.jspecify.annotations.Nullable;

/**
 * The search for the value of a load, or of any other quantity, at which a risk equals a target.
 *
 * <p>Sampling traces the risk over the whole range, so its direction need not be known. AFOSM proposes a value, and a
 * large sample either confirms it or corrects it. Instances are immutable.
 */
public final class Allowable {
    final DoubleFunction<Problem> problems;
    final double low;
    final double high;
    final double target;
    final @Nullable Method rareMethod;

    private Allowable(
            DoubleFunction<Problem> problems, double low, double high, double target, @Nullable Method rareMethod) {
        this.rareMethod = rareMethod;
        this.problems = problems;
        this.low = low;
        this.high = high;
        this.target = target;
    }

    /**
     * Returns the search from low to high.
     *
     * @param problems gives the problem at a value, whose first failure is the one that counts; it throws {@link
     *     IllegalArgumentException} for a value that cannot be, and may be asked for values outside the range
     */
    public static Allowable of(DoubleFunction<Problem> problems, double low, double high, double probability) {
        requireRange(low, high);
        if (!(probability > 0 && probability < 1)) {
            throw new IllegalArgumentException("the target probability must lie between 0 and 1");
        }
        return new Allowable(problems, low, high, probability, null);
    }

    /**
     * Returns the search for the value at which the model just fails with every variable at its mean, as in a steady
     * wasteload allocation. The problem needs no variables. Every risk in the answer is 0 or 1.
     */
    public static Allowable deterministic(DoubleFunction<Problem> problems, double low, double high) {
        requireRange(low, high);
        return new Allowable(problems, low, high, 0, null);
    }

    private static void requireRange(double low, double high) {
        if (!(low < high) || !Double.isFinite(high - low)) {
            throw new IllegalArgumentException("the range must go from a lower value to a higher one");
        }
    }

    /** Returns a copy that uses this sampling method, in place of auto, where the target is too rare to be counted. */
    public Allowable withRareMethod(Method method) {
        return new Allowable(problems, low, high, target, method);
    }

    /** Searches. A limit on evaluations in the settings covers the whole search. */
    public AllowableValue solve(Settings settings) {
        return target == 0
                ? new DeterministicSearch(this, settings).answer()
                : new AllowableSearch(this, settings).answer();
    }
}
