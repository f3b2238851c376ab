package org.freeboard.river.internal.qual2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freeboard.river.internal.network.Parameter.AIR_TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.DAM_A;
import static org.freeboard.river.internal.network.Parameter.DAM_B;
import static org.freeboard.river.internal.network.Parameter.DAM_HEIGHT;
import static org.freeboard.river.internal.network.Parameter.DEPTH_A;
import static org.freeboard.river.internal.network.Parameter.DEPTH_B;
import static org.freeboard.river.internal.network.Parameter.DEW_POINT;
import static org.freeboard.river.internal.network.Parameter.DISPERSION;
import static org.freeboard.river.internal.network.Parameter.ELEVATION;
import static org.freeboard.river.internal.network.Parameter.LENGTH;
import static org.freeboard.river.internal.network.Parameter.MANNING_N;
import static org.freeboard.river.internal.network.Parameter.REAERATION;
import static org.freeboard.river.internal.network.Parameter.SLOPE;
import static org.freeboard.river.internal.network.Parameter.TEMPERATURE;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_A;
import static org.freeboard.river.internal.network.Parameter.VELOCITY_B;
import static org.freeboard.river.internal.network.Parameter.WIDTH;
import static org.freeboard.river.internal.network.Parameter.WIND_SPEED;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.ALGAL_GROWTH;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.BOD5_RATE;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.CBOD_DECAY;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.CBOD_SETTLING;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.COLIFORM_DECAY;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.DO_SATURATION;
import static org.freeboard.river.internal.qual2e.Qual2eParameter.SOD;

