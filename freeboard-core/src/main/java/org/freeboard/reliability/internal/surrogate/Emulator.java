package org.freeboard.reliability.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.freeboard.internal.StandardNormal;
import org.freeboard.model.Problem;
import org.jspecify.annotations.Nullable;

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

    /** The kernel of where the model is undefined takes so many steps with each update. */
    private static final int UNDEFINED_STEPS = 5;

    final List<String> sources;
    private final boolean withFormulas;
    private final List<FittedOutput> fitted;
    private final List<FittedOutput> shared = new ArrayList<>();
    /** A fit to 1 for each undefined run and 0 for the others, if there are any of the first. */
    private @Nullable Kriging undefined;

    /** Prepares to predict these outputs, by way of the outputs that they read if those are at most so many. */
    Emulator(Problem problem, List<String> outputs, int mostSources) {
        Optional<List<String>> read = Overlay.sources(problem, outputs)
                .filter(names -> names.size() <= Math.max(mostSources, outputs.size()));
        withFormulas = read.isPresent();
        List<String> names = read.orElse(outputs);
        sources = names;
        fitted = names.stream()
                .map(name -> new FittedOutput(run -> run.value(name)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Takes over another emulator's fits of the sources that both have, which then need no update. */
    Emulator sharing(Emulator other) {
        for (int k = 0; k < sources.size(); k++) {
            int place = other.sources.indexOf(sources.get(k));
            if (place >= 0) {
                fitted.set(k, other.fitted.get(place));
                shared.add(fitted.get(k));
            }
        }
        return this;
    }

    /** Returns whether every source has had a value. */
    boolean isReady() {
        return fitted.stream().allMatch(FittedOutput::isReady);
    }

    boolean hasPlateau() {
        return fitted.stream().anyMatch(FittedOutput::hasPlateau);
    }

    /** See {@link FittedOutput#scarce}. */
    List<Run> scarce() {
        return fitted.stream().flatMap(output -> output.scarce().stream()).toList();
    }

    /** Notes how well runs near the limit state were predicted, before they are fitted. */
    void test(List<Run> fresh) {
        fitted.forEach(output -> output.test(fresh));
    }

    /** See {@link FittedOutput#update}. */
    void update(List<Run> runs, boolean withKernel, boolean seekParts) {
        fitted.stream()
                .filter(output -> !shared.contains(output))
                .forEach(output -> output.update(runs, withKernel, seekParts));
        Predicate<Run> lacks = run -> sources.stream().anyMatch(name -> Double.isNaN(run.value(name)));
        if (runs.stream().anyMatch(lacks)) {
            undefined = Kriging.of(runs, run -> lacks.test(run) ? 1 : 0, undefined, UNDEFINED_STEPS);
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
                .map(output -> output.predict(points, false).at(i -> 0))
                .toArray(double[][]::new);
        if (undefined != null) {
            double[] means = undefined.predict(points, false).means();
            double middle = halfway(undefined.warp);
            for (double[] column : values) {
                Arrays.setAll(column, i -> means[i] > middle ? Double.NaN : column[i]);
            }
        }
        return values;
    }

    private static double halfway(Warp warp) {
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
        Kriging kriging = undefined;
        if (kriging == null) {
            return new double[points.size()];
        }
        double middle = halfway(kriging.warp);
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
        private final List<FittedOutput.Band> bands;
        private final double[][] central;

        Block(Site site, Overlay overlay, List<double[]> points) {
            this.site = site;
            this.overlay = overlay;
            count = points.size();
            values = site.values(points);
            Features features = site.features(values, count);
            bands = fitted.stream()
                    .map(output -> output.predict(features, true))
                    .toList();
            central = bands.stream().map(band -> band.at(i -> 0)).toArray(double[][]::new);
        }

        private double[] marginsWith(RareSide target, int source, IntToDoubleFunction sds) {
            double[][] columns = central.clone();
            columns[source] = bands.get(source).at(sds);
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
