package org.freeboard.river.internal.qual2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.freeboard.river.internal.description.Descriptions;
import org.freeboard.river.internal.description.RiverDescription;
import org.junit.jupiter.api.Test;

/** The reference values are from SciPy's quad and brentq on the formulas in docs/river-equations.md. */
class HeatBalanceTest {
    @Test
    void meanSunlightAndDayLength() {
        SolarRadiation sun = new SolarRadiation();
        sun.setSky(200, 41, 1, 59, 0.3);

        assertThat(sun.mean(0.06)).isCloseTo(109.8191830, within(1e-6));
        assertThat(sun.daylightHours()).isCloseTo(14.5678375880, within(1e-9));
    }

    @Test
    void thePolarNightIsDarkAndThePolarDayEndless() {
        SolarRadiation sun = new SolarRadiation();
        sun.setSky(355, 80, 1, 10, 0);
        assertThat(sun.mean(0.06)).isZero();
        assertThat(sun.daylightHours()).isZero();

        sun.setSky(172, 80, 1, 30, 0);
        assertThat(sun.daylightHours()).isCloseTo(24, within(1e-12));
    }

    @Test
    void aLongReachComesToTheEquilibriumTemperatureFromEitherSide() {
        for (double inflow : new double[] {2, 60}) {
            RiverDescription description = Descriptions.oneReach(3000, 100);
            Descriptions.addWeather(description);
            Descriptions.headwater(description).put("temperature", inflow);

            assertThat(Descriptions.simulate(description).profile("temperature")[99])
                    .isCloseTo(26.3587981, within(1e-6));
        }
    }

    /** A reach too short to exchange heat only mixes its inflows. */
    @Test
    void energyIsConservedAtAConfluence() {
        RiverDescription description = Descriptions.oneReach(1e-9, 3);
        Descriptions.addWeather(description);
        Descriptions.headwater(description).put("temperature", 10.0);
        Descriptions.addSource(description, "cooling", "main", 2, Map.of("flow", 1.0, "temperature", 40.0));

        assertThat(Descriptions.simulate(description).profile("temperature"))
                .containsExactly(new double[] {10, 20, 20}, within(1e-8));
    }

    /** The heat that the water carries off, in SI units, is what the surface takes in. */
    @Test
    void theWaterGainsTheNetFlux() {
        RiverDescription description = Descriptions.oneReach(0.001, 1);
        Descriptions.addWeather(description);

        double warming = Descriptions.simulate(description).profile("temperature")[0] - 20;

        double watts = 2 * 999.55 * 4186.8 * warming;
        assertThat(watts / 10).isCloseTo(259.44, within(0.05));
    }
}
