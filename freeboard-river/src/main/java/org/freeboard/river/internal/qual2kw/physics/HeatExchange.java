package org.freeboard.river.internal.qual2kw.physics;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BED_CONDUCTIVITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BED_HEAT_CAPACITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BED_THICKNESS;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SKY_VIEW;

import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.RunValues;

/** The heat that an element's water exchanges with the sky, the air and its bed. */
public final class HeatExchange {
    /** Joules in a calorie, at which water holds 1 cal/cm³/°C. */
    public static final double CALORIE = 4.183076;

    private static final double BOWEN = 0.47;
    private static final double SQUARE_METRES_IN_AN_ACRE = 4046.8564;

    /** Turns a wind at 7 m in m/s into one at 2 m in mph. */
    private static final double TO_ADAMS_WIND = Math.pow(2.0 / 7, 0.15) / 0.44704;

    private final RunValues run;
    private final RiverChannels channels;

    public HeatExchange(RunValues run, RiverChannels channels) {
        this.run = run;
        this.channels = channels;
    }

    /** Adds the warming through the surface in °C/d to {@code rate}, and its fall for each degree to {@code loss}. */
    public void atSurface(
            int element, ReachWeather weather, double[] sunlight, double[] water, double[] rate, double[] loss) {
        int reach = run.network.reachOf(element);
        CycleOptions.WindFunction formula = run.options(reach).windFunction;
        double warming = channels.surface(element) / 100;
        double radiation = run.get(reach, SKY_VIEW) * ReachWeather.RADIATION;
        double acres = channels.surface(element) * channels.volume[element] / SQUARE_METRES_IN_AN_ACRE;
        double forced =
                TO_ADAMS_WIND * (formula == CycleOptions.WindFunction.ADAMS_1 ? 24.2 * Math.pow(acres, -0.05) : 17);
        for (int k = 0; k < water.length; k++) {
            double t = water[k];
            double kelvin = t + ReachWeather.KELVIN;
            double vapour = ReachWeather.vapourPressure(t);
            double wind = weather.wind[k];
            double drive = vapour - weather.vapour[k] + BOWEN * (t - weather.air[k]);
            double transfer = 19 + 0.95 * wind * wind;
            double stirring = 0;
            if (formula != CycleOptions.WindFunction.BRADY_GRAVES_GEYER) {
                double buoyancy = virtual(t, vapour) - virtual(weather.air[k], weather.vapour[k]);
                double free = buoyancy > 0 ? 22.4 * 22.4 * Math.pow(buoyancy, 2.0 / 3) : 0;
                double both = free + forced * wind * forced * wind;
                transfer = 0.1313 / ReachWeather.WATTS * Math.sqrt(both);
                stirring = free > 0 && drive > 0 ? 0.6 * drive * transfer * free / (both * buoyancy) : 0;
            }
            double emitted = radiation * kelvin * kelvin * kelvin;
            rate[k] += warming * (sunlight[k] + weather.longwave[k] - emitted * kelvin - transfer * drive);
            loss[k] += warming
                    * (4 * emitted
                            + stirring
                            + transfer * (BOWEN + vapour * (17.27 * 237.3) / ((237.3 + t) * (237.3 + t))));
        }
    }

    /** Returns the temperature of dry air that is as light, on the Fahrenheit scale as QUAL2Kw has it. */
    private static double virtual(double temperature, double vapour) {
        return (1.8 * temperature + 32) / (1 - 0.378 / 760 * vapour);
    }

    /** Returns the share of the difference from the bed's temperature that the water gains in a day. */
    public double withBed(int element) {
        int reach = run.network.reachOf(element);
        double conduction = 2
                * RiverChannels.DAY
                * run.get(reach, BED_CONDUCTIVITY)
                / (100 * CALORIE)
                / run.get(reach, BED_THICKNESS);
        return conduction * channels.surface(element) / 100 + channels.throughBed(element);
    }

    /** Returns the bed's heat capacity over the water's. */
    public double bedCapacity(int element) {
        int reach = run.network.reachOf(element);
        return run.get(reach, BED_THICKNESS)
                * run.get(reach, BED_HEAT_CAPACITY)
                / CALORIE
                * channels.surface(element)
                / 100;
    }
}
