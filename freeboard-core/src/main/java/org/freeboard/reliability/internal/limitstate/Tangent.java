package org.freeboard.reliability.internal.limitstate;

import org.freeboard.distribution.JointDistribution;
import org.freeboard.model.Side;

/** A quantity's straight line at the variables' means. */
public final class Tangent {
    /** The value at the means, or NaN. */
    public final double mean;

    public final double standardDeviation;

    /** The change for one sd of each variable. */
    final double[] effects;

    private final JointDistribution inputs;

    Tangent(JointDistribution inputs, double mean, double[] effects) {
        this.inputs = inputs;
        this.mean = mean;
        this.effects = effects;
        standardDeviation = Math.sqrt(Math.max(0, Vectors.dot(effects, inputs.pearsonTimes(effects))));
    }

    /** Returns the unit vector in standard space along which the quantity moves fastest to that side. */
    public double[] towards(Side side) {
        double[] rising = Vectors.unit(inputs.toIndependentGradient(effects));
        return side == Side.ABOVE ? rising : Vectors.times(-1, rising);
    }

    /** Returns this line with a multiple of another added. */
    Tangent plus(double multiple, Tangent other) {
        return new Tangent(inputs, mean + multiple * other.mean, Vectors.plus(effects, multiple, other.effects));
    }
}
