package org.freeboard.distribution.internal.block;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freeboard.internal.StandardNormal;

/** The variables of a joint distribution that are members of the same draws. */
public final class DrawnBlock {
    private final JointDraws draws;
    private final int[] places;
    private final BlockMember[] members;

    private DrawnBlock(JointDraws draws, int[] places, List<?> distributions) {
        this.draws = draws;
        this.places = places;
        members = IntStream.of(places)
                .mapToObj(j -> (BlockMember) distributions.get(j))
                .toArray(BlockMember[]::new);
    }

    /** Returns the blocks among these distributions, in the order of their first members. */
    public static List<DrawnBlock> among(List<?> distributions) {
        Map<JointDraws, IntStream.Builder> places = new LinkedHashMap<>();
        for (int j = 0; j < distributions.size(); j++) {
            if (distributions.get(j) instanceof BlockMember member) {
                places.computeIfAbsent(member.draws(), draws -> IntStream.builder())
                        .add(j);
            }
        }
        return places.entrySet().stream()
                .map(entry ->
                        new DrawnBlock(entry.getKey(), entry.getValue().build().toArray(), distributions))
                .toList();
    }

    /** Replaces the members' columns of standard normals by values. The first member's normal picks the draw. */
    public void fromStandardNormal(double[][] columns, int count) {
        int[] picked = new int[count];
        for (int run = 0; run < count; run++) {
            picked[run] =
                    Math.min(draws.size() - 1, (int) (StandardNormal.below(columns[places[0]][run]) * draws.size()));
        }
        for (int k = 0; k < places.length; k++) {
            double[] column = columns[places[k]];
            for (int run = 0; run < count; run++) {
                column[run] = members[k].fromColumn(draws.value(members[k].member(), picked[run]));
            }
        }
    }

    /** Adds the product of a vector and the members' correlations with each other. */
    public void addCorrelated(double[] vector, double[] result) {
        for (int j = 0; j < places.length; j++) {
            for (int k = 0; k < places.length; k++) {
                if (k != j && vector[places[k]] != 0) {
                    result[places[j]] +=
                            draws.correlation(members[j].member(), members[k].member()) * vector[places[k]];
                }
            }
        }
    }
}
