package org.freeboard.river.internal.qual2kw.physics;

import static org.freeboard.river.internal.network.Parameter.AIR_TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.CLOUD_COVER;
import static org.freeboard.river.internal.network.Parameter.DAY_OF_YEAR;
import static org.freeboard.river.internal.network.Parameter.DEW_POINT;
import static org.freeboard.river.internal.network.Parameter.LATITUDE;
import static org.freeboard.river.internal.network.Parameter.WIND_SPEED;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ATMOSPHERIC_TRANSMISSION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BRUTSAERT_COEFFICIENT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.CLOUD_LONGWAVE_FACTOR;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.CLOUD_SUNLIGHT_FACTOR;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.LONGITUDE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SHADE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SKY_VIEW;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SUNLIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.TIME_ZONE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.TURBIDITY_FACTOR;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.YEAR;

import java.util.Arrays;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.qual2kw.periodic.DayGrid;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.RunValues;
import org.freeboard.river.internal.qual2kw.terms.SlotWatch;

/** The weather over a reach at each node of the day. Heat is in langleys a day, and vapour pressure in mmHg. */
public final class ReachWeather {
    /** W/m² in a langley a day. */
    public static final double WATTS = 41830.76 / 86400;

    /** Water's emissivity times the Stefan-Boltzmann constant. */
    static final double RADIATION = 0.97 * 1.17e-7;

    public static final double KELVIN = 273.15;

    /** Sunlight counts from this many hours before sunrise to as long after sunset. */
    private static final double TWILIGHT = 0.24;

    /** The node that ends a step takes that step's side of a jump, by looking this many hours earlier. */
    private static final double INSTANT = 1e-9;

    final double[] air;
    final double[] vapour;
    final double[] longwave;

    /** At 7 m, in m/s. */
    public final double[] wind;

    private final RunValues run;
    private final int reach;
    private final double[] hours;
    private final double[] cloud;
    private final double[] height;
    private final double[] strength;

    /** The air that the sun's light crosses, where it is 1 from straight above. */
    private final double[] airMass;

    /** The share of the sunlight that is neither shaded nor reflected. */
    private final double[] admitted;

    private final double[] measured;
    private final SlotWatch place;
    private final SlotWatch sky;
    private double sunrise;
    private double sunset;

    public ReachWeather(RunValues run, int reach, DayGrid grid) {
        this.run = run;
        this.reach = reach;
        hours = grid.hours;
        air = new double[grid.nodes];
        vapour = new double[grid.nodes];
        longwave = new double[grid.nodes];
        wind = new double[grid.nodes];
        cloud = new double[grid.nodes];
        height = new double[grid.nodes];
        strength = new double[grid.nodes];
        airMass = new double[grid.nodes];
        admitted = new double[grid.nodes];
        measured = new double[grid.nodes];
        place = new SlotWatch(run.network, reach, YEAR, DAY_OF_YEAR, LATITUDE, LONGITUDE, TIME_ZONE);
        sky = new SlotWatch(
                run.network,
                reach,
                AIR_TEMPERATURE,
                DEW_POINT,
                WIND_SPEED,
                CLOUD_COVER,
                SHADE,
                SUNLIGHT,
                SKY_VIEW,
                BRUTSAERT_COEFFICIENT,
                CLOUD_SUNLIGHT_FACTOR,
                CLOUD_LONGWAVE_FACTOR);
    }

    public void update() {
        boolean moved = place.changed(run.values);
        if (moved) {
            SunPosition sun = new SunPosition(run, reach);
            sun.track(hours, height, strength);
            sunrise = sun.horizonHour(-1);
            sunset = sun.horizonHour(1);
            for (int k = 0; k < hours.length; k++) {
                airMass[k] = height[k] > 0
                        ? 1 / (Math.sin(Math.toRadians(height[k])) + 0.15 * Math.pow(height[k] + 3.885, -1.253))
                        : 0;
            }
        }
        if (sky.changed(run.values) || moved) {
            read(AIR_TEMPERATURE, false, hours, air);
            read(DEW_POINT, false, hours, vapour);
            read(WIND_SPEED, true, hours, wind);
            read(CLOUD_COVER, true, hours, cloud);
            read(SUNLIGHT, true, hours, measured);
            findAdmitted();
            for (int k = 0; k < hours.length; k++) {
                vapour[k] = vapourPressure(vapour[k]);
                double kelvin = air[k] + KELVIN;
                longwave[k] = run.get(reach, SKY_VIEW) * RADIATION * kelvin * kelvin * kelvin * kelvin * emissivity(k);
            }
        }
    }

