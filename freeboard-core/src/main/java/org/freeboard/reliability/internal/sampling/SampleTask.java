package org.freeboard.reliability.internal.sampling;

import java.util.Arrays;
import org.freeboard.model.BlockTask;
import org.freeboard.model.Evaluator;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Side;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Draws;
import org.freeboard.model.internal.Sampled;

/**
 * A range of a design's rows, each block reduced to the numbers of a {@link SampleLayout}. An output's histogram is its
 * raw values while there are no bins yet, and afterwards the number of bins in use and a (bin, count) pair for each.
 */
final class SampleTask implements BlockTask {
    private static final long serialVersionUID = 1;
    private static final int FIRST_BLOCK = 64;

    private final SamplingDesign design;
    private final long end;
    private final int blockRows;
    private final BinScale[] scales;

    /** The starts of the first blocks, which grow so that the estimate can be watched as it converges. */
    private final long[] ramp;

    SampleTask(SamplingDesign design, long first, long end, int blockRows, BinScale[] scales) {
        this.design = design;
        this.end = end;
        this.blockRows = blockRows;
        this.scales = scales;
        long[] starts = new long[64];
        int count = 0;
        long start = first;
        starts[count++] = start;
        while (start < end && Math.max(FIRST_BLOCK, start / 4) < blockRows) {
            start += Math.max(FIRST_BLOCK, start / 4);
            starts[count++] = start;
        }
        ramp = Arrays.copyOf(starts, count);
    }

    long blocks() {
        return ramp.length - 1 + (Math.max(0, end - ramp[ramp.length - 1]) + blockRows - 1) / blockRows;
    }

    private long startOf(long block) {
        int last = ramp.length - 1;
        return Math.min(end, block < last ? ramp[(int) block] : ramp[last] + (block - last) * blockRows);
    }

    @Override
    public Worker start(Problem problem) {
        return new Reducer(problem);
    }

    private final class Reducer implements Worker {
        private final Problem problem;
        private final SampleLayout layout;
        private final Evaluator evaluator;
        private final Draws draws = design.draws();
        private final int capacity;
        private final double[][] inputs;
        private final double[][] outputs;
        private final int[] outputSlots;
        private final int[] failureSlots;
        private final int[][] bins = new int[scales.length][BinScale.BINS];
        private final boolean[] whole;

        Reducer(Problem problem) {
            this.problem = problem;
            layout = new SampleLayout(problem, design.replicates());
            evaluator = Sampled.samplerOf(problem.model());
            capacity = Budgets.rowsPerCall(problem);
            inputs = new double[problem.inputs().size()][capacity];
            outputs = new double[problem.model().outputs().size()][capacity];
            outputSlots = new int[problem.outputs().size()];
            Arrays.setAll(outputSlots, k -> layout.slot(problem.outputs().get(k)));
            failureSlots = new int[layout.failures.size()];
            Arrays.setAll(failureSlots, k -> layout.slot(layout.failures.get(k).output()));
            whole = new boolean[layout.watched.length];
        }

        @Override
        public double[] compute(long block) {
            long first = startOf(block);
            int rows = (int) (startOf(block + 1) - first);
            double[] result = new double[layout.histogramsAt() + (scales.length == 0 ? outputSlots.length * rows : 0)];
            result[0] = rows;
            Tally[] tallies = startTallies(result);
            for (int done = 0; done < rows; done += capacity) {
                int count = Math.min(capacity, rows - done);
                design.fill(draws, first + done, inputs, count);
                problem.inputs().fromStandardNormal(inputs, count);
                evaluator.evaluate(inputs, outputs, count);
                tally(tallies, first + done, count, result);
                countFailures(first + done, count, result);
                sumByReplicate(first + done, count, result);
                addToHistograms(rows, done, count, result);
            }
            write(tallies, result);
            return scales.length == 0 ? result : withBins(result, rows);
        }

        /** A profile has a thousand slots, and a loop over them in {@link #compute} would have all of that compiled thrice. */
        private Tally[] startTallies(double[] result) {
            Tally[] tallies = new Tally[layout.watched.length];
            for (int slot = 0; slot < tallies.length; slot++) {
                tallies[slot] = new Tally();
                result[layout.firstUndefinedAt(slot)] = Double.POSITIVE_INFINITY;
            }
            return tallies;
        }

