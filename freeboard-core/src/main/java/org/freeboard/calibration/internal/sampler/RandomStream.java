package org.freeboard.calibration.internal.sampler;

import java.util.Arrays;
import org.freeboard.model.internal.Draws;

/** Random numbers in sequence, for work that one thread does in a fixed order. */
public final class RandomStream {
    private final Draws draws;
    private long row;

    public RandomStream(Draws draws) {
        this.draws = draws;
    }

    public double[] normals(int count) {
        return draws.normals(row++, count);
    }

    /** Returns a number strictly between 0 and 1. */
    public double uniform() {
        return draws.uniform(0, row++);
    }

    /** Returns an index with a chance in proportion to its weight. */
    int pick(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double left = uniform() * total;
        int index = 0;
        while (index < weights.length - 1 && (left -= weights[index]) > 0) {
            index++;
        }
        return index;
    }

    /** Returns that many indices in rising order by systematic resampling, each in proportion to its weight. */
    public int[] resample(double[] weights, int count) {
        double spacing = Arrays.stream(weights).sum() / count;
        double next = uniform() * spacing;
        int[] chosen = new int[count];
        int filled = 0;
        int last = 0;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i];
            last = weights[i] > 0 ? i : last;
            for (; filled < count && next < sum; next += spacing) {
                chosen[filled++] = i;
            }
        }
        Arrays.fill(chosen, filled, count, last);
        return chosen;
    }
}
