package org.freeboard.river.internal.slopes;

import java.util.Arrays;

/**
 * The linear balances of substances that the water carries, factored down the tree with a block for each element. The
 * factors solve the balances or their transpose for any number of gains.
 */
public final class TreeElimination {
    /** The derivatives of each element's losses, by rows. {@link #factor} turns them into the inverse pivots. */
    public final double[] blocks;

    /** The share of each substance's change that survives the way to the element below: under 1 only at a dam. */
    public final double[] kept;

    /** The substances' first field, and their number. */
    final int field;

    final int size;

    private final int[] below;
    private final double[] carried;
    private final double[] exchange;
    private final double[] given;

    public TreeElimination(int[] below, int field, int size) {
        this.below = below;
        this.field = field;
        this.size = size;
        blocks = new double[below.length * size * size];
        kept = new double[below.length * size];
        Arrays.fill(kept, 1);
        carried = new double[below.length];
        exchange = new double[below.length];
        given = new double[size];
    }

    /** Adds the transport to the blocks of so many elements, and factors them. */
    public void factor(double[] flow, double[] withdrawn, double[] exchanged, int elements) {
        System.arraycopy(exchanged, 0, exchange, 0, exchange.length);
        int area = size * size;
        for (int i = 0; i < elements; i++) {
            carried[i] = flow[i] + exchange[i];
            addToDiagonal(i, carried[i] + withdrawn[i]);
            invert(blocks, i * area, size);
            if (exchange[i] > 0) {
                addToDiagonal(below[i], exchange[i]);
                for (int j = 0; j < area; j++) {
                    blocks[below[i] * area + j] -= carried[i] * exchange[i] * blocks[i * area + j];
                }
            }
        }
    }

    private void addToDiagonal(int element, double value) {
        for (int k = 0; k < size; k++) {
            blocks[element * size * size + k * (size + 1)] += value;
        }
    }

    /**
     * Turns the gains in its fields of {@code x}, which has {@code width} fields to an element, into the solution in so
     * many elements, with the rest held.
     */
    void solve(double[] x, int width, boolean transposed, int elements) {
        for (int i = 0; i < elements; i++) {
            int at = i * width + field;
            System.arraycopy(x, at, given, 0, size);
            Arrays.fill(x, at, at + size, 0);
            addProduct(i, transposed, x, at);
            if (below[i] >= 0 && below[i] < elements) {
                passDown(i, x, width, transposed);
            }
        }
        for (int i = elements - 2; i >= 0; i--) {
            if (below[i] < elements) {
                substitute(i, x, width, transposed);
            }
        }
    }

    private void passDown(int i, double[] x, int width, boolean transposed) {
        for (int k = 0; k < size; k++) {
            x[below[i] * width + field + k] += coupling(i, k, !transposed) * x[i * width + field + k];
        }
    }

    private void substitute(int i, double[] x, int width, boolean transposed) {
        for (int k = 0; k < size; k++) {
            given[k] = coupling(i, k, transposed) * x[below[i] * width + field + k];
        }
        addProduct(i, transposed, x, i * width + field);
    }

    private double coupling(int i, int k, boolean downstream) {
        return downstream ? carried[i] * kept[i * size + k] : exchange[i];
    }

    /** Adds an inverse pivot times {@link #given}. */
    private void addProduct(int i, boolean transposed, double[] x, int at) {
        int across = transposed ? size : 1;
        int down = transposed ? 1 : size;
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int k = 0, j = i * size * size + row * down; k < size; k++, j += across) {
                sum += blocks[j] * given[k];
            }
            x[at + row] += sum;
        }
    }

    /**
     * Inverts a block in place, and returns how many pivots were not positive. Without row exchanges, a substance that
     * is absent stays exactly zero.
     */
    public static int invert(double[] blocks, int at, int size) {
        int negative = 0;
        for (int k = 0; k < size; k++) {
            int pivotRow = at + k * size;
            double pivot = blocks[pivotRow + k];
            negative += pivot > 0 ? 0 : 1;
            double inverse = 1 / pivot;
            blocks[pivotRow + k] = 1;
            for (int j = 0; j < size; j++) {
                blocks[pivotRow + j] *= inverse;
            }
            for (int row = at; row < at + size * size; row += size) {
                double factor = blocks[row + k];
                if (row != pivotRow && factor != 0) {
                    blocks[row + k] = 0;
                    for (int j = 0; j < size; j++) {
                        blocks[row + j] -= factor * blocks[pivotRow + j];
                    }
                }
            }
        }
        return negative;
    }
}
