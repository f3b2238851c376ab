package org.freeboard.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;

/**
 * Variables joined by correlations, with the Cholesky factor L of their matrix in standard space. A row is kept from
 * its first entry that is not zero, so a chain of thousands of neighbours is as cheap as its length.
 */
final class CorrelatedGroup {
    private static final double LEAST_PIVOT = 1e-12;
    private static final int MOST_LINKS_TO_NARROW = 500;

    private final int[] members;
    private final int[] starts;

    /** {@code rows[i][j - starts[i]]} is L(i, j). */
    private final double[][] rows;

    /** The first row at which the matrix is not positive definite, or -1. */
    private final int brokenRow;

    private CorrelatedGroup(List<Link> links) {
        members = links.stream()
                .flatMapToInt(link -> IntStream.of(link.first(), link.second()))
                .distinct()
                .sorted()
                .toArray();
        starts = IntStream.range(0, members.length).toArray();
        for (Link link : links) {
            starts[row(link.second())] = Math.min(starts[row(link.second())], row(link.first()));
        }
        rows = new double[members.length][];
        Arrays.setAll(rows, i -> new double[i - starts[i] + 1]);
        for (Link link : links) {
            int i = row(link.second());
            rows[i][row(link.first()) - starts[i]] = link.normal();
        }
        brokenRow = factorize();
    }

    /** Returns the connected groups, each factorised, or says which correlations contradict each other. */
    static List<CorrelatedGroup> of(List<Variable> variables, List<Link> links) {
        int[] parents = IntStream.range(0, variables.size()).toArray();
        for (Link link : links) {
            parents[root(parents, link.second())] = root(parents, link.first());
        }
        Map<Integer, List<Link>> groups = new TreeMap<>();
        for (Link link : links) {
            groups.computeIfAbsent(root(parents, link.first()), root -> new ArrayList<>())
                    .add(link);
        }
        List<CorrelatedGroup> clusters = new ArrayList<>();
        SortedMap<Integer, String> faults = new TreeMap<>();
        for (List<Link> group : groups.values()) {
            CorrelatedGroup cluster = new CorrelatedGroup(group);
            if (cluster.brokenRow >= 0) {
                List<Link> culprits = cluster.culprits(group);
                List<String> names = Arrays.stream(new CorrelatedGroup(culprits).members)
                        .mapToObj(j -> variables.get(j).name())
                        .toList();
                faults.put(
                        culprits.get(culprits.size() - 1).source(),
                        "the correlations among " + Wording.list(names) + " contradict each other (their matrix is"
                                + " not positive definite); weaken them, or add those that they imply, since a pair"
                                + " that is not listed has a correlation of 0");
            }
            clusters.add(cluster);
        }
        if (!faults.isEmpty()) {
            throw new CorrelationException(faults);
        }
        return List.copyOf(clusters);
    }

    private static int root(int[] parents, int start) {
        int j = start;
        while (parents[j] != j) {
            parents[j] = parents[parents[j]];
            j = parents[j];
        }
        return j;
    }

    /** Drops every variable without which the matrix is still not positive definite. */
    private List<Link> culprits(List<Link> links) {
        List<Link> kept = links.stream()
                .filter(link -> link.second() <= members[brokenRow])
                .toList();
        for (int i = 0; i < brokenRow && kept.size() <= MOST_LINKS_TO_NARROW; i++) {
            int member = members[i];
            List<Link> fewer = kept.stream()
                    .filter(link -> link.first() != member && link.second() != member)
                    .toList();
            if (new CorrelatedGroup(fewer).brokenRow >= 0) {
                kept = fewer;
            }
        }
        return kept;
    }

    private int row(int variable) {
        return Arrays.binarySearch(members, variable);
    }

    private double entry(int i, int j) {
        return rows[i][j - starts[i]];
    }

    private int factorize() {
        for (int i = 0; i < rows.length; i++) {
            double pivot = 1;
            for (int j = starts[i]; j < i; j++) {
                double sum = entry(i, j);
                for (int k = Math.max(starts[i], starts[j]); k < j; k++) {
                    sum -= entry(i, k) * entry(j, k);
                }
                rows[i][j - starts[i]] = sum / entry(j, j);
                pivot -= entry(i, j) * entry(i, j);
            }
            if (!(pivot > LEAST_PIVOT)) {
                return i;
            }
            rows[i][i - starts[i]] = Math.sqrt(pivot);
        }
        return -1;
    }

    /** Replaces the members' columns u by L u. */
    void multiply(double[][] columns, int count) {
        for (int i = rows.length - 1; i > 0; i--) {
            double[] target = columns[members[i]];
            double diagonal = entry(i, i);
            for (int run = 0; run < count; run++) {
                target[run] *= diagonal;
            }
            for (int j = starts[i]; j < i; j++) {
                double[] source = columns[members[j]];
                double weight = entry(i, j);
                for (int run = 0; run < count; run++) {
                    target[run] += weight * source[run];
                }
            }
        }
    }

    /** Replaces the members' entries u by L u, to the same bits as for columns. */
    void multiply(double[] vector) {
        for (int i = rows.length - 1; i > 0; i--) {
            vector[members[i]] *= entry(i, i);
            for (int j = starts[i]; j < i; j++) {
                vector[members[i]] += entry(i, j) * vector[members[j]];
            }
        }
    }

    /** Replaces the members' entries g by L' g. */
    void multiplyTransposed(double[] vector) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = starts[i]; j < i; j++) {
                vector[members[j]] += entry(i, j) * vector[members[i]];
            }
            vector[members[i]] *= entry(i, i);
        }
    }

    /** Undoes {@link #multiplyTransposed}. */
    void solveTransposed(double[] vector) {
        for (int i = rows.length - 1; i >= 0; i--) {
            vector[members[i]] /= entry(i, i);
            for (int j = starts[i]; j < i; j++) {
                vector[members[j]] -= entry(i, j) * vector[members[i]];
            }
        }
    }
}
