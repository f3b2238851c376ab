package org.freeboard.bench.accuracy;

import static org.freeboard.distribution.Distributions.exponential;
import static org.freeboard.distribution.Distributions.gevOfLocationScale;
import static org.freeboard.distribution.Distributions.lognormal;
import static org.freeboard.distribution.Distributions.lognormalOfLogs;
import static org.freeboard.distribution.Distributions.normal;
import static org.freeboard.distribution.Distributions.uniform;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freeboard.distribution.Distribution;

/** The benchmark's problems. */
final class Cases {
    private Cases() {}

    /** Returns 18 problems of TNO's reliability benchmark (RPrepo, by way of otbenchmark), with recomputed risks. */
    static List<Case> published() {
        return List.of(
                new Case(
                        "RP8",
                        7.897937e-4,
                        "x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6",
                        List.of(
                                lognormal(120, 12),
                                lognormal(120, 12),
                                lognormal(120, 12),
                                lognormal(120, 12),
                                lognormal(50, 10),
                                lognormal(40, 8))),
                new Case("RP22", 4.207306e-3, "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2", standard(2)),
                new Case(
                        "RP24",
                        2.859946e-3,
                        "2.5 - 0.2357*(x1 - x2) + 0.00463*(x1 + x2 - 20)^4",
                        List.of(normal(10, 3), normal(10, 3))),
                new Case("RP28", 1.453295e-7, "x1*x2 - 146.14", List.of(normal(78064, 11710), normal(0.0104, 0.00156))),
                new Case("RP31", 3.226681e-3, "2 - x2 + 256*x1^4", standard(2)),
                new Case("RP33", 2.575598e-3, "min(3*sqrt(3) - x1 - x2 - x3, 3 - x3)", standard(3)),
                new Case(
                        "RP38",
                        8.052635e-3,
                        "155900 - x1*x2^3/(2*x3^3)*(x4^2 - 4*x5*x6*x7^2 + x4*(x6 + 4*x5 + 2*x6*x7))"
                                + "/(x4*x5*(x4 + x6 + 2*x6*x7))",
                        DoubleStream.of(350, 50.8, 3.81, 173, 9.38, 33.1, 0.036)
                                .mapToObj(mean -> normal(mean, mean / 10))
                                .toList()),
                new Case(
                        "RP54",
                        9.906031e-4,
                        terms(1, 20, "", "+") + " - 8.951",
                        Collections.nCopies(20, exponential(1))),
                new Case(
                        "RP55",
                        0.5600144,
                        "min(0.2 + 0.6*(x1 - x2)^4 - abs(x1 - x2)/sqrt(2), 5/sqrt(2) - 2.2 - abs(x1 - x2))",
                        List.of(uniform(-1, 1), uniform(-1, 1))),
                new Case(
                        "RP60",
                        0.0448397,
                        "min(x1 - x5, max(min(x2, x3, x4) - x5/2, max(x4, min(x2, x3)) - x5))",
                        List.of(
                                lognormal(2200, 220),
                                lognormal(2100, 210),
                                lognormal(2300, 230),
                                lognormal(2000, 200),
                                lognormal(1200, 480))),
                new Case("RP63", 3.769436e-4, "0.1*(" + terms(2, 100, "^2", "+") + ") - 4.5 - x1", standard(100)),
                new Case(
                        "RP77",
                        2.690844e-7,
                        "if(x3 <= 5, x1 - x2 - x3, x3 - x2)",
                        List.of(normal(10, 0.5), normal(0, 1), normal(4, 1))),
                new Case("RP89", 5.471281e-3, "min(8 - x1^2 - x2, 6 - x1/5 - x2)", standard(2)),
                new Case("RP107", 2.866516e-7, "5*sqrt(10) - (" + terms(1, 10, "", "+") + ")", standard(10)),
                new Case(
                        "RP110",
                        3.195788e-5,
                        "min(if(x1 <= 3.5, 0.85 - 0.1*x1, 4 - x1), if(x2 <= 2, 2.3 - x2, 0.5 - 0.1*x2))",
                        standard(2)),
                new Case(
                        "four-branch",
                        2.222795e-3,
                        "min(3 + 0.1*(x1 - x2)^2 - (x1 + x2)/sqrt(2), 3 + 0.1*(x1 - x2)^2 + (x1 + x2)/sqrt(2),"
                                + " x1 - x2 + 7/sqrt(2), x2 - x1 + 7/sqrt(2))",
                        standard(2)),
                new Case("R-S", 0.0786496, "x1 - x2", List.of(normal(4, 1), normal(2, 1))),
                new Case(
                        "axial-stressed-beam",
                        0.02919819,
                        "x1 - x2/(100*pi)",
                        List.of(lognormal(300, 30), normal(75000, 5000))));
    }

