package org.freeboard.reliability.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Problem;

/** Predicts some outputs of a slow model from the runs so far. One thread at a time may use it. */
final class Emulator {
    /** Points are predicted in blocks whose covariances with the runs fit the processor's cache. */
    static final int BLOCK = 200;

    /** No more runs than this are fitted, since a prediction costs their square. */
    static final int MOST_RUNS = 520;

    // A threshold is sought within this many sds of a prediction, by so many halvings.
    private static final double REACH = 6;
    private static final int HALVINGS = 5;
    private static final double BEYOND_DOUBT = 1e6;

    final List<String> sources;
    private final boolean withFormulas;
    private final List<FittedOutput> fitted;
    private final FittedOutput undefined;

    /** Prepares to predict these outputs, by way of the outputs that they read if those are at most so many. */
    Emulator(Problem problem, List<String> outputs, int mostSources) {
        Optional<List<String>> read = Overlay.sources(problem, outputs)
                .filter(names -> names.size() <= Math.max(mostSources, outputs.size()));
        withFormulas = read.isPresent();
        List<String> names = read.orElse(outputs);
        sources = names;
        fitted = names.stream()
                .map(name -> new FittedOutput(run -> run.value(name), true))
                .toList();
        undefined =
                new FittedOutput(run -> names.stream().anyMatch(name -> Double.isNaN(run.value(name))) ? 1 : 0, false);
    }

    /** Returns whether every source has had a value. */
    boolean isReady() {
        return fitted.stream().allMatch(FittedOutput::isReady);
    }

    /** Notes how well runs near the limit state were predicted, before they are fitted. */
    void test(List<Run> fresh) {
        fitted.forEach(output -> output.test(fresh));
    }

    void update(List<Run> runs, boolean withKernel) {
        fitted.forEach(output -> output.update(runs, withKernel));
        if (runs.stream().anyMatch(run -> sources.stream().anyMatch(name -> Double.isNaN(run.value(name))))) {
            undefined.update(runs, false);
        }
    }

    /** Returns a site's problem with the predictions in place of the slow model. Other outputs mean nothing in it. */
    Problem standIn(Site site) {
        Overlay overlay = overlay(site);
        return overlay.standIn((values, count) -> {
            double[][] predicted = sourceValues(site.features(values, count));
            Arrays.setAll(
                    predicted,
                    k -> Arrays.stream(predicted[k])
                            .map(fitted.get(k)::levelled)
                            .toArray());
            return predicted;
        });
    }

    private Overlay overlay(Site site) {
        return new Overlay(site.problem, sources, withFormulas);
    }

    /** Returns the predicted {@code [source][point]}, with NaN where the model seems undefined. */
    private double[][] sourceValues(Features points) {
        double[][] values = fitted.stream()
                .map(output -> Arrays.stream(
                                output.kriging().predict(points, false).means())
                        .map(output::unwarp)
                        .toArray())
                .toArray(double[][]::new);
        if (undefined.isReady()) {
            double[] means = undefined.kriging().predict(points, false).means();
            double middle = halfUndefined();
            for (double[] column : values) {
                Arrays.setAll(column, i -> means[i] > middle ? Double.NaN : column[i]);
            }
        }
        return values;
    }

    private double halfUndefined() {
        Warp warp = undefined.kriging().warp;
        return (warp.apply(0) + warp.apply(1)) / 2;
    }

    /** Returns {@code [column][run]}, each run as all the other runs predict it. */
    double[][] leftOut(Site site, List<Run> runs) {
        double[][] values = site.values(runs.stream().map(Run::u).toList());
        double[][] predicted =
                fitted.stream().map(output -> output.leftOut(runs)).toArray(double[][]::new);
        double[][] results = new double[site.problem.model().outputs().size()][runs.size()];
        Overlay overlay = overlay(site);
        for (int first = 0; first < runs.size(); first += BLOCK) {
            int from = first;
            int to = Math.min(runs.size(), first + BLOCK);
            UnaryOperator<double[][]> part = columns -> Arrays.stream(columns)
                    .map(column -> Arrays.copyOfRange(column, from, to))
                    .toArray(double[][]::new);
            double[][] block = overlay.apply(part.apply(values), part.apply(predicted), to - from);
            for (int c = 0; c < block.length; c++) {
                System.arraycopy(block[c], 0, results[c], from, to - from);
            }
        }
        return results;
    }

    private static double[] inBlocks(List<double[]> points, Function<List<double[]>, double[]> work) {
        double[] all = new double[points.size()];
        for (int first = 0; first < all.length; first += BLOCK) {
            double[] block = work.apply(points.subList(first, Math.min(all.length, first + BLOCK)));
            System.arraycopy(block, 0, all, first, block.length);
        }
        return all;
    }

