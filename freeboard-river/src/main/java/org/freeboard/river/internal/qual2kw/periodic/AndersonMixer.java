package org.freeboard.river.internal.qual2kw.periodic;

/**
 * Speeds up a fixed-point iteration by mixing its last few results so that their changes cancel as nearly as they can
 * (Anderson 1965; Walker and Ni 2011).
 */
final class AndersonMixer {
    /** Added to the diagonal, as a share of it, so that changes which repeat each other do no harm. */
    private static final double RIDGE = 1e-11;

    private static final int MOST_KEPT = 12;

    /** The numbers that the results kept may hold in all, unless that would leave fewer than four results. */
    private static final int MOST_NUMBERS = 1 << 22;

    private final double[][] results = new double[MOST_KEPT][0];
    private final double[][] changes = new double[MOST_KEPT][0];
    private final double[][] products = new double[MOST_KEPT][MOST_KEPT];
    private final double[][] factor = new double[MOST_KEPT][MOST_KEPT];
    private final double[] shares = new double[MOST_KEPT];
    private int size;
    private int depth;
    private int count;

    /** Forgets all results, and expects vectors of this size. */
    void restart(int newSize) {
        size = newSize;
        depth = Math.max(4, Math.min(MOST_KEPT, MOST_NUMBERS / size));
        count = 0;
    }

    /** Returns the vector to fill with the next result. */
    double[] result() {
        return slot(results);
    }

    /** Returns the vector to fill with the next result's change, each part over its scale. */
    double[] change() {
        return slot(changes);
    }

    private double[] slot(double[][] kept) {
        if (kept[count % depth].length < size) {
            kept[count % depth] = new double[size];
        }
        return kept[count % depth];
    }

    /** Takes in the vectors that were filled, and writes the best mixture to {@code mixed}. */
    void mix(double[] mixed) {
        int newest = count % depth;
        int kept = Math.min(++count, depth);
        for (int j = 0; j < kept; j++) {
            products[newest][j] = dot(changes[newest], changes[j]);
            products[j][newest] = products[newest][j];
        }
        double[] last = results[newest];
        System.arraycopy(last, 0, mixed, 0, size);
        if (kept == 1 || !findShares(kept)) {
            return;
        }
        for (int j = 0; j < kept; j++) {
            double share = shares[j];
            double[] other = results[j];
            if (j != newest) {
                for (int i = 0; i < size; i++) {
                    mixed[i] += share * (other[i] - last[i]);
                }
            }
        }
    }

    /** Finds the shares that add up to 1 and leave the least change, by Cholesky's method. */
    private boolean findShares(int kept) {
        for (int i = 0; i < kept; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = products[i][j] * (i == j ? 1 + RIDGE : 1);
                for (int k = 0; k < j; k++) {
                    sum -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = i == j ? Math.sqrt(sum) : sum / factor[j][j];
            }
            double sum = 1;
            for (int k = 0; k < i; k++) {
                sum -= factor[i][k] * shares[k];
            }
            shares[i] = sum / factor[i][i];
        }
        double total = 0;
        for (int i = kept - 1; i >= 0; i--) {
            for (int k = i + 1; k < kept; k++) {
                shares[i] -= factor[k][i] * shares[k];
            }
            shares[i] /= factor[i][i];
            total += shares[i];
        }
        for (int i = 0; i < kept; i++) {
            shares[i] /= total;
        }
        return total > 0 && Double.isFinite(total);
    }

    private double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        for (int i = 0; i < size; i += DayGrid.STAGES) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
        }
        return first + second + third;
    }
}
