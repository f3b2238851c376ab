package org.freeboard.distribution;

/** The correlation between two variables, which are named. */
public final class Correlation {
    private final String first;
    private final String second;
    private final double value;
    private final boolean rank;

    private Correlation(String first, String second, double value, boolean rank) {
        this.first = first;
        this.second = second;
        this.value = value;
        this.rank = rank;
    }

    /** Returns a product-moment correlation of the variables themselves. Their distributions limit its range. */
    public static Correlation pearson(String first, String second, double value) {
        return new Correlation(first, second, value, false);
    }

    /** Returns a correlation of the variables' ranks, which may be anything between -1 and 1. */
    public static Correlation spearman(String first, String second, double value) {
        return new Correlation(first, second, value, true);
    }

    public String first() {
        return first;
    }

    public String second() {
        return second;
    }

    public double value() {
        return value;
    }

    public boolean isSpearman() {
        return rank;
    }
}