import java.util.Map;
import org.freeboard.river.internal.description.Descriptions;
import org.freeboard.river.internal.description.RiverDescription;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Reaeration;
import org.freeboard.river.internal.network.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {
    @Test
    void aFineGridApproachesStreeterAndPhelps() {
        RiverDescription description = Descriptions.oneReach(50, 5000);
        description.common.values.putAll(Map.of(CBOD_DECAY, 0.4, REAERATION, 0.9, DO_SATURATION, 9.0));
        Descriptions.headwater(description).putAll(Map.of("do", 8.5, "cbod", 12.0));

        double[] oxygen = Descriptions.simulate(description).profile("do");

        for (int i = 499; i < 5000; i += 500) {
            double days = (i + 1) * 10 / 0.2 / 86400;
            double deficit =
                    0.4 * 12 / 0.5 * (Math.exp(-0.4 * days) - Math.exp(-0.9 * days)) + 0.5 * Math.exp(-0.9 * days);
            assertThat(oxygen[i]).isCloseTo(9 - deficit, within(0.001));
        }
    }

    /** O'Connor's solution for a steady point source in an endless channel, which reaches upstream too. */
    @Test
    void dispersionApproachesTheClosedForm() {
        RiverDescription description = Descriptions.oneReach(40, 8000);
        description.common.values.putAll(Map.of(COLIFORM_DECAY, 4.0, DISPERSION, 200.0));
        Descriptions.addSource(description, "outfall", "main", 3000, Map.of("flow", 1e-6, "coliform", 2e8));

        double[] coliform = Descriptions.simulate(description).profile("coliform");

        double m = Math.sqrt(1 + 4 * (4 / 86400.0) * 200 / 0.04);
        assertThat(coliform[2999]).isCloseTo(100 / m, withinPercentage(0.2));
        assertThat(coliform[2799]).isCloseTo(100 / m * Math.exp(-0.2 / 400 * (1 + m) * 1000), withinPercentage(0.5));
        assertThat(coliform[3999]).isCloseTo(100 / m * Math.exp(0.2 / 400 * (1 - m) * 5000), withinPercentage(0.5));
    }

    /** Benson and Krause's values, as tabulated in Standard Methods. */
    @ParameterizedTest
    @CsvSource({"0, 14.621", "10, 11.288", "20, 9.092", "30, 7.559"})
    void saturationAtSeaLevel(double celsius, double expected) {
        assertThat(OxygenExchange.saturation(celsius, 1)).isCloseTo(expected, within(0.0005));
    }

    @Test
    void aDamDividesTheDeficitAndStopsDispersion() {
        RiverDescription description = Descriptions.oneReach(1, 2);
        description.common.values.putAll(Map.of(DO_SATURATION, 9.0, DISPERSION, 500.0));
        Descriptions.headwater(description).put("do", 3.0);
        description.reaches.get(0).values.putAll(Map.of(DAM_HEIGHT, 2.0, DAM_A, 1.5, DAM_B, 1.0));
        Descriptions.addReach(description, "below", 1, 1);

        // 1 + 0.38 * 1.5 * 1 * 2 * (1 - 0.22) * (1 + 0.92) = 2.707264
        assertThat(Descriptions.simulate(description).profile("do"))
                .containsExactly(new double[] {3, 3, 9 - 6 / 2.707264}, within(1e-10));
    }

    @Test
    void fiveDayBodIsConvertedOnTheWayInAndOut() {
        RiverDescription description = Descriptions.oneReach(1, 1);
        description.common.values.put(BOD5_RATE, Math.log(2) / 5);
        Descriptions.headwater(description).put("bod5", 10.0);

        Simulation simulation = Descriptions.simulate(description);

        assertThat(simulation.profile("cbod")[0]).isCloseTo(20, within(1e-10));
        assertThat(simulation.profile("bod5")[0]).isCloseTo(10, within(1e-10));
    }

    /** With no oxygen left, decay uses exactly what the air supplies: K2 Os a day. */
    @Test
    void anAnoxicReachIsNamedAndDecaysAtTheRateOfReaeration() {
        RiverDescription description = Descriptions.oneReach(17.28, 20);
        description.common.values.putAll(Map.of(CBOD_DECAY, 3.0, REAERATION, 1.0, DO_SATURATION, 9.0));
        Descriptions.headwater(description).put("cbod", 5000.0);

        Simulation simulation = Descriptions.simulate(description);

        assertThat(simulation.profile("cbod")[19]).isCloseTo(5000 - 9, within(0.001));
        assertThat(simulation.profile("do")[19]).isBetween(0.0, 1e-4);
        assertThat(simulation.anoxicReaches()).containsExactly("main");
    }

    @Test
    void waterWithNoAlgaeStaysClearWhereOneCellWouldBloom() {
        RiverDescription description = Descriptions.oneReach(200, 1);
        description.common.values.put(ALGAL_GROWTH, 3.0);
        Descriptions.headwater(description).putAll(Map.of("nitrate", 5.0, "dissolved_p", 0.3));
        assertThat(Descriptions.simulate(description).profile("chlorophyll")).containsExactly(0);

        Descriptions.headwater(description).put("chlorophyll", 1e-30);
        Simulation seeded = Descriptions.simulate(description);
        // The bloom ends when it has used nearly all the phosphorus: 0.3 / 0.015 * 50 = 1000 µg/L.
        assertThat(seeded.profile("chlorophyll")[0]).isBetween(900.0, 1000.0);
        assertThat(seeded.diagnostics())
                .anyMatch(doubt -> doubt.code().equals("elements-too-long")
                        && doubt.message().contains("Try more elements"));
    }

    @Test
    void reportsAScourThatHasNoSteadyState() {
        RiverDescription description = Descriptions.oneReach(100, 1);
        description.common.values.put(CBOD_SETTLING, -0.3);
        Descriptions.headwater(description).put("cbod", 5.0);

        assertThat(Descriptions.simulate(description).failure().orElseThrow().message())
                .contains("did not converge", "reach main", "cbod_settling");
        assertThat(Descriptions.simulate(description).diagnostics())
                .singleElement()
                .satisfies(doubt -> {
                    assertThat(doubt.code()).isEqualTo("river-not-solved");
                    assertThat(doubt.message())
                            .startsWith("The river has no result: the solver did not converge: in reach main");
                });
    }

    @Test
    void usUnitsGiveTheSameRiver() {
        double cfs = Math.pow(0.3048, 3);
        RiverDescription si = twoKindsOfChannel(1, 1, 1);
        RiverDescription us = twoKindsOfChannel(0.3048, 1.609344, cfs);
        us.units = Units.US;
        us.common.values.putAll(
                Map.of(TEMPERATURE, 68.0, AIR_TEMPERATURE, 77.0, DEW_POINT, 59.0, WIND_SPEED, 3 / 0.44704));

        Simulation metric = Descriptions.simulate(si);
        Simulation customary = Descriptions.simulate(us);

        assertThat(customary.profile("do")).containsExactly(metric.profile("do"), within(1e-9));
        assertThat(customary.profile("flow")[9] * cfs).isCloseTo(2, within(1e-12));
        assertThat(customary.profile("depth")[9] * 0.3048).isCloseTo(metric.profile("depth")[9], within(1e-12));
        assertThat(customary.profile("temperature")[9])
                .isCloseTo(metric.profile("temperature")[9] * 1.8 + 32, within(1e-9));
    }

    private static RiverDescription twoKindsOfChannel(double metres, double kilometres, double flow) {
        RiverDescription description = Descriptions.oneReach(10 / kilometres, 5);
        Descriptions.addWeather(description);
        description.common.values.putAll(
                Map.of(CBOD_DECAY, 0.5, SOD, 2.0, DISPERSION, 30 / metres / metres, ELEVATION, 900 / metres));
        description.common.reaeration = Reaeration.CHURCHILL;
        description.common.values.remove(REAERATION);
        Descriptions.headwater(description).putAll(Map.of("flow", 2 / flow, "do", 5.0, "cbod", 20.0));
        description
                .reaches
                .get(0)
                .values
                .putAll(Map.of(
                        VELOCITY_A, 0.2 * Math.pow(flow, 0.4) / metres,
                        VELOCITY_B, 0.4,
                        DEPTH_A, 0.8 * Math.pow(flow, 0.3) / metres,
                        DEPTH_B, 0.3,
                        DAM_HEIGHT, 2 / metres,
                        DAM_A, 1.0,
                        DAM_B, 0.8));
        ReachPart lower = Descriptions.addReach(description, "lower", 0, 5);
        lower.values.clear();
        lower.values.putAll(Map.of(LENGTH, 8 / kilometres, WIDTH, 9 / metres, SLOPE, 4e-4, MANNING_N, 0.04));
        return description;
    }
}
