package org.freeboard.river.internal.network;

/** How the nitrogen and phosphorus limits on algal growth combine. */
public enum NutrientLimitation {
    PRODUCT,
    MINIMUM,
    HARMONIC
}
