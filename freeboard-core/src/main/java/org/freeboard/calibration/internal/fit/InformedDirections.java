package org.freeboard.calibration.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/**
 * The directions of standard normal space that the observations inform near a mode: the eigenvectors of J'WJ, where J
 * holds the predictions' slopes and W the errors' precisions. An eigenvalue is the data's precision over the prior's.
 * Unknown sds are left out of them.
 */
public final class InformedDirections {
    /** Up to this many variables every direction is kept; beyond, only those with more than the least eigenvalue. */
    private static final int FEW_VARIABLES = 30;

    private static final double LEAST_EIGENVALUE = 0.01;

    /** Rounds of the EM algorithm for unknown sds. The samplers correct what is left. */
    private static final int ROUNDS = 4;

    private static final double TOLERANCE = 0.01;

    public final Jacobian jacobian;

    /** Unit vectors, best informed first. */
    public final double[][] vectors;

    public final double[] eigenvalues;

    /** {@code responses[direction][observation]}: the change in a prediction along a direction. */
    public final double[][] responses;

    /** The precision of each observation. */
    public final double[] weights;

    public InformedDirections(Likelihood likelihood, Jacobian jacobian) {
        this.jacobian = jacobian;
        int[] sds = likelihood.sdInputs();
        int[] kept = IntStream.range(0, likelihood.dimension())
                .filter(j -> Arrays.binarySearch(sds, j) < 0)
                .toArray();
        weights = new double[jacobian.slopes.length];
        Arrays.setAll(weights, i -> ModeSearch.weight(likelihood, jacobian.at, i));
        double[][] rows = new double[weights.length][];
        Arrays.setAll(
                rows,
                i -> IntStream.of(kept)
                        .mapToDouble(j -> Math.sqrt(weights[i]) * jacobian.slopes[i][j])
                        .toArray());
        // The smaller of the two Gram matrices has the same eigenvalues.
        boolean few = kept.length <= FEW_VARIABLES;
        boolean byVariable = few || kept.length <= rows.length;
        int size = byVariable ? kept.length : rows.length;
        double[][] gram = new double[size][size];
        for (double[] row : byVariable ? rows : Matrices.transpose(rows, kept.length)) {
            Matrices.addOuter(gram, 1, row);
        }
        EigenDecompositionSymmetric eigen = Matrices.eigen(size == 0 ? new double[1][1] : gram);
        eigenvalues = Arrays.stream(eigen.getEigenvalues())
                .limit(size)
                .filter(value -> few || value > LEAST_EIGENVALUE)
                .map(value -> Math.max(0, value))
                .toArray();
        vectors = new double[eigenvalues.length][likelihood.dimension()];
        responses = new double[eigenvalues.length][weights.length];
        for (int k = 0; k < vectors.length; k++) {
            double[] found = eigen.getEigenvector(k).toArray();
            double[] vector = vectors[k];
            for (int j = 0; j < kept.length; j++) {
                vector[kept[j]] = byVariable ? found[j] : 0;
                for (int i = 0; !byVariable && i < rows.length; i++) {
                    vector[kept[j]] += found[i] * rows[i][j];
                }
            }
            orthonormalise(k);
            Arrays.setAll(responses[k], i -> Matrices.dot(jacobian.slopes[i], vector));
        }
    }

    /** Rounding leaves the weak directions of a very precise survey askew, and the samplers need right angles. */
    private void orthonormalise(int k) {
        for (int earlier = 0; earlier < k; earlier++) {
            Matrices.add(vectors[k], -Matrices.dot(vectors[k], vectors[earlier]), vectors[earlier]);
        }
        double length = Math.sqrt(Matrices.dot(vectors[k], vectors[k]));
        Arrays.setAll(vectors[k], j -> vectors[k][j] / length);
    }

    /** Returns the directions at a mode, or with unknown sds where those fit best once the rest is integrated out. */
    public static InformedDirections near(Likelihood likelihood, Mode mode, long runs) {
        InformedDirections found = new InformedDirections(likelihood, mode.jacobian);
        if (likelihood.sdInputs().length == 0 || runs < 3L * ROUNDS * (likelihood.runsForSlopes() + 2)) {
            return found;
        }
        Prediction at = mode.at;
        // The mode's sds may have collapsed, so the first round starts from sds no smaller than the priors' medians.
        double[] raised = at.u.clone();
        IntStream.of(likelihood.sdInputs()).forEach(j -> raised[j] = Math.max(0, raised[j]));
        Prediction loose = likelihood.predict(raised);
        if (loose.isDefined() && 2 * likelihood.dimension() > found.weights.length) {
            at = loose;
            found = new InformedDirections(likelihood, likelihood.differentiate(at));
        }
        for (int round = 0; round < ROUNDS; round++) {
            Mode next = new ModeSearch(likelihood, PriorPenalty.standard(likelihood.prior()), found.variances())
                    .from(at, TOLERANCE, runs / (ROUNDS + 1));
            at = next.at;
            found = new InformedDirections(likelihood, next.jacobian);
        }
        return found;
    }

    /** Returns each prediction's posterior variance, to first order. */
    private double[] variances() {
        double[] variances = new double[weights.length];
        for (int k = 0; k < vectors.length; k++) {
            for (int i = 0; i < variances.length; i++) {
                variances[i] += responses[k][i] * responses[k][i] / (1 + eigenvalues[k]);
            }
        }
        return variances;
    }

    /** Returns roughly the posterior sd of an unknown sd's standard normal. */
    public double spreadOfSd(int input) {
        double information = 1;
        double[] variances = variances();
        for (int i = 0; i < weights.length; i++) {
            double[] slopes = jacobian.logSdSlopes[i];
            double unexplained = 1 - weights[i] * variances[i];
            information += slopes.length == 0 ? 0 : 2 * unexplained * unexplained * slopes[input] * slopes[input];
        }
        return 1 / Math.sqrt(information);
    }

    /** Returns, to first order, each observation's precision when the unknown sds' normals move by this much. */
    public double[] weightsAfter(double[] change) {
        double[] moved = weights.clone();
        for (int i = 0; i < moved.length; i++) {
            if (jacobian.logSdSlopes[i].length > 0) {
                moved[i] *= Math.exp(-2 * Matrices.dot(jacobian.logSdSlopes[i], change));
            }
        }
        return moved;
    }
}
