package org.freeboard.river.internal.qual2kw.physics;

import java.time.LocalDate;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.RunValues;

/** Where the sun stands at one place on one date, by NOAA's method, after Meeus's Astronomical Algorithms. */
public final class SunPosition {
    private static final double JULIAN_DAY_OF_1970 = 2440587.5;
    private static final double JULIAN_DAY_OF_2000 = 2451545;

    /** The sun's distance from the zenith when its rim touches the horizon, in degrees. */
    private static final double HORIZON = 90.833;

    /** The earth's place in its orbit: angles in radians, the equation of time in minutes, and the distance in AU. */
    private record Orbit(double sinDeclination, double equationOfTime, double distance) {
        double cosDeclination() {
            return Math.sqrt(1 - sinDeclination * sinDeclination);
        }
    }

    private final double julianDay;
    private final double latitude;
    private final double longitude;
    private final double timeZone;

    /** Takes a reach's date, latitude, longitude and time zone. */
    public SunPosition(RunValues run, int reach) {
        int year = (int) run.get(reach, CycleParameter.YEAR);
        julianDay =
                JULIAN_DAY_OF_1970 + LocalDate.of(year, 1, 1).toEpochDay() + run.si(reach, Parameter.DAY_OF_YEAR) - 1;
        latitude = Math.toRadians(run.si(reach, Parameter.LATITUDE));
        longitude = run.get(reach, CycleParameter.LONGITUDE);
        timeZone = run.get(reach, CycleParameter.TIME_ZONE);
    }

    /** Finds the sun's height in degrees, with refraction, and its strength above the air in W/m², at these hours. */
    void track(double[] hours, double[] height, double[] strength) {
        for (int k = 0; k < hours.length; k++) {
            double universal = hours[k] - timeZone;
            Orbit orbit = orbit(universal);
            double hourAngle = Math.toRadians(15 * universal + orbit.equationOfTime() / 4 + longitude - 180);
            double sine = Math.sin(latitude) * orbit.sinDeclination()
                    + Math.cos(latitude) * orbit.cosDeclination() * Math.cos(hourAngle);
            double bare = Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine))));
            height[k] = bare + refraction(bare) / 3600;
            strength[k] = 1367 * Math.sin(Math.toRadians(height[k])) / (orbit.distance() * orbit.distance());
        }
    }

    /** Returns the clock's hour of sunrise for a side of -1, and of sunset for 1. It is infinite if there is none. */
    public double horizonHour(int side) {
        double universal = 0;
        for (int pass = 0; pass < 2; pass++) {
            Orbit orbit = orbit(universal);
            double cosine = (Math.cos(Math.toRadians(HORIZON)) - Math.sin(latitude) * orbit.sinDeclination())
                    / (Math.cos(latitude) * orbit.cosDeclination());
            if (!(Math.abs(cosine) < 1)) {
                return side * Double.POSITIVE_INFINITY;
            }
            universal = 12 + (side * Math.toDegrees(Math.acos(cosine)) - longitude) / 15 - orbit.equationOfTime() / 60;
        }
        return universal + timeZone;
    }

    /** Returns the clock's hour at which the sun is highest, to a quarter of an hour. */
    public double noon() {
        return 12 - longitude / 15 + timeZone;
    }

    private Orbit orbit(double universalHour) {
        double c = (julianDay + universalHour / 24 - JULIAN_DAY_OF_2000) / 36525;
        double meanLongitude = Math.toRadians((280.46646 + c * (36000.76983 + 0.0003032 * c)) % 360);
        double anomaly = Math.toRadians((357.52911 + c * (35999.05029 - 0.0001537 * c)) % 360);
        double e = 0.016708634 - c * (0.000042037 + 1.267e-7 * c);
        double node = Math.toRadians(125.04 - 1934.136 * c);
        double centre = Math.toRadians((1.914602 - c * (0.004817 + 0.000014 * c)) * Math.sin(anomaly)
                + (0.019993 - 0.000101 * c) * Math.sin(2 * anomaly)
                + 0.000289 * Math.sin(3 * anomaly));
        double tilt = Math.toRadians(23
                + 26.0 / 60
                + (21.448 - c * (46.815 + c * (0.00059 - 0.001813 * c))) / 3600
                + 0.00256 * Math.cos(node));
        double y = Math.tan(tilt / 2) * Math.tan(tilt / 2);
        double lead = y * Math.sin(2 * meanLongitude)
                - 2 * e * Math.sin(anomaly)
                + 4 * e * y * Math.sin(anomaly) * Math.cos(2 * meanLongitude)
                - y * y * Math.sin(4 * meanLongitude) / 2
                - 1.25 * e * e * Math.sin(2 * anomaly);
        return new Orbit(
                Math.sin(tilt) * Math.sin(meanLongitude + centre - Math.toRadians(0.00569 + 0.00478 * Math.sin(node))),
                4 * Math.toDegrees(lead),
                1.000001018 * (1 - e * e) / (1 + e * Math.cos(anomaly + centre)));
    }

    /** Returns by how many seconds of arc the air lifts the sun. */
    private static double refraction(double h) {
        if (h > 85) {
            return 0;
        }
        double t = Math.tan(Math.toRadians(h));
        if (h > 5) {
            return (58.1 - (0.07 - 0.000086 / (t * t)) / (t * t)) / t;
        }
        return h > -0.575 ? 1735 + h * (-518.2 + h * (103.4 + h * (-12.79 + 0.711 * h))) : -20.774 / t;
    }
}
