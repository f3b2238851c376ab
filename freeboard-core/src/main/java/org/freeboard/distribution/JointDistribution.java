package org.freeboard.distribution;

import java.util.List;

/** Uncertain variables, and the map to them from independent standard normals. Instances are immutable. */
public final class JointDistribution {
    private final List<Variable> variables;

    private JointDistribution(List<Variable> variables) {
        this.variables = List.copyOf(variables);
    }

    /** Returns the joint distribution of independent variables. */
    public static JointDistribution of(List<Variable> variables) {
        return new JointDistribution(variables);
    }

    public List<Variable> variables() {
        return variables;
    }

    public int size() {
        return variables.size();
    }

    /** Returns whether no two variables are correlated. */
    public boolean isIndependent() {
        return true;
    }

    /** Replaces columns of independent standard normals, {@code columns[variable][run]}, by the variables' values. */
    public void fromStandardNormal(double[][] columns, int count) {
        for (int j = 0; j < columns.length; j++) {
            variables.get(j).distribution().fromStandardNormal(columns[j], count);
        }
    }

    /** Returns the correlated standard normals z = L u, where variable j is its own distribution's value at z[j]. */
    public double[] correlate(double[] u) {
        return u.clone();
    }

    /** Returns the gradient with respect to u of a function whose gradient with respect to z is given: L' g. */
    public double[] toIndependentGradient(double[] gradient) {
        return gradient.clone();
    }

    /** Returns the inverse of {@link #toIndependentGradient}. */
    public double[] toCorrelatedGradient(double[] gradient) {
        return gradient.clone();
    }

    /** Returns the product of the variables' Pearson correlation matrix and a vector. */
    public double[] pearsonTimes(double[] vector) {
        return vector.clone();
    }
}
