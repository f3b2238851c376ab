package org.freeboard.sensitivity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.apache.commons.statistics.descriptive.Median;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Side;
import org.freeboard.sensitivity.internal.Columns;
import org.freeboard.sensitivity.internal.SensitivityWarning;

/**
 * Hornberger and Spear's regional sensitivity: the runs are divided into two sets by their output, and a variable
 * matters as far as its distribution differs between them.
 */
final class Regional {
    private static final int LEAST_IN_A_SET = 5;
    private static final int FEW_IN_A_SET = 30;

    /** The 95th percentile of Kolmogorov's distribution. */
    private static final double KOLMOGOROV_95 = 1.3581;

    private Regional() {}

    /** Divides by the range if there is one, or else by each of an output's failures, or else at its median. */
    static List<Ranking> rank(
            KeptSample sample, List<String> outputs, List<Failure> failures, Optional<Interval> range) {
        List<Ranking> rankings = new ArrayList<>();
        for (String output : outputs) {
            List<Failure> own = failures.stream()
                    .filter(failure -> failure.output().equals(output))
                    .toList();
            if (range.isPresent()) {
                String where = "outside " + number(range.get().low()) + " to "
                        + number(range.get().high());
                rankings.add(compare(sample, output, y -> !range.get().contains(y), where)
                        .build());
            } else if (own.isEmpty()) {
                double[] values = sample.output(output);
                double median = Median.withDefaults().evaluate(Columns.select(values, Columns.defined(values)));
                rankings.add(compare(sample, output, y -> y > median, "above its median")
                        .build());
            } else {
                own.forEach(failure -> rankings.add(compare(sample, failure)));
            }
        }
        return rankings;
    }

    private static Ranking compare(KeptSample sample, Failure failure) {
        Ranking.Builder ranking = compare(
                sample,
                failure.output(),
                y -> failure.side().margin(y, failure.threshold()) < 0,
                (failure.side() == Side.ABOVE ? "above " : "below ") + number(failure.threshold()));
        ranking.failure = failure;
        return ranking.build();
    }

    private static String number(double value) {
        return Wording.number(value, 6);
    }

    private static Ranking.Builder compare(KeptSample sample, String output, DoublePredicate test, String where) {
        double[] values = sample.output(output);
        BitSet others = Columns.defined(values);
        Ranking.Builder ranking = sample.start(output, Measure.REGIONAL, others);
        BitSet chosen = new BitSet();
        others.stream().filter(i -> test.test(values[i])).forEach(chosen::set);
        others.andNot(chosen);
        ranking.explanation = "Regional sensitivity compares the " + Wording.count(chosen.cardinality()) + " runs with "
                + output + " " + where + " and the other " + Wording.count(others.cardinality()) + ".";
        int fewest = Math.min(chosen.cardinality(), others.cardinality());
        if (fewest < FEW_IN_A_SET) {
            ranking.warn(SensitivityWarning.UNEVEN_DIVISION.with(
                    ranking.explanation, fewest < LEAST_IN_A_SET ? "too few" : "few"));
        }
        if (fewest < LEAST_IN_A_SET) {
            return ranking;
        }
        for (int j = 0; j < sample.inputs.length; j++) {
            double distance = KolmogorovSmirnovTest.withDefaults()
                    .statistic(Columns.select(sample.inputs[j], chosen), Columns.select(sample.inputs[j], others));
            ranking.values.put(sample.variables.get(j).name(), distance);
        }
        ranking.chanceLevel = KOLMOGOROV_95 * Math.sqrt(1.0 / chosen.cardinality() + 1.0 / others.cardinality());
        return ranking;
    }
}
