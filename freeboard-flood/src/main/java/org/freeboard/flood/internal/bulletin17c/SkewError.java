package org.freeboard.flood.internal.bulletin17c;

import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The mean square error of a station's skew, and the weight that it leaves to a regional one.
 *
 * @param tested whether the multiple test found low outliers, for which PeakFQ takes Bulletin 17B's error as it is
 */
record SkewError(MomentCovariance covariance, boolean tested) {
    /** The longest record that Bulletin 17B's formula is trusted for. */
    private static final int LONGEST = 150;

    /** Under this skew PeakFQ's HWN weighting is that of the Bulletin. */
    private static final double NO_SKEW = 0.04;

    private static final int MOST_ROUNDS = 200;

    double meanSquare(LogMoments fit) {
        if (tested) {
            return bulletin17B(covariance.size(), fit.skew());
        }
        int years = Math.min(covariance.size(), LONGEST);
        return bulletin17B(years, fit.skew())
                * variance(covariance, fit)
                / variance(MomentCovariance.uncensored(years), fit);
    }

    /** Returns the years of record that the regional skew counts for. */
    double regionalYears(LogMoments station, SkewChoice choice) {
        double years = switch (choice.weighting()) {
            case INV -> covariance.size();
            case HWN -> covariance.size() * informedShare(station);
            case ERL -> effectiveLength(station.skew());
        };
        return years * meanSquare(station) / choice.regionalError();
    }

    /** Returns the share of a change in the skew that the data, rather than the last round's fit, decide. */
    private double informedShare(LogMoments station) {
        if (Math.abs(station.skew()) < NO_SKEW) {
            return 1;
        }
        RealMatrix whole = covariance.withoutFeedback(station);
        RealMatrix held = whole.multiply(MatrixUtils.inverse(MomentCovariance.jacobian(station.skew())));
        return new LUDecomposition(whole, 0).getDeterminant()
                / new LUDecomposition(held.getSubMatrix(0, 1, 0, 1), 0).getDeterminant();
    }

    /** Returns the length of record whose error by Griffis and Stedinger's formula is that of Bulletin 17B. */
    private double effectiveLength(double skew) {
        double wanted = bulletin17B(covariance.size(), skew);
        double square = skew * skew;
        double n = 20;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double normal = 6 / n - 17.75 / (n * n) + 50.06 / (n * n * n);
            double second = 9.0 / 6 + 3.93 / Math.pow(n, 0.3) - 30.97 / Math.pow(n, 0.6) + 37.1 / Math.pow(n, 0.9);
            double fourth = 15.0 / 48 - 6.16 / Math.pow(n, 0.56) + 36.83 / Math.pow(n, 1.12) - 66.9 / Math.pow(n, 1.68);
            n *= normal * (1 + square * (second + square * fourth)) / wanted;
        }
        return n;
    }

    static double bulletin17B(int years, double skew) {
        double size = Math.abs(skew);
        double a = size <= 0.9 ? -0.33 + 0.08 * size : -0.52 + 0.3 * size;
        return Math.pow(10, a - Math.max(0.94 - 0.26 * size, 0.55) * Math.log10(years / 10.0));
    }

    private static double variance(MomentCovariance covariance, LogMoments fit) {
        double gap = MomentCovariance.SMALLEST_SKEW;
        if (Math.abs(fit.skew()) > gap) {
            return covariance.at(fit).matrix().getEntry(2, 2);
        }
        // The weight is negative, as PeakFQ has it.
        double weight = (fit.skew() - gap) / (2 * gap);
        return weight * covariance.at(fit.withSkew(-gap)).matrix().getEntry(2, 2)
                + (1 - weight) * covariance.at(fit.withSkew(gap)).matrix().getEntry(2, 2);
    }
}
