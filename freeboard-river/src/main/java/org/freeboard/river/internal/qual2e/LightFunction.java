package org.freeboard.river.internal.qual2e;

/** How algal growth responds to light, which is measured in multiples of the light constant. */
public enum LightFunction {
    HALF_SATURATION,
    SMITH,
    STEELE;

    /** Returns the share of the greatest growth at this light. */
    public double response(double light) {
        if (this == HALF_SATURATION) {
            return light / (1 + light);
        }
        return this == SMITH ? light / Math.sqrt(1 + light * light) : light * Math.exp(1 - light);
    }

    /** Returns the response integrated over optical depth, from the light at the surface to that at the bed. */
    public double integral(double surface, double bed) {
        if (this == HALF_SATURATION) {
            return Math.log((1 + surface) / (1 + bed));
        }
        if (this == SMITH) {
            return Math.log((surface + Math.sqrt(1 + surface * surface)) / (bed + Math.sqrt(1 + bed * bed)));
        }
        return Math.exp(1 - bed) - Math.exp(1 - surface);
    }
}
