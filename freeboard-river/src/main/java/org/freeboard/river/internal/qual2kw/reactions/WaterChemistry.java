package org.freeboard.river.internal.qual2kw.reactions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.river.internal.qual2kw.physics.ReachWeather;
import org.freeboard.river.internal.qual2kw.terms.CycleState;

/** What follows from the temperature and conductivity of one body of water, at each node of the day. */
public final class WaterChemistry {
    /** The alkalinity, in mg CaCO₃/L, of one equivalent a litre. */
    static final double EQUIVALENT = 50043.45;

    private static final double LN_10 = Math.log(10);

    /** Newton's method squares its error, and each pass of the search for the cycle goes on from the last. */
    private static final double LAST_STEP = 5e-3;

    public final double[] temperature;

    /** Of oxygen at sea level, in mg/L. */
    final double[] seaLevelSaturation;

    final double[] first;
    final double[] second;
    final double[] water;
    final double[] henry;
    private final double[] ammonium;

    /** The series theta^(T - 20) that have been asked for. A river has few distinct thetas. */
    private final List<double[]> powers = new ArrayList<>();

    private double[] thetas = new double[0];
    private int known;

    public WaterChemistry(double[] temperature) {
        this.temperature = temperature;
        seaLevelSaturation = new double[temperature.length];
        first = new double[temperature.length];
        second = new double[temperature.length];
        water = new double[temperature.length];
        henry = new double[temperature.length];
        ammonium = new double[temperature.length];
    }

    /** Must follow any change of the temperature or conductivity. */
    public void update(double[] conductivity) {
        known = 0;
        for (int k = 0; k < temperature.length; k++) {
            double kelvin = temperature[k] + ReachWeather.KELVIN;
            double per = 1 / kelvin;
            double log = Math.log(kelvin) / LN_10;
            double logActivity = -0.5 * Math.sqrt(1.6e-5 * conductivity[k]);
            seaLevelSaturation[k] =
                    Math.exp(-139.34411 + per * (157570.1 + per * (-66423080 + per * (1.2438e10 - per * 8.621949e11))));
            first[k] = tenTo(-356.3094
                    - 0.06091964 * kelvin
                    + per * (21834.37 - 1684915 * per)
                    + 126.8339 * log
                    - 2 * logActivity);
            second[k] = tenTo(-107.8871
                    - 0.03252849 * kelvin
                    + per * (5151.79 - 563713.9 * per)
                    + 38.92561 * log
                    - 4 * logActivity);
            water[k] = tenTo(6.0875 - 0.01706 * kelvin - 4470.99 * per - 2 * logActivity);
            henry[k] = tenTo(2385.73 * per + 0.0152642 * kelvin - 14.0184);
            ammonium[k] = tenTo(-0.09018 - 2729.92 * per);
        }
    }

    public static double tenTo(double power) {
        return Math.exp(LN_10 * power);
    }

    /** Returns theta^(T - 20) at each node. */
    double[] power(double theta) {
        for (int j = 0; j < known; j++) {
            if (thetas[j] == theta) {
                return powers.get(j);
            }
        }
        if (known == thetas.length) {
            thetas = Arrays.copyOf(thetas, known + 1);
            powers.add(new double[temperature.length]);
        }
        thetas[known] = theta;
        double[] series = powers.get(known++);
        double log = Math.log(theta);
        for (int k = 0; k < series.length; k++) {
            series[k] = Math.exp(log * (temperature[k] - 20));
        }
        return series;
    }

    /** Returns the saturation of oxygen in mg/L at an elevation in m. */
    public double saturation(int k, double elevation) {
        return (1 - 0.0001148 * elevation) * seaLevelSaturation[k];
    }

    /** Returns the share of ammonia that is ionised. */
    public double ionised(int k, double hydrogen) {
        return hydrogen / (hydrogen + ammonium[k]);
    }

    /** Returns the share of inorganic carbon that is dissolved CO₂. */
    double carbonDioxide(int k, double hydrogen) {
        return hydrogen * hydrogen / (hydrogen * hydrogen + first[k] * (hydrogen + second[k]));
    }

    /** Returns the inorganic carbon, in mol/L, of water with this alkalinity and hydrogen ion. */
    public double carbon(int k, double alkalinity, double hydrogen) {
        double charge =
                first[k] * (hydrogen + 2 * second[k]) / (hydrogen * hydrogen + first[k] * (hydrogen + second[k]));
        return Math.max(0, (alkalinity / EQUIVALENT - water[k] / hydrogen + hydrogen) / charge);
    }

    /** Returns the hydrogen ion that balances the charge, by Newton's method in its logarithm from a guess. */
    double hydrogen(int k, double alkalinity, double carbon, double guess) {
        double k1 = first[k];
        double k12 = k1 * second[k];
        double wanted = alkalinity * (1 / EQUIVALENT);
        double h = guess;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < 100; pass++) {
            double whole = h * h + k1 * h + k12;
            double charge = k1 * h + 2 * k12;
            double squared = whole * whole;
            // Both are multiplied by h times the whole squared, which saves the divisions.
            double excess = h * carbon * charge * whole + (water[k] - h * (h + wanted)) * squared;
            double buffer = h * h * carbon * (k1 * h * h + k12 * (4 * h + k1)) + (water[k] + h * h) * squared;
            if (Math.abs(excess) < LAST_STEP * buffer) {
                return h + h * excess / buffer;
            }
            low = excess > 0 ? h : low;
            high = excess > 0 ? high : h;
            double next = Math.abs(excess) < 1.2 * buffer
                    ? h * (2 * buffer + excess) / (2 * buffer - excess)
                    : excess > 0 ? 4 * h : h / 4;
            h = next > low && next < high ? next : Math.sqrt(low * high);
        }
        return Double.NaN;
    }

    /**
     * Finds the oxygen and carbon of water after it falls, from Butts and Evans's formula for a dam.
     *
     * @param state the water's, with its hydrogen ion
     * @param factor the product of the factors for the water's quality and the kind of weir
     * @param co2 the air's pressure of CO₂ in atm
     * @param variable oxygen or carbon
     */
    public void afterFall(
            double[][] state,
            double height,
            double factor,
            double elevation,
            double co2,
            int variable,
            double[] fallen) {
        double feet = 3.281 * height;
        for (int k = 0; k < fallen.length; k++) {
            double closed = 1 - 1 / (1 + 0.116 * factor * feet * (1 - 0.034 * feet) * (1 + 0.046 * temperature[k]));
            double own = state[variable][k];
            fallen[k] = own
                    + closed
                            * (variable == CycleState.OXYGEN
                                    ? saturation(k, elevation) - own
                                    : henry[k] * co2 - carbonDioxide(k, state[CycleState.HYDROGEN][k]) * own);
        }
    }
}
