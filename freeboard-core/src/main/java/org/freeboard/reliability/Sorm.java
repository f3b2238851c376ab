package org.freeboard.reliability;

import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;
import org.freeboard.internal.Wording;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;

/**
 * The second-order reliability method: AFOSM's probability at each design point that matters, corrected for the limit
 * state's curvature by Hohenbichler and Rackwitz's formula, and summed with an allowance for overlap.
 *
 * <p>The curvature takes about as many runs as the square of the number of variables.
 */
public final class Sorm implements Method {
    private static final int MOST_VARIABLES = 500;
    private static final double LARGE_CORRECTION = 3;
    private static final double UNEVEN_CURVATURE = 1.15;
    private static final double OVERLAP = 0.8;

    /** Several design points this near the origin have regions too large for their parabolas to keep apart. */
    private static final double CROWDED = 1;

    private Sorm() {}

    public static Sorm of() {
        return new Sorm();
    }

    @Override
    public String name() {
        return "sorm";
    }

    @Override
    public Result analyze(Problem problem, Settings settings) {
        return new Runs(problem, settings, name()).eachFailure(name(), 0, Sorm::answer);
    }

    private static void answer(LimitState state, Risk.Builder risk) {
        if (state.size > MOST_VARIABLES) {
            risk.warn("SORM takes at most " + MOST_VARIABLES + " variables. Use the method auto.");
            return;
        }
        Contacts contacts = Contacts.find(state, 0);
        contacts.describe(risk);
        if (contacts.points.isEmpty()) {
            risk.warn(contacts.whyNone());
            return;
        }
        double probability =
                contacts.nearest().corner ? Double.NaN : contacts.secondOrder(point -> Curvature.local(state, point));
        if (!(probability > 0)) {
            risk.warn(
                    "The limit state has a corner, or bends too strongly, at the design point for SORM's formula to hold. Use the method auto.");
            return;
        }
        risk.probability = probability;
        risk.beta = probability < 1
                ? StandardNormal.beta(probability)
                : contacts.nearest().beta();
        contacts.warnOfDoubts(risk);
        if (!isWithin(LARGE_CORRECTION, probability, contacts.firstOrder())) {
            risk.warn("Curvature moves the risk from " + Wording.number(contacts.firstOrder()) + " to "
                    + Wording.number(probability)
                    + ", which is too large a correction to be accurate. Use the method auto.");
        } else if (!isWithin(UNEVEN_CURVATURE, probability, contacts.roughRisk())) {
            risk.warn(
                    "The limit state bends differently one standard deviation from the design point, so SORM's parabola does not fit it. Use the method auto.");
        }
        if (IntStream.range(1, contacts.points.size())
                .anyMatch(k -> contacts.matters(k)
                        && (contacts.points.get(k).distance < CROWDED
                                || contacts.contribution(k)
                                        < OVERLAP * StandardNormal.tail(contacts.points.get(k).distance)))) {
            risk.warn(
                    "The regions beyond the design points may overlap, which SORM allows for only roughly. Use the method auto.");
        }
    }

    private static boolean isWithin(double factor, double a, double b) {
        return a <= factor * b && b <= factor * a;
    }
}
