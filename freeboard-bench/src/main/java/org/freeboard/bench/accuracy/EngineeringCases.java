package org.freeboard.bench.accuracy;

import static org.freeboard.bench.accuracy.Cases.standard;
import static org.freeboard.bench.accuracy.Cases.terms;
import static org.freeboard.distribution.Distributions.gumbel;
import static org.freeboard.distribution.Distributions.gumbelOfLocationScale;
import static org.freeboard.distribution.Distributions.lognormal;
import static org.freeboard.distribution.Distributions.normal;
import static org.freeboard.distribution.Distributions.triangular;
import static org.freeboard.distribution.Distributions.truncated;
import static org.freeboard.distribution.Distributions.uniform;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.freeboard.distribution.Distribution;

/**
 * Problems on which surrogates are commonly tried, each named for its subject. The two dikes have
 * invented values, and the last two problems are invented. scripts/engineering_risks.py checks their risks.
 */
final class EngineeringCases {
    private static final String OSCILLATOR = "3*x4 - abs(2*x5/(x2 + x3)*sin(sqrt((x2 + x3)/x1)*x6/2))";

    /** Sellmeijer's critical head, less the head across the dike. */
    private static final String PIPING = "x8*x3*0.25*1.65*0.7536*2.08e-4/(1.33e-6/9.81*x5*x3)^(1/3)*(x6/2.08e-4)^0.4"
            + "*0.91*(x4/x3)^(0.28/((x4/x3)^2.8 - 1) + 0.04) - (x1 - x2 - 0.3*x7)";

    private EngineeringCases() {}

    static List<Case> all() {
        Distribution strength = lognormal(120, 12);
        return List.of(
                new Case("oscillator", 0.028573, OSCILLATOR, oscillator(normal(1, 0.2))),
                new Case("oscillator-rare", 9.1108e-6, OSCILLATOR, oscillator(normal(0.6, 0.1))),
                dampedOscillator(),
                new Case(
                        "truss",
                        3.3397e-5,
                        "0.14 - (36*(x5 + x10) + 100*(x6 + x9) + 140*(x7 + x8))/(x1*x3)"
                                + " - sqrt(2)*(2*(x5 + x10) + 6*(x6 + x9) + 10*(x7 + x8))/(x2*x4)",
                        joined(
                                List.of(
                                        lognormal(2.1e11, 2.1e10),
                                        lognormal(2.1e11, 2.1e10),
                                        lognormal(2e-3, 2e-4),
                                        lognormal(1e-3, 1e-4)),
                                Collections.nCopies(6, gumbel(5e4, 7500)))),
                new Case(
                        "cantilever",
                        9.5151e-3,
                        "6000/325 - 1.5*6000^4/2.6e10*x1/x2^3",
                        List.of(normal(1000, 200), normal(250, 37.5))),
                new Case("parabola", 3.0157e-3, "5 - x2 - 0.5*(x1 - 0.1)^2", standard(2)),
                new Case(
                        "metaball",
                        1.1285e-5,
                        "30/((4*(x1 + 2)^2/9 + x2^2/25)^2 + 1) + 20/(((x1 - 2.5)^2/4 + (x2 - 0.5)^2/25)^2 + 1) - 5",
                        standard(2)),
                new Case(
                        "river-flood",
                        1.2077e-4,
                        "x5 + x6 - x3 - (x1/(x8*x2*sqrt((x4 - x3)/x7)))^0.6 - 1.5",
                        List.of(
                                truncated(gumbelOfLocationScale(1013, 558), 500, 3000),
                                truncated(normal(30, 8), 15, Double.POSITIVE_INFINITY),
                                triangular(49, 50, 51),
                                triangular(54, 55, 56),
                                uniform(2, 4),
                                triangular(55, 55.5, 56),
                                triangular(4990, 5000, 5010),
                                triangular(295, 300, 305))),
                new Case(
                        "dike-piping",
                        9.3572e-4,
                        "max(" + PIPING + ", x9*x7*(x10 - 10)/10 - x11*(x1 - x2), x12 - x11*(x1 - x2)/x7)",
                        dike(70, lognormal(1, 0.1), normal(18, 0.9), lognormal(0.6, 0.06), lognormal(0.7, 0.1))),
                new Case(
                        "noisy",
                        0.012214,
                        "x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6 + 0.001*("
                                + terms(1, 6, ")", "+").replace("x", "sin(100*x") + ")",
                        List.of(strength, strength, strength, strength, lognormal(50, 15), lognormal(40, 12))),
                new Case(
                        "sum-of-40",
                        1.9814e-3,
                        "40 + 0.6*sqrt(40) - (" + terms(1, 40, "", "+") + ")",
                        Collections.nCopies(40, lognormal(1, 0.2))),
                new Case(
                        "quadratic-of-100",
                        6.6206e-6,
                        "4 + 1.25*(x1 - x2)^2 - (" + terms(1, 100, "", "+") + ")/10",
                        standard(100)),
                new Case(
                        "dike-three-ways",
                        1.7836107e-4,
                        "min(" + PIPING + ", x9 - x1, x11*x10/(x12 + 0.5*x1) - 1)",
                        dike(90, normal(7.5, 0.1), lognormal(30, 3), lognormal(1, 0.04), normal(17, 0.6))),
                new Case(
                        "two-ways-of-4",
                        5.1508007e-4,
                        "min(0.1*(4 - (x1 + x2)/sqrt(2)), 3.3 - (x3 + x4)/sqrt(2))",
                        standard(4)),
                new Case(
                        "two-ways-of-10",
                        1.8326696e-3,
                        "min(0.1*(3.3 - (" + terms(1, 5, "", "+") + ")/sqrt(5)), 3 - (" + terms(6, 10, "", "+")
                                + ")/sqrt(5))",
                        standard(10)));
    }

    private static List<Distribution> oscillator(Distribution force) {
        return List.of(normal(1, 0.05), normal(1, 0.1), normal(0.1, 0.01), normal(0.5, 0.05), force, normal(1, 0.2));
    }

    private static Case dampedOscillator() {
        String margin = "x8 - 3*x4*sqrt(pi*x7/(4*x6*S^3)*Z*x6/(x5*x6*(4*Z^2 + ((P - S)/A)^2) + x2/x1*Z^2)"
                + "*(x5*P^3 + x6*S^3)*P/(4*Z*A^4))";
        return new Case(
                "damped-oscillator",
                4.7811e-3,
                margin.replace("Z", "((x5 + x6)/2)")
                        .replace("A", "((P + S)/2)")
                        .replace("P", "sqrt(x3/x1)")
                        .replace("S", "sqrt(x4/x2)"),
                List.of(
                        lognormal(1.5, 0.15),
                        lognormal(0.01, 0.001),
                        lognormal(1, 0.2),
                        lognormal(0.01, 0.002),
                        lognormal(0.05, 0.02),
                        lognormal(0.02, 0.01),
                        lognormal(100, 10),
                        lognormal(15, 1.5)));
    }

    private static List<Distribution> dike(double seepageLength, Distribution... others) {
        return joined(
                List.of(
                        gumbelOfLocationScale(3, 0.3),
                        normal(0.5, 0.1),
                        lognormal(seepageLength, seepageLength / 10),
                        lognormal(20, 2),
                        lognormal(3e-4, 1.5e-4),
                        lognormal(2.8e-4, 4e-5),
                        lognormal(3, 0.5),
                        lognormal(1, 0.12)),
                List.of(others));
    }

    private static List<Distribution> joined(List<Distribution> first, List<Distribution> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
