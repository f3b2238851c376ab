package org.freeboard.flood.internal.bulletin17c;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Eight fits that stand for the spread of an estimate: a two-point gamma rule for the variance, by two-point normal rules
 * for the mean and the skew.
 */
final class EightPoints {
    static final int COUNT = 8;

    /** The greatest shape of the variance's gamma distribution, as in PeakFQ. */
    private static final double GREATEST_SHAPE = 160;

    final LogMoments[] points = new LogMoments[COUNT];
    private final double[] weights = new double[COUNT];
    private final boolean defined;

    /** The covariance is that of the mean, variance and skew, and is factored in the order variance, mean, skew. */
    EightPoints(LogMoments centre, RealMatrix covariance) {
        double l00 = Math.sqrt(covariance.getEntry(1, 1));
        double l10 = covariance.getEntry(0, 1) / l00;
        double l20 = covariance.getEntry(1, 2) / l00;
        double l11 = Math.sqrt(covariance.getEntry(0, 0) - l10 * l10);
        double l21 = (covariance.getEntry(0, 2) - l20 * l10) / l11;
        double l22 = Math.sqrt(covariance.getEntry(2, 2) - l20 * l20 - l21 * l21);
        defined = l22 > 0;
        double shape = Math.min(GREATEST_SHAPE, Math.pow(centre.variance() / l00, 2));
        for (int i = 0; i < COUNT; i++) {
            double side = (i & 4) == 0 ? -1 : 1;
            double first = (1 + side * Math.sqrt(shape + 1)) / Math.sqrt(shape);
            double second = (i & 2) == 0 ? -1 : 1;
            double third = (i & 1) == 0 ? -1 : 1;
            weights[i] = (1 - side / Math.sqrt(shape + 1)) / COUNT;
            points[i] = new LogMoments(
                    centre.mean() + l10 * first + l11 * second,
                    centre.variance() + l00 * first,
                    centre.skew() + l20 * first + l21 * second + l22 * third);
        }
    }

    /** Returns whether the covariance was positive definite. */
    boolean isDefined() {
        return defined;
    }

    double[] each(ToDoubleFunction<LogMoments> value) {
        double[] values = new double[COUNT];
        Arrays.setAll(values, i -> value.applyAsDouble(points[i]));
        return values;
    }

    double covariance(double[] x, double[] y) {
        double meanX = 0;
        double meanY = 0;
        for (int i = 0; i < COUNT; i++) {
            meanX += weights[i] * x[i];
            meanY += weights[i] * y[i];
        }
        double sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += weights[i] * (x[i] - meanX) * (y[i] - meanY);
        }
        return sum;
    }

    /** Returns the covariance of the points' moments about zero. */
    RealMatrix rawCovariance() {
        double[][] raw = new double[3][COUNT];
        for (int i = 0; i < COUNT; i++) {
            double[] moments = points[i].raw();
            for (int k = 0; k < 3; k++) {
                raw[k][i] = moments[k];
            }
        }
        RealMatrix result = MatrixUtils.createRealMatrix(3, 3);
        for (int j = 0; j < 3; j++) {
            for (int k = 0; k < 3; k++) {
                result.setEntry(j, k, covariance(raw[j], raw[k]));
            }
        }
        return result;
    }
}
