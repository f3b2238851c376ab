package org.freeboard.river.internal.qual2kw.periodic;

import java.util.Arrays;
import java.util.Objects;

/** How water moves between the elements, as rates per day, and which elements dispersion ties together. */
public final class ElementFlows {
    /** All that leaves an element, over its volume. */
    public final double[] flushing;

    /** What an element sends to the one below, over the volume of that one. */
    public final double[] downward;

    /** What dispersion brings back from the element below, over the element's own volume. */
    public final double[] upward;

    final int[] below;

    public ElementFlows(int[] below) {
        this.below = below;
        flushing = new double[below.length];
        downward = new double[below.length];
        upward = new double[below.length];
    }

    /**
     * Returns the sets of elements that must be solved together. Each is in the order of flow, and follows every set
     * that flows into it.
     */
    public int[][] groups() {
        int[] last = new int[below.length];
        int[] size = new int[below.length];
        for (int i = below.length - 1; i >= 0; i--) {
            last[i] = upward[i] > 0 ? last[below[i]] : i;
            size[last[i]]++;
        }
        int[][] groups = new int[below.length][];
        for (int i = below.length - 1; i >= 0; i--) {
            if (last[i] == i) {
                groups[i] = new int[size[i]];
            }
            groups[last[i]][--size[last[i]]] = i;
        }
        return Arrays.stream(groups).filter(Objects::nonNull).toArray(int[][]::new);
    }
}
