package org.freeboard.river.internal.model;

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

    double read(double[] profile, Network network, double[] values) {
        if (statistic == Statistic.MEAN) {
            double sum = 0;
            double length = 0;
            for (int i = from; i < to; i++) {
                int r = network.reachOf(i);
                double weight = network.si(values, r, Parameter.LENGTH)
                        / network.reaches().get(r).elements();
                sum += weight * profile[i];
                length += weight;
            }
            return sum / length;
        }
        double extreme = profile[from];
        for (int i = from + 1; i < to; i++) {
            if (statistic == Statistic.MIN ? profile[i] < extreme : profile[i] > extreme) {
                extreme = profile[i];
            }
        }
        return extreme;
    }
}
