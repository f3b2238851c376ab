package org.freeboard.distribution;

import java.util.List;
import org.freeboard.distribution.internal.block.BlockMember;
import org.freeboard.distribution.internal.block.DrawnBlock;

/**
 * Uncertain variables, and the map to them from independent standard normals. Correlated variables follow Nataf's
 * model, a normal copula, and calibrated ones take their values together from their posterior's draws. Instances are
 * immutable.
 */
public final class JointDistribution {
    private final List<Variable> variables;
    private final List<Correlation> correlations;
    private final List<Link> links;
    private final List<CorrelatedGroup> clusters;
    private final List<DrawnBlock> blocks;

    private JointDistribution(List<Variable> variables, List<Correlation> correlations) {
        this.variables = List.copyOf(variables);
        this.correlations = List.copyOf(correlations);
        this.links = Links.resolve(this.variables, this.correlations);
        this.clusters = links.isEmpty() ? List.of() : CorrelatedGroup.of(this.variables, links);
        this.blocks = DrawnBlock.among(
                this.variables.stream().map(Variable::distribution).toList());
    }

    /** Returns the joint distribution of independent variables. */
    public static JointDistribution of(List<Variable> variables) {
        return new JointDistribution(variables, List.of());
    }

    /**
     * Returns the joint distribution in which the listed pairs are correlated and no others.
     *
     * @throws CorrelationException if no joint distribution has those correlations
     */
    public static JointDistribution of(List<Variable> variables, List<Correlation> correlations) {
        return new JointDistribution(variables, correlations);
    }

    public List<Correlation> correlations() {
        return correlations;
    }

    public List<Variable> variables() {
        return variables;
    }

    public int size() {
        return variables.size();
    }

    /** Returns whether no two variables are correlated. */
    public boolean isIndependent() {
        return links.isEmpty() && blocks.isEmpty();
    }

    /** Replaces columns of independent standard normals, {@code columns[variable][run]}, by the variables' values. */
    public void fromStandardNormal(double[][] columns, int count) {
        for (CorrelatedGroup cluster : clusters) {
            cluster.multiply(columns, count);
        }
        for (DrawnBlock block : blocks) {
            block.fromStandardNormal(columns, count);
        }
        for (int j = 0; j < variables.size(); j++) {
            Distribution distribution = variables.get(j).distribution();
            if (blocks.isEmpty() || !(distribution instanceof BlockMember)) {
                distribution.fromStandardNormal(columns[j], count);
            }
        }
    }

    /** Returns the correlated standard normals z = L u, where variable j is its own distribution's value at z[j]. */
    public double[] correlate(double[] u) {
        double[] result = u.clone();
        for (CorrelatedGroup cluster : clusters) {
            cluster.multiply(result);
        }
        return result;
    }

    /** Returns the gradient with respect to u of a function whose gradient with respect to z is given: L' g. */
    public double[] toIndependentGradient(double[] gradient) {
        double[] result = gradient.clone();
        for (CorrelatedGroup cluster : clusters) {
            cluster.multiplyTransposed(result);
        }
        return result;
    }

    /** Returns the inverse of {@link #toIndependentGradient}. */
    public double[] toCorrelatedGradient(double[] gradient) {
        double[] result = gradient.clone();
        for (CorrelatedGroup cluster : clusters) {
            cluster.solveTransposed(result);
        }
        return result;
    }

    /** Returns the product of the variables' Pearson correlation matrix and a vector. */
    public double[] pearsonTimes(double[] vector) {
        double[] result = vector.clone();
        for (Link link : links) {
            result[link.first()] += link.pearson() * vector[link.second()];
            result[link.second()] += link.pearson() * vector[link.first()];
        }
        for (DrawnBlock block : blocks) {
            block.addCorrelated(vector, result);
        }
        return result;
    }
}
