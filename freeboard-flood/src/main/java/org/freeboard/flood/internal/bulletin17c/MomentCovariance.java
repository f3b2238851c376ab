package org.freeboard.flood.internal.bulletin17c;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.model.Interval;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The sampling covariance of the expected moments (Cohn, Lane and Stedinger 2001). It depends on the years' perception
 * thresholds and never on their flows, and is worked out for the standardized variable.
 */
final class MomentCovariance {
    /** PeakFQ keeps the skew at least this far from zero here, and interpolates across the gap. */
    static final double SMALLEST_SKEW = 0.06324555;

    private static final double LARGEST_SKEW = 1.41;
    private static final double NEGLIGIBLE_TAIL = 1e-6;
    private static final double STEP = 1e-5;
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 60;
    private static final int[] ROWS = {0, 0, 0, 1, 1, 2};
    private static final int[] COLUMNS = {0, 1, 2, 1, 2, 2};
    private static final Interval EVERY_FLOW = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** The count of years with each perception range, in logarithms. */
    private final Map<Interval, Integer> classes;

    private final int size;

    /**
     * The covariance of the standardized mean, variance and skew.
     *
     * @param exact false if no matrix solves the equations, and this is where the search ended
     */
    record Solution(RealMatrix matrix, boolean exact) {}

    private MomentCovariance(Map<Interval, Integer> classes, int size) {
        this.classes = classes;
        this.size = size;
    }

    static MomentCovariance of(List<FloodYear> years) {
        Map<Interval, Integer> classes = new LinkedHashMap<>();
        years.forEach(year -> classes.merge(
                new Interval(Math.log10(year.perceivedLow()), Math.log10(year.perceivedHigh())), 1, Integer::sum));
        return new MomentCovariance(classes, years.size());
    }

    static MomentCovariance uncensored(int years) {
        return new MomentCovariance(Map.of(EVERY_FLOW, years), years);
    }

    int size() {
        return size;
    }

    Solution at(LogMoments fit) {
        double moved = Math.copySign(Math.max(SMALLEST_SKEW, Math.min(LARGEST_SKEW, Math.abs(fit.skew()))), fit.skew());
        return solve(raw(fit.withSkew(moved)), fit.skew());
    }

    /** Returns the matrix that turns small changes in the moments about zero into those of the mean, variance and skew. */
    static RealMatrix jacobian(double skew) {
        return MatrixUtils.createRealMatrix(new double[][] {{1, 0, 0}, {0, 1, 0}, {-3, -1.5 * skew, 1}});
    }

    private static List<Interval> tails(Interval perceived, LogMoments fit) {
        return List.of(
                new Interval(Double.NEGATIVE_INFINITY, fit.standardize(perceived.low())),
                new Interval(fit.standardize(perceived.high()), Double.POSITIVE_INFINITY));
    }

    /** Returns I - D, where D is how the censored years' expected powers follow the fit's own moments about zero. */
    RealMatrix withoutFeedback(LogMoments fit) {
        RealMatrix result = MatrixUtils.createRealIdentityMatrix(3);
        LogMoments standard = new LogMoments(0, 1, fit.skew());
        classes.forEach((perceived, count) -> {
            for (Interval tail : tails(perceived, fit)) {
                double probability = standard.slice(tail.low(), tail.high(), 0).probability;
                for (int j = 0; j < 3 && probability > NEGLIGIBLE_TAIL; j++) {
                    double[] up = powers(standard, j, STEP, tail);
                    double[] down = powers(standard, j, -STEP, tail);
                    for (int i = 0; i < 3; i++) {
                        result.addToEntry(i, j, -count * probability * (up[i] - down[i]) / (2 * STEP * size));
                    }
                }
            }
        });
        return result;
    }

    private static double[] powers(LogMoments standard, int moment, double step, Interval tail) {
        double[] raw = standard.raw();
        raw[moment] += step;
        LogMoments moved = LogMoments.ofRaw(raw);
        return moved.about(0, moved.slice(tail.low(), tail.high(), 3));
    }

