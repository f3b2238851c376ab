package org.freeboard.reliability.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;

/** A sample of model runs that can grow, in memory that does not. It serves every output and failure at once. */
public final class StreamingSample {
    private static final int MOST_KEPT = 16_384;
    private static final int KEPT_OVER_ALL_OUTPUTS = 1 << 21;

    /** Each output's bins take 100 kB on every thread, so with more outputs than this the threads send bare values. */
    private static final int MOST_BINNED = 64;

    private static final int MOST_IN_A_BLOCK = 1 << 18;

    /** With fewer failures than this, replicates say too little about their own variance. */
    private static final int FEW = 30;

    private final SampleLayout layout;
    private final Problem problem;
    private final Settings settings;
    private final SamplingDesign design;
    private final String stage;
    private final Tally[] tallies;
    private final double[] firstUndefined;
    private final StreamingHistogram[] histograms;
    private final double[] counts;
    private final List<List<RunningEstimate>> checkpoints = new ArrayList<>();
    private long rows;
    private double nextCheckpoint = 50;

    public StreamingSample(Problem problem, Settings settings, SamplingDesign design, String stage) {
        this.problem = problem;
        this.settings = settings;
        this.design = design;
        this.stage = stage;
        layout = new SampleLayout(problem, design.replicates());
        tallies = new Tally[layout.watched.length];
        Arrays.setAll(tallies, slot -> new Tally());
        firstUndefined = new double[tallies.length];
        Arrays.fill(firstUndefined, Double.POSITIVE_INFINITY);
        histograms = new StreamingHistogram[problem.outputs().size()];
        Arrays.setAll(histograms, k -> new StreamingHistogram());
        counts = new double[layout.histogramsAt()];
        problem.failures().forEach(failure -> checkpoints.add(new ArrayList<>()));
    }

    /** Runs the model until the sample has that many rows. */
    public void growTo(long total) {
        int kept = histograms.length == 0
                ? 0
                : Math.max(1024, Math.min(MOST_KEPT, KEPT_OVER_ALL_OUTPUTS / histograms.length));
        run(Math.min(total, kept), total, new BinScale[0]);
        if (rows < total) {
            BinScale[] scales = new BinScale[histograms.length];
            Arrays.setAll(scales, k -> histograms[k].scale());
            run(total, total, scales.length > MOST_BINNED ? new BinScale[0] : scales);
        }
    }

    private void run(long end, long total, BinScale[] scales) {
        if (rows >= end) {
            return;
        }
        // Handing over a block wakes a thread and merges thousands of bins, so a long run of a formula takes larger
        // ones.
        int blockRows = Budgets.rowsPerBlock(problem);
        if (scales.length > 0 && Budgets.isCheap(problem)) {
            blockRows *= Integer.highestOneBit((int) Math.max(1, Math.min(8, (end - rows) / blockRows / 256)));
        }
        if (histograms.length > MOST_BINNED) {
            blockRows = Math.min(blockRows, Integer.highestOneBit(Math.max(1, MOST_IN_A_BLOCK / histograms.length)));
        }
        SampleTask task = new SampleTask(design, rows, end, blockRows, scales);
        settings.runner().run(problem, task, task.blocks(), block -> {
            merge(block, scales.length > 0);
            if (design.replicates() == 1 && (rows >= nextCheckpoint || rows == total)) {
                checkpoint();
            }
            settings.progress().update(stage, rows, total);
        });
    }

    private void merge(double[] block, boolean binned) {
        int blockRows = (int) block[0];
        rows += blockRows;
        mergeTallies(block);
        mergeCounts(block);
        int at = counts.length;
        for (StreamingHistogram histogram : histograms) {
            if (binned) {
                at = histogram.addBins(block, at);
            } else {
                histogram.keep(block, at, blockRows);
                at += blockRows;
            }
        }
    }

    // A method with several long loops is compiled anew for each of them.
    private void mergeTallies(double[] block) {
        for (int slot = 0; slot < tallies.length; slot++) {
            tallies[slot].merge(block, layout.tallyAt(slot));
            firstUndefined[slot] = Math.min(firstUndefined[slot], block[layout.firstUndefinedAt(slot)]);
        }
    }