    private void read(ReachParameter parameter, boolean proportional, double[] when, double[] series) {
        run.throughTheDay(run.network.layout.slot(reach, parameter), parameter.domain(), proportional, when, series);
    }

    static double vapourPressure(double temperature) {
        return 4.596 * Math.exp(17.27 * temperature / (237.3 + temperature));
    }

    /**
     * Each hour's shade holds until the next hour. Reflection jumps between four classes of cloud, so the class is that
     * of the river's own cloud cover, and an uncertain cloud cover acts smoothly.
     */
    private void findAdmitted() {
        double[] earlier = Arrays.stream(hours).map(hour -> hour - INSTANT).toArray();
        double[] usualCloud = new double[hours.length];
        double[] varied = run.values;
        run.values = run.network.values;
        read(CLOUD_COVER, true, earlier, usualCloud);
        run.values = varied;
        read(SHADE, true, Arrays.stream(earlier).map(Math::floor).toArray(), admitted);
        for (int k = 0; k < hours.length; k++) {
            boolean day = hours[k] >= sunrise - TWILIGHT && hours[k] <= sunset + TWILIGHT;
            admitted[k] = day ? (1 - admitted[k]) * (1 - reflection(height[k], usualCloud[k])) : 0;
        }
    }

    private static double reflection(double height, double cloud) {
        if (height <= 0) {
            return 0;
        }
        double factor = cloud < 0.1 ? 1.18 : cloud < 0.5 ? 2.2 : cloud < 0.9 ? 0.95 : 0.35;
        double power = cloud < 0.1 ? -0.77 : cloud < 0.5 ? -0.97 : cloud < 0.9 ? -0.75 : -0.45;
        return Math.min(1, factor * Math.pow(height, power));
    }

    /** Finds the sunlight that enters the water at this elevation. */
    public void sunlight(double elevation, double[] net) {
        CycleOptions.SolarModel model = run.options(reach).solarModel;
        double turbidity = run.get(reach, TURBIDITY_FACTOR);
        double thinning =
                Math.log(run.get(reach, ATMOSPHERIC_TRANSMISSION)) * Math.pow((288 - 0.0065 * elevation) / 288, 5.256);
        for (int k = 0; k < net.length; k++) {
            double arriving = 0;
            if (model == CycleOptions.SolarModel.OBSERVED) {
                arriving = measured[k];
            } else if (height[k] > 0) {
                double perAirMass = model == CycleOptions.SolarModel.BRAS
                        ? -turbidity * (0.128 - 0.054 * Math.log10(airMass[k]))
                        : thinning;
                arriving = strength[k] * Math.exp(perAirMass * airMass[k]) * clearness(k);
            }
            net[k] = arriving * admitted[k] / WATTS;
        }
    }

    private double clearness(int k) {
        return 1 - run.get(reach, CLOUD_SUNLIGHT_FACTOR) * cloud[k] * cloud[k];
    }

    private double emissivity(int k) {
        double t = air[k];
        double kelvin = t + KELVIN;
        double millibars = 1.333224 * vapour[k];
        double clouded = 1 + run.get(reach, CLOUD_LONGWAVE_FACTOR) * cloud[k] * cloud[k];
        return switch (run.options(reach).longwave) {
            case BRUNT -> clouded * (0.6 + 0.031 * Math.sqrt(vapour[k]));
            case BRUTSAERT -> clouded * run.get(reach, BRUTSAERT_COEFFICIENT) * Math.pow(millibars / kelvin, 1.0 / 7);
            case SATTERLUND -> clouded * 1.08 * (1 - Math.exp(-Math.pow(millibars, kelvin / 2016)));
            case SWINBANK -> clouded * 9.2e-6 * kelvin * kelvin;
            case IDSO_JACKSON -> clouded * (1 - 0.261 * Math.exp(-7.77e-4 * t * t));
            case IDSO_1 -> clouded * 0.179 * Math.pow(millibars, 1.0 / 7) * Math.exp(350 / kelvin);
            case IDSO_2 -> clouded * (0.7 + 5.95e-5 * millibars * Math.exp(1500 / kelvin));
            case KOBERG -> {
                double s = clearness(k);
                double k2 = ((-0.00076437 * s + 0.00121134) * s - 0.00073087) * s + 0.0001106;
                double k1 = ((0.12796842 * s - 0.2204455) * s + 0.13397992) * s - 0.02586655;
                double k0 = ((-3.25272249 * s + 5.65909609) * s - 3.43402413) * s + 1.43052757;
                yield Math.min(0.735, (k2 * t + k1) * t + k0) + 0.0263 * Math.sqrt(millibars);
            }
        };
    }
}
