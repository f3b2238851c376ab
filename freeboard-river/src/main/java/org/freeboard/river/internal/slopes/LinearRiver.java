package org.freeboard.river.internal.slopes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.river.internal.network.RiverSlopes;

/**
 * A river's linearised equations. Each element has a field for each unknown and then one for each output. The unknowns
 * are solved in stages, each of which acts on later fields alone: flows, then temperatures, then substances. A response
 * goes through the stages in order, and a gradient (the adjoint) goes backwards through their transposes.
 */
public final class LinearRiver implements RiverSlopes {
    private final int[] below;
    private final int width;
    private final int firstOutput;
    private final List<TreeElimination> stages = new ArrayList<>();
    private final double[] x;

    // A sparse matrix of effects on the fields, with a column for each field of each element and then for each slot.
    private final int[] starts;
    private final int[] ends;
    private int[] rows = new int[1024];
    private double[] effects = new double[rows.length];
    private int entries;

    /** The elements, from the first, that the equations cover. The rest are held. */
    private int extent;

    public LinearRiver(int[] below, int width, int firstOutput, int slots) {
        this.below = below;
        this.width = width;
        this.firstOutput = firstOutput;
        x = new double[below.length * width];
        starts = new int[x.length + slots];
        ends = new int[starts.length];
    }

    /** Adds a stage after the others, and returns its equations for the caller to fill and factor. */
    public TreeElimination addStage(int field, int size) {
        TreeElimination stage = new TreeElimination(below, field, size);
        stages.add(stage);
        return stage;
    }

    /** Makes room for the effects in so many elements at another solution. */
    public void clear(int elements) {
        extent = elements;
        entries = 0;
    }

    /** Records a slot's effects, from the terms of the elements that read it (in rising order) before and after a step in it. */
    public void setSlot(int slot, int[] elements, double step, ElementTerms before, ElementTerms after) {
        starts[x.length + slot] = entries;
        for (int k = 0; k < elements.length && elements[k] < extent; k++) {
            addEffects(elements[k], 0, step, before, after);
        }
        ends[x.length + slot] = entries;
    }

    /** Records the effects of one element's unknown on the fields from {@code later} on. */
    public void setUnknown(int i, int field, int later, double step, ElementTerms before, ElementTerms after) {
        starts[i * width + field] = entries;
        addEffects(i, later, step, before, after);
        ends[i * width + field] = entries;
    }

    private void addEffects(int i, int firstField, double step, ElementTerms before, ElementTerms after) {
        if (entries + 2 * width > rows.length) {
            rows = Arrays.copyOf(rows, 2 * (entries + width));
            effects = Arrays.copyOf(effects, rows.length);
        }
        for (int row = i * width + firstField; row < (i + 1) * width; row++) {
            double passed = after.passed[row] - before.passed[row];
            double kept = after.gained[row] - before.gained[row] - passed;
            if (kept != 0) {
                rows[entries] = row;
                effects[entries++] = kept / step;
            }
            if (passed != 0 && below[i] >= 0 && below[i] < extent) {
                rows[entries] = row + (below[i] - i) * width;
                effects[entries++] = passed / step;
            }
        }
    }

    @Override
    public void gradient(int quantity, double[] weights, double[] bySlot) {
        start(firstOutput + quantity, weights);
        for (int s = stages.size() - 1; s >= 0; s--) {
            TreeElimination stage = stages.get(s);
            for (int field = stage.field; field < stage.field + stage.size; field++) {
                gatherField(field);
            }
            stage.solve(x, width, true, extent);
        }
        Arrays.setAll(bySlot, slot -> gather(x.length + slot));
    }

    @Override
    public void response(double[] ofSlots, double[][] profiles) {
        Arrays.fill(x, 0);
        for (int slot = 0; slot < ofSlots.length; slot++) {
            spread(x.length + slot, ofSlots[slot]);
        }
        for (TreeElimination stage : stages) {
            stage.solve(x, width, false, extent);
            for (int at = stage.field; at < extent * width; at += width) {
                for (int j = at; j < at + stage.size; j++) {
                    spread(j, x[j]);
                }
            }
        }
        for (int q = 0; q < profiles.length; q++) {
            for (int i = 0; i < below.length; i++) {
                profiles[q][i] = x[i * width + firstOutput + q];
            }
        }
    }

    private void start(int field, double[] weights) {
        Arrays.fill(x, 0);
        for (int i = 0; i < extent; i++) {
            x[i * width + field] = weights[i];
        }
    }

    private void gatherField(int field) {
        for (int j = field; j < extent * width; j += width) {
            x[j] += gather(j);
        }
    }

    private double gather(int column) {
        double sum = 0;
        for (int e = starts[column]; e < ends[column]; e++) {
            sum += effects[e] * x[rows[e]];
        }
        return sum;
    }

    private void spread(int column, double change) {
        for (int e = starts[column]; change != 0 && e < ends[column]; e++) {
            x[rows[e]] += effects[e] * change;
        }
    }
}
