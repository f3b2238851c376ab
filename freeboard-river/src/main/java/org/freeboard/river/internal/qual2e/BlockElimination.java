package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.qual2e.Constituents.ALGAE;
import static org.freeboard.river.internal.qual2e.Constituents.CBOD;
import static org.freeboard.river.internal.qual2e.Constituents.COUNT;
import static org.freeboard.river.internal.qual2e.Constituents.OXYGEN;

import java.util.Arrays;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.slopes.TreeElimination;

/** Newton's exact correction, by elimination down the tree with a 9 by 9 block for each element. */
final class BlockElimination {
    private static final int SIZE = COUNT * COUNT;

    private final MassBalance massBalance;
    /** Most of a solver's memory, so it is left empty until sweeps first fail. */
    private double[] blocks = {};

    private final double[] product = new double[COUNT];
    private int negativePivots;

    BlockElimination(MassBalance massBalance) {
        this.massBalance = massBalance;
    }

    /**
     * Turns the net gains of some elements into their correction.
     *
     * @param dispersion the share of the dispersion to include; 0 unless the elements are the whole river
     * @param inertia one over the time step in days, or 0 for the steady state
     * @param cautious whether to restrain the growth of what multiplies itself
     * @return false if the linear equations are unstable, so that the correction points the wrong way. The sign of that
     *     is any negative pivot, or when cautious a negative determinant: Steele's function lets algae gain from their
     *     own shade, and the negative pivot that this gives is made up for by that of the nutrient they use up
     */
    boolean solve(int from, int to, double dispersion, double inertia, boolean cautious) {
        Hydraulics hydraulics = massBalance.hydraulics;
        double[] step = massBalance.step;
        if (blocks.length == 0) {
            blocks = new double[massBalance.below.length * SIZE];
        }
        Arrays.fill(blocks, from * SIZE, to * SIZE, 0);
        negativePivots = 0;
        if (cautious) {
            restrain(from, to);
        }
        for (int i = from; i < to; i++) {
            double exchange = dispersion * hydraulics.exchange[i];
            double carried = hydraulics.flow[i] + exchange;
            double diagonal = carried + hydraulics.withdrawn[i] + inertia * hydraulics.volume[i];
            massBalance.kinetics[i].addLossDerivatives(blocks, i * SIZE);
            for (int k = 0; k < COUNT; k++) {
                blocks[i * SIZE + k * (COUNT + 1)] += diagonal;
            }
            negativePivots += TreeElimination.invert(blocks, i * SIZE, COUNT);
            if (negativePivots > 0 && !cautious) {
                return false;
            }
            multiply(i, i);
            System.arraycopy(product, 0, step, i * COUNT, COUNT);
            if (i < to - 1) {
                passDown(i, carried, exchange);
            }
        }
        for (int i = to - 2; i >= from; i--) {
            double exchange = dispersion * hydraulics.exchange[i];
            if (exchange > 0) {
                multiply(i, massBalance.below[i]);
                for (int k = 0; k < COUNT; k++) {
                    step[i * COUNT + k] += exchange * product[k];
                }
            }
        }
        return negativePivots % 2 == 0;
    }

    /**
     * Uses the derivative of the balance divided by the concentration, where that is the larger. Its pivots are
     * positive, and the extra term vanishes at the solution, so convergence stays quadratic.
     */
    private void restrain(int from, int to) {
        for (int i = from; i < to; i++) {
            restrain(i, ALGAE, massBalance.kinetics[i].growthByAlgae);
            restrain(i, CBOD, -massBalance.kinetics[i].rates.cbodSettling);
        }
    }

    private void restrain(int i, int k, double growth) {
        double gain = massBalance.step[i * COUNT + k];
        if (gain > 0 && growth > 0) {
            blocks[i * SIZE + k * (COUNT + 1)] += Math.min(growth, gain / massBalance.state[i * COUNT + k]);
        }
    }

    private void passDown(int i, double carried, double exchange) {
        int next = massBalance.below[i];
        for (int k = 0; k < COUNT; k++) {
            double kept = k == OXYGEN ? massBalance.kinetics[i].rates.deficitKept : 1;
            massBalance.step[next * COUNT + k] += carried * kept * product[k];
        }
        if (exchange > 0) {
            for (int j = 0; j < SIZE; j++) {
                blocks[next * SIZE + j] -= carried * exchange * blocks[i * SIZE + j];
            }
            for (int k = 0; k < COUNT; k++) {
                blocks[next * SIZE + k * (COUNT + 1)] += exchange;
            }
        }
    }

    private void multiply(int block, int element) {
        for (int row = 0; row < COUNT; row++) {
            double sum = 0;
            for (int k = 0; k < COUNT; k++) {
                sum += blocks[block * SIZE + row * COUNT + k] * massBalance.step[element * COUNT + k];
            }
            product[row] = sum;
        }
    }
}