    /** Returns the covariance of the moments about zero. */
    private RealMatrix raw(LogMoments fit) {
        StandardPearson standard = new StandardPearson(fit.skew());
        double[] means = {0, 1, fit.skew()};
        RealMatrix sums = MatrixUtils.createRealMatrix(3, 3);
        classes.forEach((perceived, count) -> {
            StandardPearson.Slice middle = fit.slice(perceived.low(), perceived.high(), 6);
            List<StandardPearson.Slice> tails = tails(perceived, fit).stream()
                    .map(tail -> standard.slice(tail.low(), tail.high(), 3))
                    .filter(tail -> tail.probability > 0)
                    .toList();
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    double sum = middle.probability * middle.moments[i + j + 2] - means[i] * means[j];
                    for (StandardPearson.Slice tail : tails) {
                        sum += tail.probability * tail.moments[i + 1] * tail.moments[j + 1];
                    }
                    sums.addToEntry(i, j, count * sum / size / size);
                }
            }
        });
        RealMatrix gain =
                new LUDecomposition(withoutFeedback(fit), 0).getSolver().getInverse();
        return gain.multiply(sums).multiplyTransposed(gain);
    }

    /** Finds by Newton's method the covariance whose eight points have the given covariance of moments about zero. */
    private static Solution solve(RealMatrix raw, double skew) {
        LogMoments centre = new LogMoments(0, 1, skew);
        RealVector wanted = pack(raw);
        RealVector now = pack(jacobian(skew).multiply(raw).multiplyTransposed(jacobian(skew)));
        for (int step = 0; step < MOST_STEPS; step++) {
            RealVector reached = reached(centre, now);
            if (reached.subtract(wanted).getLInfNorm() < 1e-9 * wanted.getLInfNorm()) {
                return new Solution(unpack(now), true);
            }
            RealMatrix slopes = MatrixUtils.createRealMatrix(ROWS.length, ROWS.length);
            for (int k = 0; k < ROWS.length; k++) {
                RealMatrix matrix = unpack(now);
                double nudge =
                        1e-7 * Math.sqrt(matrix.getEntry(ROWS[k], ROWS[k]) * matrix.getEntry(COLUMNS[k], COLUMNS[k]));
                RealVector moved = now.copy();
                moved.addToEntry(k, nudge);
                slopes.setColumnVector(
                        k, reached(centre, moved).subtract(reached).mapDivide(nudge));
            }
            DecompositionSolver solver = new LUDecomposition(slopes).getSolver();
            if (!solver.isNonSingular()) {
                break;
            }
            RealVector change = solver.solve(wanted.subtract(reached));
            int halvings = 0;
            while (halvings < MOST_HALVINGS && !new EightPoints(centre, unpack(now.add(change))).isDefined()) {
                change = change.mapDivide(2);
                halvings++;
            }
            if (halvings == MOST_HALVINGS) {
                break;
            }
            now = now.add(change);
        }
        return new Solution(unpack(now), false);
    }

    private static RealVector reached(LogMoments centre, RealVector covariance) {
        return pack(new EightPoints(centre, unpack(covariance)).rawCovariance());
    }

    private static RealVector pack(RealMatrix matrix) {
        double[] entries = new double[ROWS.length];
        Arrays.setAll(entries, k -> matrix.getEntry(ROWS[k], COLUMNS[k]));
        return new ArrayRealVector(entries, false);
    }

    private static RealMatrix unpack(RealVector entries) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(3, 3);
        for (int k = 0; k < ROWS.length; k++) {
            matrix.setEntry(ROWS[k], COLUMNS[k], entries.getEntry(k));
            matrix.setEntry(COLUMNS[k], ROWS[k], entries.getEntry(k));
        }
        return matrix;
    }
}
