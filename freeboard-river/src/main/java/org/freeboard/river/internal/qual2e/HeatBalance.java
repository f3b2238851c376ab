package org.freeboard.river.internal.qual2e;

import static org.freeboard.river.internal.network.Parameter.AIR_TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.CLOUD_COVER;
import static org.freeboard.river.internal.network.Parameter.DAY_OF_YEAR;
import static org.freeboard.river.internal.network.Parameter.DEW_POINT;
import static org.freeboard.river.internal.network.Parameter.ELEVATION;
import static org.freeboard.river.internal.network.Parameter.LATITUDE;
import static org.freeboard.river.internal.network.Parameter.TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.WIND_SPEED;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DUST;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.EVAPORATION_A;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.EVAPORATION_B;

import java.util.Arrays;
import org.freeboard.river.internal.hydraulics.Hydraulics;
import org.freeboard.river.internal.hydraulics.Transport;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.network.Units.Measure;
import org.jspecify.annotations.Nullable;

/** The water's temperature: as given, or from the heat balance, whose formulas keep their published US units. */
final class HeatBalance {
    private static final double FOOT = 0.3048;
    private static final double MILLIBARS_PER_INCH = 33.8639;
    private static final double WATTS_PER_BTU = 3.154591;
    /** Turns Btu/ft²/h over a depth in metres into °C per day. */
    private static final double WARMING = 24 * FOOT / 62.4 / 1.8;

    /** Each element's temperature in °C. */
    final double[] temperature;
    /** Each reach's mean net sunlight in W/m², with the heat balance. */
    final double[] sunlight;
    /** Each reach's hours of daylight, with the heat balance. */
    final double[] daylightHours;

    /** How fast each element's gain of heat falls as it warms, in m³/s, after {@link #hold}. */
    final double[] loss;

    private final Network network;
    private final Hydraulics hydraulics;
    private final Transport transport;
    private final SolarRadiation[] suns;
    private final double[] radiation;
    private final double[] air;
    private final double[] airVapour;
    private final double[] windFunction;
    private final double[] inflowing;

    private final double[] gain;

    HeatBalance(Network network, Hydraulics hydraulics, Transport transport) {
        this.network = network;
        this.hydraulics = hydraulics;
        this.transport = transport;
        temperature = new double[network.elements()];
        int reaches = network.heatBalance() ? network.reaches().size() : 0;
        int elements = network.heatBalance() ? network.elements() : 0;
        sunlight = new double[reaches];
        daylightHours = new double[reaches];
        radiation = new double[reaches];
        air = new double[reaches];
        airVapour = new double[reaches];
        windFunction = new double[reaches];
        suns = new SolarRadiation[reaches];
        Arrays.setAll(suns, r -> new SolarRadiation());
        inflowing = new double[elements];
        loss = new double[elements];
        gain = new double[elements];
    }

    /** Finds the temperatures, from a first guess if there is one, and returns whether they converged. */
    boolean solve(double[] values, double @Nullable [] guess) {
        if (!network.heatBalance()) {
            for (int r = 0; r < network.reaches().size(); r++) {
                Reach reach = network.reaches().get(r);
                Arrays.fill(temperature, reach.first(), reach.end(), network.si(values, r, TEMPERATURE));
            }
            return true;
        }
        readWeather(values, suns.length);
        readInflows(values);
        if (guess == null) {
            Arrays.fill(temperature, 30);
        } else {
            System.arraycopy(guess, 0, temperature, 0, guess.length);
        }
        // The net flux is concave and falls with temperature, so Newton's method converges from any start.
        for (int iteration = 0; iteration < 100; iteration++) {
            linearise(temperature.length);
            transport.solve(loss, gain);
            if (advance() < 1e-5) {
                return true;
            }
        }
        return false;
    }

    /** Takes the temperatures that the linear equations gave, and returns the largest change. */
    private double advance() {
        double change = 0;
        for (int i = 0; i < temperature.length; i++) {
            change = Math.max(change, Math.abs(gain[i] - temperature[i]));
            temperature[i] = Math.min(gain[i], 150);
        }
        return change;
    }

    /** Sets the temperatures where they are computed, and finds the exchange of heat at them in so many reaches. */
    void hold(double[] values, double[] held, int reaches) {
        if (!network.heatBalance()) {
            solve(values, null);
            return;
        }
        readWeather(values, reaches);
        readInflows(values);
        System.arraycopy(held, 0, temperature, 0, held.length);
        linearise(network.reaches().get(reaches - 1).end());
    }

    /** Returns what an element gains from its inflows and the air after {@link #hold}, in °C m³/s. */
    double netGain(int i) {
        return gain[i] - loss[i] * temperature[i];
    }

    private void readWeather(double[] values, int reaches) {
        for (int r = 0; r < reaches; r++) {
            double cloud = network.si(values, r, CLOUD_COVER);
            double dewPoint = fahrenheit(network.si(values, r, DEW_POINT));
            double pressure = OxygenExchange.pressure(network.si(values, r, ELEVATION));
            suns[r].setSky(
                    network.si(values, r, DAY_OF_YEAR), network.si(values, r, LATITUDE), pressure, dewPoint, cloud);
            double solar = suns[r].mean(network.si(values, r, DUST));
            sunlight[r] = solar * WATTS_PER_BTU;
            daylightHours[r] = suns[r].daylightHours();
            air[r] = fahrenheit(network.si(values, r, AIR_TEMPERATURE));
            double cube = (air[r] + 460) * (air[r] + 460) * (air[r] + 460);
            radiation[r] = solar + 0.97 * 1.73e-9 * 2.89e-6 * cube * cube * (1 + 0.17 * cloud * cloud);
            airVapour[r] = 0.1001 * Math.exp(0.03 * dewPoint);
            double evaporation = network.si(values, r, EVAPORATION_A)
                    + network.si(values, r, EVAPORATION_B) * network.si(values, r, WIND_SPEED);
            windFunction[r] = 62.4 * evaporation * MILLIBARS_PER_INCH / FOOT;
        }
    }

    private void readInflows(double[] values) {
        Arrays.fill(inflowing, 0);
        for (int f = 0; f < network.inflows().size(); f++) {
            Inflow inflow = network.inflows().get(f);
            if (!inflow.withdrawal()) {
                double own = values[network.layout.inflow(f) + Constituents.TEMPERATURE];
                double share =
                        network.siFlow(values, f) * network.units().toSi(Measure.TEMPERATURE, own) / inflow.elements();
                for (int i = inflow.first(); i < inflow.first() + inflow.elements(); i++) {
                    inflowing[i] += share;
                }
            }
        }
    }

    private void linearise(int elements) {
        for (int i = 0; i < elements; i++) {
            int r = network.reachOf(i);
            double water = fahrenheit(temperature[i]);
            double rankine = water + 460;
            double back = 1.6781e-9 * rankine * rankine * rankine;
            double vapour = 0.1001 * Math.exp(0.03 * water);
            double transfer = windFunction[r] * (1084 - 0.5 * water);
            double drive = 0.01 * (air[r] - water) - (vapour - airVapour[r]);
            double flux = radiation[r] - back * rankine + transfer * drive;
            double slope = 4 * back + transfer * (0.01 + 0.03 * vapour) + 0.5 * windFunction[r] * drive;
            double scale = WARMING * hydraulics.volume[i] / hydraulics.depth[i];
            loss[i] = scale * slope * 1.8;
            gain[i] = inflowing[i] + scale * flux + loss[i] * temperature[i];
        }
    }

    private static double fahrenheit(double celsius) {
        return Units.US.fromSi(Measure.TEMPERATURE, celsius);
    }
}
