package org.freeboard.river.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Quantity;

/**
 * An output of a river model: a statistic of a quantity over a run of elements.
 *
 * @param from the first element
 * @param to the index after the last
 */
public record ProfileStatistic(String name, Quantity quantity, Statistic statistic, int from, int to) {
    /** The mean is weighted by length. */
    public enum Statistic {
        MIN,
        MAX,
        MEAN
    }

    /** Returns the value in one element. */
    public static ProfileStatistic at(String name, Quantity quantity, int element) {
        return new ProfileStatistic(name, quantity, Statistic.MIN, element, element + 1);
    }

    /** Returns whether this is the least or greatest of several elements. */
    public boolean isExtreme() {
        return statistic != Statistic.MEAN && to - from > 1;
    }

    /** Returns whether this is an extreme, and another output is the value in one of its elements. */
    public boolean isExtremeOver(ProfileStatistic place) {
        return isExtreme()
                && place.quantity.equals(quantity)
                && place.to - place.from == 1
                && place.from >= from
                && place.from < to;
    }

    double read(double[] profile, Network network, double[] values) {
        if (statistic == Statistic.MEAN) {
            double sum = 0;
            double length = 0;
            for (int i = from; i < to; i++) {
                double weight = length(i, network, values);
                sum += weight * profile[i];
                length += weight;
            }
            return sum / length;
        }
        return profile[extreme(profile)];
    }

    /** Returns the first element that has the least or greatest value. */
    private int extreme(double[] profile) {
        double sign = statistic == Statistic.MIN ? 1 : -1;
        int extreme = from;
        double least = sign * profile[from];
        for (int i = from + 1; i < to; i++) {
            if (sign * profile[i] < least) {
                least = sign * profile[i];
                extreme = i;
            }
        }
        return extreme;
    }

    /** Returns the statistic's derivative by the value in each element from the first, as far as the last that counts. */
    double[] weights(double[] profile, Network network, double[] values) {
        double[] weights = new double[(statistic == Statistic.MEAN ? to : extreme(profile) + 1) - from];
        if (statistic == Statistic.MEAN) {
            Arrays.setAll(weights, k -> length(from + k, network, values));
            double whole = Arrays.stream(weights).sum();
            Arrays.setAll(weights, k -> weights[k] / whole);
        } else {
            weights[weights.length - 1] = 1;
        }
        return weights;
    }

    /** Returns its derivative by each reach's length through a mean's weights alone, under that length's slot. */
    Map<Integer, Double> byLengths(double[] profile, Network network, double[] values) {
        if (statistic != Statistic.MEAN) {
            return Map.of();
        }
        Map<Integer, Double> slopes = new HashMap<>();
        double[] weights = weights(profile, network, values);
        double mean = read(profile, network, values);
        for (int i = from; i < to; i++) {
            int slot = network.layout.slot(network.reachOf(i), Parameter.LENGTH);
            slopes.merge(slot, weights[i - from] * (profile[i] - mean) / values[slot], Double::sum);
        }
        return slopes;
    }

    private static double length(int element, Network network, double[] values) {
        int r = network.reachOf(element);
        return network.si(values, r, Parameter.LENGTH)
                / network.reaches().get(r).elements();
    }
}
