package org.freeboard.calibration.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.calibration.internal.fit.InformedDirections;
import org.freeboard.calibration.internal.fit.Jacobian;
import org.freeboard.calibration.internal.fit.Likelihood;
import org.freeboard.calibration.internal.fit.Matrices;
import org.freeboard.calibration.internal.fit.Prediction;

/**
 * A posterior of many variables, in coordinates in which it is nearly standard normal. The map to the priors' normals
 * is triangular, so its Jacobian is known and sampling stays exact however poor the map is:
 *
 * <ol>
 *   <li>The unknown sds come first, and are the core.
 *   <li>Each informed direction is moved and narrowed as the Gauss-Newton normal is at those sds.
 *   <li>The model is run with only the free directions moved. The well informed ones are then shifted by the
 *       Gauss-Newton gain times that run's departure from linearity. This shear keeps volume.
 * </ol>
 */
public final class ShearedTarget implements Target {
    /** A direction is sheared if the data know it better than the prior does. */
    private static final double INFORMED = 1;

    /** Points in one batch, which bounds the predictions held in memory. */
    private static final int BATCH = 1024;

    private final Likelihood likelihood;
    private final InformedDirections directions;
    private final double[] centre;
    private final int[] sds;
    private final double[] sdSpreads;
    private final int[] others;
    private final int informed;

    public ShearedTarget(Likelihood likelihood, InformedDirections directions) {
        this.likelihood = likelihood;
        this.directions = directions;
        centre = directions.jacobian.at.u;
        sds = likelihood.sdInputs();
        sdSpreads = IntStream.of(sds).mapToDouble(directions::spreadOfSd).toArray();
        others = IntStream.range(0, centre.length)
                .filter(j -> Arrays.binarySearch(sds, j) < 0)
                .toArray();
        informed = (int) Arrays.stream(directions.eigenvalues)
                .filter(value -> value > INFORMED)
                .count();
    }

    @Override
    public int dimension() {
        return centre.length;
    }

    @Override
    public int core() {
        return Math.min(sds.length, BentMixture.LARGEST_CORE);
    }

    @Override
    public long runs() {
        return likelihood.evaluations();
    }

    @Override
    public int runsEach() {
        return informed > 0 && informed < others.length ? 2 : 1;
    }

    @Override
    public List<Particle> evaluate(double[][] points) {
        List<Particle> particles = new ArrayList<>();
        for (int first = 0; first < points.length; first += BATCH) {
            List<Image> images = Arrays.stream(points, first, Math.min(points.length, first + BATCH))
                    .map(Image::new)
                    .toList();
            if (runsEach() > 1) {
                List<Prediction> runs = likelihood.predict(
                        images.stream().map(image -> image.free).toArray(double[][]::new));
                for (int i = 0; i < runs.size(); i++) {
                    images.get(i).shear(runs.get(i));
                }
            }
            double[] logs =
                    likelihood.logs(images.stream().map(image -> image.u).toArray(double[][]::new));
            for (int i = 0; i < logs.length; i++) {
                Image image = images.get(i);
                double[] v = points[first + i];
                double potential =
                        logs[i] + image.logVolume + (Matrices.dot(v, v) - Matrices.dot(image.u, image.u)) / 2;
                particles.add(
                        new Particle(v, Double.isNaN(potential) ? Double.NEGATIVE_INFINITY : potential, image.u, 0));
            }
        }
        return particles;
    }

    /** One point on its way to the priors' normals. */
    private final class Image {
        /** The point with the well informed directions still at the centre. */
        final double[] free = centre.clone();

        final double[] u;
        double logVolume;
        private final double[] weights;
        private final double[] precisions = directions.eigenvalues.clone();

        Image(double[] v) {
            double[] change = new double[centre.length];
            for (int s = 0; s < sds.length; s++) {
                change[sds[s]] = sdSpreads[s] * v[s];
                logVolume += Math.log(sdSpreads[s]);
            }
            weights = sds.length == 0 ? directions.weights : directions.weightsAfter(change);
            for (int k = 0; k < others.length; k++) {
                change[others[k]] = v[sds.length + k];
            }
            Matrices.add(free, 1, change);
            double[] along = new double[precisions.length];
            for (int k = 0; k < precisions.length; k++) {
                double[] vector = directions.vectors[k];
                double drift = 0;
                if (sds.length > 0 && precisions[k] > 0) {
                    double before = precisions[k];
                    precisions[k] = weighted(directions.responses[k], directions.responses[k]);
                    drift = Matrices.dot(vector, centre)
                            * (precisions[k] / (1 + precisions[k]) * (1 + before) / before - 1);
                }
                double own = Matrices.dot(vector, change);
                double spread = 1 / Math.sqrt(1 + precisions[k]);
                logVolume += Math.log(spread);
                along[k] = drift + spread * own;
                Matrices.add(free, (k < informed ? 0 : along[k]) - own, vector);
            }
            u = free.clone();
            for (int k = 0; k < informed; k++) {
                Matrices.add(u, along[k], directions.vectors[k]);
            }
        }

        private double weighted(double[] a, double[] b) {
            double sum = 0;
            for (int i = 0; i < a.length; i++) {
                sum += weights[i] * a[i] * b[i];
            }
            return sum;
        }

        void shear(Prediction run) {
            if (!run.isDefined()) {
                return;
            }
            Jacobian jacobian = directions.jacobian;
            double[] moved = free.clone();
            Matrices.add(moved, -1, centre);
            double[] departures = new double[weights.length];
            Arrays.setAll(
                    departures, i -> run.scaled[i] - jacobian.at.scaled[i] - Matrices.dot(jacobian.slopes[i], moved));
            for (int k = 0; k < informed; k++) {
                Matrices.add(
                        u, -weighted(directions.responses[k], departures) / (1 + precisions[k]), directions.vectors[k]);
            }
        }
    }
}