    /** Returns a target's predicted margins at points of standard space; vast where the model seems undefined. */
    double[] margins(Site site, RareSide target, List<double[]> points) {
        Overlay overlay = overlay(site);
        return inBlocks(points, block -> {
            double[][] values = site.values(block);
            Features features = site.features(values, block.size());
            return margins(site, target, overlay.apply(values, sourceValues(features), block.size()));
        });
    }

    private static double[] margins(Site site, RareSide target, double[][] columns) {
        return Arrays.stream(columns[site.problem.column(target.failure().output())])
                .map(target::margin)
                .toArray();
    }

    /** Returns the probability that the model is undefined at each point. */
    double[] undefined(Site site, List<double[]> points) {
        if (!undefined.isReady()) {
            return new double[points.size()];
        }
        Kriging kriging = undefined.kriging();
        double middle = halfUndefined();
        return inBlocks(points, block -> {
            Kriging.Prediction prediction = kriging.predict(site.features(site.values(block), block.size()), true);
            double[] chances = new double[block.size()];
            Arrays.setAll(
                    chances,
                    i -> StandardNormal.tail(
                            (middle - prediction.means()[i]) / prediction.sds()[i]));
            return chances;
        });
    }

    /**
     * Returns {@code [target][point]}: by how many sds the predictions would have to be wrong to put a point on the
     * other side of the threshold, with the sign of the predicted margin. This is Echard's U (2011), with a sign.
     */
    double[][] clearances(Site site, List<RareSide> targets, List<double[]> points) {
        Overlay overlay = overlay(site);
        double[][] clearances = new double[targets.size()][points.size()];
        for (int first = 0; first < points.size(); first += BLOCK) {
            List<double[]> some = points.subList(first, Math.min(points.size(), first + BLOCK));
            Block block = new Block(site, overlay, some);
            for (int k = 0; k < targets.size(); k++) {
                System.arraycopy(block.clearances(targets.get(k)), 0, clearances[k], first, some.size());
            }
        }
        return clearances;
    }

    /** The sources' predictions at a block of points. */
    private final class Block {
        private final Site site;
        private final Overlay overlay;
        private final int count;
        private final double[][] values;
        private final List<Kriging.Prediction> predictions;
        private final double[][] central;

        Block(Site site, Overlay overlay, List<double[]> points) {
            this.site = site;
            this.overlay = overlay;
            count = points.size();
            values = site.values(points);
            Features features = site.features(values, count);
            predictions = fitted.stream()
                    .map(output -> output.kriging().predict(features, true))
                    .toList();
            central = new double[fitted.size()][];
            Arrays.setAll(central, source -> shifted(source, i -> 0));
        }

        private double[] shifted(int source, IntToDoubleFunction sds) {
            FittedOutput output = fitted.get(source);
            Kriging.Prediction prediction = predictions.get(source);
            double[] shifted = new double[count];
            for (int i = 0; i < count; i++) {
                shifted[i] = output.unwarp(prediction.means()[i]
                        + sds.applyAsDouble(i) * output.inflation() * prediction.sds()[i]);
            }
            return shifted;
        }

        private double[] marginsWith(RareSide target, int source, IntToDoubleFunction sds) {
            double[][] columns = central.clone();
            columns[source] = shifted(source, sds);
            return margins(site, target, overlay.apply(values, columns, count));
        }

        /** The sources' own distances are combined as if the margin were linear in them. */
        double[] clearances(RareSide target) {
            double[] middle = margins(site, target, overlay.apply(values, central, count));
            double[] sum = new double[count];
            for (int source = 0; source < central.length; source++) {
                double[] distances = distances(target, source, middle);
                Arrays.setAll(sum, i -> sum[i] + 1 / (distances[i] * distances[i]));
            }
            Arrays.setAll(sum, i -> (middle[i] < 0 ? -1 : 1) * Math.min(BEYOND_DOUBT, 1 / Math.sqrt(sum[i])));
            return sum;
        }

        /** Returns the sds by which one source alone would have to move for the margin to change its sign. */
        private double[] distances(RareSide target, int source, double[] middle) {
            double[] up = marginsWith(target, source, i -> REACH);
            double[] down = marginsWith(target, source, i -> -REACH);
            double[] side = new double[count];
            Arrays.setAll(side, i -> (up[i] < down[i]) == (middle[i] >= 0) ? 1 : -1);
            double[] distances = new double[count];
            Arrays.fill(distances, REACH / 2);
            for (int halving = 0; halving < HALVINGS; halving++) {
                double[] there = marginsWith(target, source, i -> side[i] * distances[i]);
                double step = REACH / (4 << halving);
                Arrays.setAll(distances, i -> distances[i] + ((there[i] < 0) == (middle[i] < 0) ? step : -step));
            }
            for (int i = 0; i < count; i++) {
                double end = side[i] > 0 ? up[i] : down[i];
                if ((end < 0) == (middle[i] < 0)) {
                    double beyond = REACH * middle[i] / (middle[i] - end);
                    distances[i] = beyond >= REACH ? beyond : Double.POSITIVE_INFINITY;
                }
            }
            return distances;
        }
    }
}
