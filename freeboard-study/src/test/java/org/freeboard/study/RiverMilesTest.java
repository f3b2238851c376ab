package org.freeboard.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A river as a permit writer lays it out must be the same as one in lengths, distances and ft³/s. 1 MGD is 1.547229 ft³/s. */
class RiverMilesTest {
    private static final String TOP = "units: us\ntemperature: 77\n";
    private static final String CHANNEL = "elements: 4, channel: {velocity: [0.5, 0], depth: [2, 0]}";
    private static final String MARKED = TOP + """
            coefficients: {reaeration: 2, cbod_decay: 0.3}
            reaches:
              - {name: upper, from_mile: 12.4, to_mile: 8.1, %s, headwater: {flow: 10 cfs, do: 8}, joins: lower}
              - {name: creek, from_mile: 2, to_mile: 0, %s, headwater: {flow: 1, do: 8}}
              - {name: lower, from_mile: 8.1, to_mile: 0, %s}
            """.formatted(CHANNEL, CHANNEL, CHANNEL);

    @TempDir
    Path folder;

    private RiverOutcome simulate(String text) throws IOException {
        return RiverOutcome.simulate(Files.writeString(folder.resolve("river.yaml"), text));
    }

    @Test
    void marksPlaceASourceAndMgdIsConverted() throws IOException {
        double[] flow = simulate(
                        MARKED
                                + "sources: [{name: plant, river_mile: 8.1, flow: 2 MGD}, {name: mill, river_mile: 10, flow: 1}]")
                .values("flow");
        assertThat(new double[] {flow[1], flow[2], flow[3], flow[8]})
                .containsExactly(new double[] {10, 11, 11, 12 + 2 * 1.547229}, within(1e-5));
    }

    @Test
    void travelTimeGoesOnFromTheLongerArm() throws IOException {
        double[] days = simulate(MARKED).travelTimes();
        double daysAMile = 5280 / 0.5 / 86_400;
        assertThat(days[4]).isCloseTo(0.25 * daysAMile, within(1e-12));
        assertThat(days[11]).isCloseTo((12.4 - 8.1 / 8) * daysAMile, within(1e-12));
    }

    @Test
    void tablesTakeTheUsualHeadings() throws IOException {
        Files.writeString(folder.resolve("reaches.csv"), """
                Reach,From RM,To RM,Elements,velocity_a,velocity_b,depth_a,depth_b,K1 (1/day),K2,Kn,headwater_flow_cfs,Headwater DO
                main,12.4,8.1,4,0.5,0,2,0,0.3,2,0.4,10,8
                """);
        Files.writeString(
                folder.resolve("sources.csv"), "Facility,RM,Flow (MGD),CBODu,NH3-N (mg/L)\nplant,11,2,30,5\n");
        double[] headed =
                simulate(TOP + "reaches: reaches.csv\nsources: sources.csv").values("do");
        assertThat(headed)
                .containsExactly(simulate(TOP + """
                coefficients: {reaeration: 2, cbod_decay: 0.3, ammonia_oxidation: 0.4}
                reaches: [{name: main, length: 4.3, %s, headwater: {flow: 10, do: 8}}]
                sources: [{name: plant, reach: main, distance: 1.4, flow: 3.094458, cbod: 30, ammonia: 5}]
                """.formatted(CHANNEL)).values("do"), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sources: [{name: a, river_mile: 1, flow: 1}]      | river mile 1 is in creek and lower
            sources: [{name: a, river_mile: 13, flow: 1}]     | river mile 13 is not in any reach
            sources: [{name: a, river_km: 9, flow: 1}]        | this river is in US units
            sources: [{name: a, river_mile: 9, flow: 1 m3/s}] | Give it in cfs or MGD
            sources: [{name: a, river_mile: 9, flow: 1 gpm}]  | Convert it to cfs or MGD
            thetas: {Kn: 1.08}                                | Did you mean 'ammonia_oxidation'?
            """)
    void refusesWhatIsUnclear(String more, String words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulate(MARKED + more))
                .withMessageContaining(words);
    }

    @Test
    void doubtsMarksThatRiseOrLeaveAGap() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulate(MARKED.replace("12.4", "1.4")))
                .withMessageContaining("do not fall downstream");
        assertThat(simulate(MARKED.replace("from_mile: 8.1", "from_mile: 7.1")).diagnostics())
                .anyMatch(doubt -> doubt.message().contains("starts at river mile 7.1"));
    }
}
