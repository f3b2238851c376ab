package org.freeboard.river.internal.qual2e;

/**
 * The day's mean net sunlight at one place. It keeps what does not depend on the dust until the sky changes, because
 * that part is costly and seldom uncertain.
 */
final class SolarRadiation {
    private static final int NODES = 24;
    private static final double[] ABSCISSAS = new double[NODES];
    private static final double[] WEIGHTS = new double[NODES];

    static {
        // Gauss-Legendre nodes on (0, 1), from the roots of the Legendre polynomial.
        for (int j = 0; j < NODES; j++) {
            double x = Math.cos(Math.PI * (j + 0.75) / (NODES + 0.5));
            double derivative = 1;
            for (int iteration = 0; iteration < 6; iteration++) {
                double previous = 1;
                double value = x;
                for (int k = 2; k <= NODES; k++) {
                    double next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
                    previous = value;
                    value = next;
                }
                derivative = NODES * (x * value - previous) / (x * x - 1);
                x -= value / derivative;
            }
            ABSCISSAS[j] = (1 + x) / 2;
            WEIGHTS[j] = 1 / ((1 - x * x) * derivative * derivative);
        }
    }

    private final double[] incoming = new double[NODES];
    private final double[] scattered = new double[NODES];
    private final double[] direct = new double[NODES];
    private final double[] reflected = new double[NODES];
    private double day = Double.NaN;
    private double latitude;
    private double pressure;
    private double dewPoint;
    private double cloud;
    private double daylightHours;

    /** Sets the sky: the day of the year, degrees north, atmospheres, the dew point in °F and the cloud fraction. */
    void setSky(double newDay, double newLatitude, double newPressure, double newDewPoint, double newCloud) {
        if (newDay == day
                && newLatitude == latitude
                && newPressure == pressure
                && newDewPoint == dewPoint
                && newCloud == cloud) {
            return;
        }
        day = newDay;
        latitude = newLatitude;
        pressure = newPressure;
        dewPoint = newDewPoint;
        cloud = newCloud;
        followSun();
    }

    private void followSun() {
        double distance = 1 + 0.017 * Math.cos(2 * Math.PI * (186 - day) / 365);
        double declination = Math.toRadians(23.45 * Math.cos(2 * Math.PI * (172 - day) / 365));
        double mean = Math.sin(Math.toRadians(latitude)) * Math.sin(declination);
        double swing = Math.cos(Math.toRadians(latitude)) * Math.cos(declination);
        double a = cloud < 0.1 ? 1.18 : cloud < 0.5 ? 2.20 : cloud < 0.9 ? 0.95 : 0.35;
        double b = cloud < 0.1 ? -0.77 : cloud < 0.5 ? -0.97 : cloud < 0.9 ? -0.75 : -0.45;
        daylightHours = 24 / Math.PI * hourAngle(0, mean, swing);
        // Below this altitude the water reflects everything. Ending there keeps the integrand smooth.
        double end = hourAngle(Math.sin(Math.toRadians(Math.pow(a, -1 / b))), mean, swing);
        double moisture = 0.465 + 0.0408 * 0.00614 * Math.exp(0.0489 * dewPoint);
        double scale = 438 / (distance * distance) * (1 - 0.65 * cloud * cloud) * end / Math.PI;
        for (int j = 0; j < NODES; j++) {
            double sine = Math.max(1e-9, Math.min(1, mean + swing * Math.cos(end * ABSCISSAS[j])));
            double altitude = Math.toDegrees(Math.asin(sine));
            double airMass = pressure / (sine + 0.15 * Math.pow(altitude + 3.885, -1.253));
            scattered[j] = 1 - Math.exp(-airMass * moisture * (0.129 + 0.171 * Math.exp(-0.880 * airMass)));
            direct[j] = Math.exp(-airMass * moisture * (0.179 + 0.421 * Math.exp(-0.721 * airMass)));
            reflected[j] = Math.min(1, a * Math.pow(altitude, b));
            incoming[j] = scale * WEIGHTS[j] * sine * (1 - reflected[j]);
        }
    }

    /** Returns the angle from noon at which the sine of the sun's altitude falls to a value. */
    private static double hourAngle(double sine, double mean, double swing) {
        return Math.acos(Math.max(-1, Math.min(1, (sine - mean) / swing)));
    }

    double daylightHours() {
        return daylightHours;
    }

    /** Returns the 24-hour mean of the sunlight that enters the water, in Btu/ft²/h. */
    double mean(double dust) {
        double sum = 0;
        for (int j = 0; j < NODES; j++) {
            sum += incoming[j]
                    * (direct[j] + 0.5 * (scattered[j] - dust))
                    / (1 - 0.5 * reflected[j] * (scattered[j] + dust));
        }
        return Math.max(0, sum);
    }
}