    /** Returns problems invented to be awkward. Their risks come from scripts/reference_risks.py. */
    static List<Case> invented() {
        return List.of(
                new Case("outside-a-sphere", 1.4748581e-05, "30 - (" + terms(1, 5, "^2", "+") + ")", standard(5)),
                new Case("inside-a-sphere", 7.3660524e-05, terms(1, 30, "^2", "+") + " - 9", standard(30)),
                new Case("any-of-10", 1.3344948e-04, "4.2 - max(" + terms(1, 10, "", ",") + ")", standard(10)),
                new Case("any-of-50", 1.6986952e-04, "4.5 - max(" + terms(1, 50, "", ",") + ")", standard(50)),
                new Case(
                        "any-of-50-years",
                        2.4105915e-06,
                        "8 + 0.5*x101 - max("
                                + IntStream.rangeClosed(1, 50)
                                        .mapToObj(j -> "x" + j + "+x" + (j + 50))
                                        .collect(Collectors.joining(","))
                                + ")",
                        standard(101)),
                new Case("all-of-4", 1.6666496e-06, "1.8 - min(x1, x2, x3, x4)", standard(4)),
                new Case(
                        "two-sums-of-30",
                        5.2328094e-05,
                        "min(4 - (" + terms(1, 30, "", "+") + ")/sqrt(30), 4.1 + (" + terms(31, 60, "", "+")
                                + ")/sqrt(30))",
                        standard(60)),
                new Case("yes-or-no", 5.0310961e-05, "if(x1 + x2 > 5.5, -1, 1)", standard(2)),
                new Case("island", 2.5700765e-04, "(x1 - 3)^2 + (x2 - 2)^2 - 0.25", standard(2)),
                new Case("band", 2.3397964e-04, "abs(x1 + x2 + x3 - 6) - 0.2", standard(3)),
                new Case(
                        "far-tail",
                        4.4851210e-16,
                        "55 - (" + terms(1, 8, "", "+") + ")",
                        Collections.nCopies(8, exponential(1))),
                new Case(
                        "heavy-tail",
                        4.1293095e-06,
                        "200 - x1*x2",
                        List.of(gevOfLocationScale(0, 1, 0.3), lognormalOfLogs(0, 0.5))),
                new Case("ripple", 3.1900401e-04, "3.6 + 0.5*sin(6*x1) - x2", standard(2)),
                new Case("saddle", 9.0568370e-05, "4 + 0.15*(x1^2 - x2^2) - x3", standard(3)),
                new Case(
                        "cliff",
                        7.9766063e-05,
                        "if(x21 > 3.9, -1, 4 - (" + terms(1, 20, "", "+") + ")/sqrt(20))",
                        standard(21)),
                new Case("partly-undefined", 3.1671242e-05, "(4 - x2)*(1 + sqrt(x1 + 1))", standard(2)),
                new Case(
                        "oxygen-sag-16",
                        2.5155149e-05,
                        "16 - sag_deficit(x1, x2, x4, x5, 10, x3)",
                        List.of(
                                lognormal(0.35, 0.1),
                                lognormal(0.7, 0.2),
                                lognormal(10, 3),
                                lognormal(18, 5),
                                lognormal(1, 0.3))));
    }

    static List<Distribution> standard(int count) {
        return Collections.nCopies(count, normal(0, 1));
    }

    static String terms(int first, int last, String suffix, String separator) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(j -> "x" + j + suffix)
                .collect(Collectors.joining(separator));
    }
}