        private void write(Tally[] tallies, double[] result) {
            for (int slot = 0; slot < tallies.length; slot++) {
                tallies[slot].write(result, layout.tallyAt(slot));
            }
        }

        private void tally(Tally[] tallies, long first, int count, double[] result) {
            for (int slot = 0; slot < tallies.length; slot++) {
                double[] values = outputs[layout.watched[slot]];
                whole[slot] = tallies[slot].addAll(values, count);
                for (int i = 0; !whole[slot] && i < count; i++) {
                    if (Double.isFinite(values[i])) {
                        tallies[slot].add(values[i]);
                    } else {
                        int at = layout.firstUndefinedAt(slot);
                        result[at] = Math.min(result[at], (double) (first + i));
                    }
                }
            }
        }

        private void countFailures(long first, int count, double[] result) {
            for (int k = 0; k < failureSlots.length; k++) {
                Failure failure = layout.failures.get(k);
                double[] values = outputs[layout.watched[failureSlots[k]]];
                if (whole[failureSlots[k]] && layout.replicates == 1) {
                    int at = layout.countsAt(k, 0);
                    result[at] += failed(values, count, failure);
                    result[at + 1] += count;
                    continue;
                }
                for (int i = 0; i < count; i++) {
                    if (Double.isFinite(values[i])) {
                        int at = layout.countsAt(k, (int) ((first + i) % layout.replicates));
                        result[at] += failure.side().margin(values[i], failure.threshold()) < 0 ? 1 : 0;
                        result[at + 1]++;
                    }
                }
            }
        }

        private void sumByReplicate(long first, int count, double[] result) {
            for (int k = 0; layout.replicates > 1 && k < outputSlots.length; k++) {
                double[] values = outputs[layout.watched[outputSlots[k]]];
                int replicate = (int) (first % layout.replicates);
                for (int i = 0; i < count; i++) {
                    if (Double.isFinite(values[i])) {
                        result[layout.sumAt(k, replicate)] += values[i];
                        result[layout.sumAt(k, replicate) + 1]++;
                    }
                    replicate = replicate + 1 == layout.replicates ? 0 : replicate + 1;
                }
            }
        }

        /** Counts sign bits, because a branch on a coin toss costs more than the rest of the tallying. */
        private static int failed(double[] values, int count, Failure failure) {
            double sign = failure.side() == Side.ABOVE ? -1 : 1;
            // The offset is never -0, so a margin of zero has a clear sign bit.
            double offset = 0.0 - sign * failure.threshold();
            long failed = 0;
            for (int i = 0; i < count; i++) {
                failed += Double.doubleToRawLongBits(sign * values[i] + offset) >>> 63;
            }
            return (int) failed;
        }

        private void addToHistograms(int rows, int done, int count, double[] result) {
            for (int k = 0; k < outputSlots.length; k++) {
                double[] values = outputs[layout.watched[outputSlots[k]]];
                if (scales.length == 0) {
                    System.arraycopy(values, 0, result, layout.histogramsAt() + k * rows + done, count);
                } else if (whole[outputSlots[k]]) {
                    scales[k].count(values, count, bins[k]);
                } else {
                    for (int i = 0; i < count; i++) {
                        if (Double.isFinite(values[i])) {
                            bins[k][scales[k].binOf(values[i])]++;
                        }
                    }
                }
            }
        }

        private double[] withBins(double[] head, int rows) {
            int room = head.length;
            int[] from = new int[bins.length];
            int[] to = new int[bins.length];
            for (int k = 0; k < bins.length; k++) {
                Tally tally = new Tally();
                tally.merge(head, layout.tallyAt(outputSlots[k]));
                from[k] = tally.count() == 0 ? 0 : scales[k].binOf(tally.min());
                to[k] = tally.count() == 0 ? 0 : scales[k].binOf(tally.max()) + 1;
                room += 1 + 2 * Math.min(rows, to[k] - from[k]);
            }
            double[] result = Arrays.copyOf(head, room);
            int at = head.length;
            for (int k = 0; k < bins.length; k++) {
                int used = at++;
                for (int bin = from[k]; bin < to[k]; bin++) {
                    if (bins[k][bin] > 0) {
                        result[used]++;
                        result[at++] = bin;
                        result[at++] = bins[k][bin];
                        bins[k][bin] = 0;
                    }
                }
            }
            return result;
        }
    }
}
