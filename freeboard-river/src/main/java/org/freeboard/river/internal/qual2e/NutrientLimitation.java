package org.freeboard.river.internal.qual2e;

/** How the nitrogen and phosphorus limits on algal growth combine. */
public enum NutrientLimitation {
    PRODUCT,
    MINIMUM,
    HARMONIC
}