    private void mergeCounts(double[] block) {
        for (int at = layout.countsAt(0, 0); at < counts.length; at++) {
            counts[at] += block[at];
        }
    }

    private void checkpoint() {
        nextCheckpoint = 1.2 * rows;
        for (int k = 0; k < checkpoints.size(); k++) {
            if (defined(k) > 0) {
                checkpoints
                        .get(k)
                        .add(new RunningEstimate(
                                rows, failed(k) / defined(k), Intervals.wilson(failed(k), defined(k))));
            }
        }
    }

    /** Returns the problem's failures, then its profile failures. The other methods take an index into this list. */
    public List<Failure> failures() {
        return layout.failures;
    }

    public long rows() {
        return rows;
    }

    /** Returns the failed runs of a failure. */
    public double failed(int failure) {
        double sum = 0;
        for (int replicate = 0; replicate < layout.replicates; replicate++) {
            sum += counts[layout.countsAt(failure, replicate)];
        }
        return sum;
    }

    public double defined(int failure) {
        return tally(layout.failures.get(failure).output()).count();
    }

    /** Returns a failure's risk, where some run is defined. */
    public Estimate estimate(int failure) {
        double failed = failed(failure);
        double defined = defined(failure);
        double probability = failed / defined;
        double trials = defined;
        if (layout.replicates > 1 && Math.min(failed, defined - failed) >= FEW) {
            trials = Math.max(defined, effectiveTrials(failure, probability));
        }
        double shared = Posterior.samplingVariance(problem.inputs());
        if (shared > 0) {
            // However many runs are made, they repeat the same draws of the posterior.
            trials = 1 / (1 / trials + shared);
        }
        Interval interval = Intervals.binomial(trials == defined ? failed : probability * trials, trials);
        return new Estimate(probability, interval, (rows - defined) / rows);
    }

    /** Returns the independent runs that would be as precise as the replicates show themselves to be. */
    private double effectiveTrials(int failure, double probability) {
        int replicates = layout.replicates;
        double squares = 0;
        for (int replicate = 0; replicate < replicates; replicate++) {
            int at = layout.countsAt(failure, replicate);
            double residual = counts[at] - probability * counts[at + 1];
            squares += residual * residual;
        }
        // Replicates can agree exactly, yet each is still unsure of the one stratum that the threshold cuts.
        double countVariance = replicates * Math.max(0.25, squares / (replicates - 1));
        double widening = Intervals.student(replicates - 1) / StandardNormal.Z95;
        double defined = defined(failure);
        return probability * (1 - probability) * defined * defined / (countVariance * widening * widening);
    }

    /** Returns the mean of the output at this index, of which two or more runs are defined. */
    public SampledMean mean(int output) {
        Tally replicateMeans = new Tally();
        for (int replicate = 0; layout.replicates > 1 && replicate < layout.replicates; replicate++) {
            int at = layout.sumAt(output, replicate);
            if (counts[at + 1] > 0) {
                replicateMeans.add(counts[at] / counts[at + 1]);
            }
        }
        String name = problem.outputs().get(output);
        return new SampledMean(name, tally(name), replicateMeans, Posterior.samplingVariance(problem.inputs()));
    }

    public Tally tally(String output) {
        return tallies[layout.slot(output)];
    }

    public StreamingHistogram histogram(int output) {
        return histograms[output];
    }

    public List<RunningEstimate> checkpoints(int failure) {
        return checkpoints.get(failure);
    }

    /** Returns the inputs of the first run in which an output was undefined. There must be one. */
    public double[] firstUndefined(String output) {
        double[][] columns = new double[problem.inputs().size()][1];
        design.fill(design.draws(), (long) firstUndefined[layout.slot(output)], columns, 1);
        problem.inputs().fromStandardNormal(columns, 1);
        double[] point = new double[columns.length];
        Arrays.setAll(point, j -> columns[j][0]);
        return point;
    }
}
