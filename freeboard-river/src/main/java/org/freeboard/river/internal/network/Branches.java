package org.freeboard.river.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A network cut into its main stem and tributaries. At a confluence the longer arm goes on, so the main stem is the
 * longest path to the outlet. Distances run downstream from each branch's headwater, in the river's own units.
 */
public final class Branches {
    /**
     * Reaches that follow each other, and so have one axis of distance.
     *
     * @param joins the reach whose head it enters, or -1 for the main stem
     */
    public record Branch(List<Integer> reaches, int joins) {}

    private final Network network;
    private final double[] starts;
    private final int[] longestArm;
    private final List<Branch> branches = new ArrayList<>();

    public Branches(Network network) {
        this.network = network;
        int count = network.reaches().size();
        starts = new double[count];
        longestArm = new int[count];
        Arrays.fill(longestArm, -1);
        for (int r = 0; r < count; r++) {
            int next = network.reaches().get(r).downstream();
            if (next >= 0 && end(r) > starts[next]) {
                starts[next] = end(r);
                longestArm[next] = r;
            }
        }
        for (int last = 0; last < count; last++) {
            int next = network.reaches().get(last).downstream();
            if (next < 0 || longestArm[next] != last) {
                List<Integer> reaches = new ArrayList<>();
                for (int r = last; r >= 0; r = longestArm[r]) {
                    reaches.add(r);
                }
                reaches.sort(null);
                branches.add(next < 0 ? 0 : branches.size(), new Branch(List.copyOf(reaches), next));
            }
        }
    }

    /** Returns the main stem, and then the tributaries. */
    public List<Branch> all() {
        return List.copyOf(branches);
    }

    /** Returns a branch's elements from its headwater down. */
    public int[] elements(Branch branch) {
        return branch.reaches().stream()
                .map(network.reaches()::get)
                .flatMapToInt(reach -> IntStream.range(reach.first(), reach.end()))
                .toArray();
    }

    /** Returns the distance to the head of a reach. */
    public double start(int reach) {
        return starts[reach];
    }

    /** Returns the distance to the lower end of a reach. */
    public double end(int reach) {
        return starts[reach] + network.value(reach, Parameter.LENGTH);
    }

    /** Returns the distance to the middle of an element. */
    public double distance(int element) {
        int r = network.reachOf(element);
        Reach reach = network.reaches().get(r);
        return starts[r] + network.value(r, Parameter.LENGTH) * (element - reach.first() + 0.5) / reach.elements();
    }

    /** Returns the days that water takes from its branch's headwater to the middle of each element, at these velocities. */
    public double[] travelTimes(double[] velocity) {
        double[] times = new double[velocity.length];
        double[] atEnd = new double[starts.length];
        for (int r = 0; r < starts.length; r++) {
            Reach reach = network.reaches().get(r);
            double metres = 1000
                    * network.units().toSi(Units.Measure.DISTANCE, network.value(r, Parameter.LENGTH))
                    / reach.elements();
            atEnd[r] = longestArm[r] < 0 ? 0 : atEnd[longestArm[r]];
            for (int i = reach.first(); i < reach.end(); i++) {
                double days = metres / network.units().toSi(Units.Measure.VELOCITY, velocity[i]) / 86_400;
                times[i] = atEnd[r] + days / 2;
                atEnd[r] += days;
            }
        }
        return times;
    }
}
