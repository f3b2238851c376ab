package org.freeboard.river.internal.qual2e;

/** The exchange of oxygen with the air. */
final class OxygenExchange {
    private OxygenExchange() {}

    /** Returns the standard atmosphere's pressure, in atmospheres, at an elevation in metres. */
    static double pressure(double elevation) {
        return elevation == 0 ? 1 : Math.pow(1 - 2.25577e-5 * elevation, 5.25588);
    }

    /** Returns the saturation concentration of fresh water in mg/L, by Benson and Krause's equations. */
    static double saturation(double celsius, double pressure) {
        double k = 1 / (celsius + 273.15);
        double atSeaLevel =
                Math.exp(-139.34411 + k * (1.575701e5 + k * (-6.642308e7 + k * (1.2438e10 - k * 8.621949e11))));
        if (pressure == 1) {
            return atSeaLevel;
        }
        double vapour = Math.exp(11.8571 - k * (3840.70 + k * 216961));
        double virial = 9.75e-4 - 1.426e-5 * celsius + 6.436e-8 * celsius * celsius;
        return atSeaLevel * (pressure - vapour) * (1 - virial * pressure) / ((1 - vapour) * (1 - virial));
    }

    /** Returns the ratio of the deficit above a dam to that below, for a height in metres. */
    static double damRatio(double height, double a, double b, double celsius) {
        return 1 + 0.38 * a * b * height * (1 - 0.11 * height) * (1 + 0.046 * celsius);
    }
}
