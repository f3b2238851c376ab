package org.freeboard.study.internal.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.study.internal.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiverReaderTest {
    private static final String WEATHER =
            "weather: {date: %s, latitude: 41, air_temperature: 25, dew_point: 15, wind_speed: 3, cloud_cover: 30%%}\n";

    @Test
    void mixesTheInflows() {
        Rivers rivers = new Rivers(Rivers.SMALL);

        assertThat(rivers.profile("flow")[44]).isCloseTo(1.5, within(1e-12));
        assertThat(rivers.profile("salt")[9]).isCloseTo(1.2 * 15 / 1.5, within(1e-12));
        assertThat(rivers.errors.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            joins: lower       | joins: lowr          | 10 | lowr, which is an unknown reach. Did you mean 'lower'?
            joins: lower       | joins: upper         | 10 | upper joins upper, which makes a loop
            diffuse: {flow: 0.1, do: 5} | joins: creek | 23 | lower joins creek, which makes a loop
            headwater: {flow: 0.4, do: 9} | elevation: 0 | 11 | creek has no headwater
            flow: 0.4          | flow: 0              | 15 | no water reaches reach creek
            flow: -0.5         | flow: -5             | 26 | withdrawal intake leaves the river dry: 5 m³/s is taken
            flow: 0.1, do: 5   | flow: -9             | 23 | diffuse loss of reach lower leaves the river dry
            name: creek        | name: upper          | 11 | two reaches are named upper
            name: intake       | name: plant          | 26 | two sources are named plant
            reach: upper       | reach: uper          | 25 | plant is in 'uper', which is an unknown reach
            element: 9         | element: 31          | 26 | element 31, which reach lower does not have
            element: 9         | distance: 13         | 26 | outside reach lower
            element: 9,        | ""                   | 26 | intake has no 'element'
            elements: 5        | elements: 2.5        | 13 | Make it a whole number
            elements: 30       | elements: 1e12       | 20 | more than 100,000 elements
            length: 12         | lenght: 12           | 19 | Did you mean 'length'?
            length: 12         | length: -12          | 19 | length of reach lower cannot be -12
            sod: 1,            | sod: -1,             | 3  | sod cannot be -1
            langbein-durum     | langbein             | 3  | langbein-durum
            temperature: 22    | temperature: 72      | 1  | write units: us
            temperature: 22    | elevation: 0         | 5  | upper and 2 more have no temperature
            height: 1.5        | height: 12           | 17 | from 0 to 9 m
            height: 1.5, a     | a                    | 17 | dam of reach creek is incomplete
            slope: 0.001,      | ""                   | 14 | lacks slope
            cbod: 30           | cbod: 30, bod5: 20   | 25 | both cbod and bod5
            cbod: 30           | cbod: -30            | 25 | cbod of source plant cannot be -30
            cbod_decay: 0.5    | reaeration: thackston-krenkel | 21 | has no slope
            {salt:             | {Ammonia: {}, salt:  | 2  | cannot be named 'Ammonia'
            """)
    void namesTheOneMistakeAndItsLine(String old, String replacement, int line, String message) {
        assertThat(Rivers.changed(old, replacement).mistakes())
                .startsWith("river.yaml:" + line + ":")
                .contains(message)
                .hasLineCount(1);
    }

    @Test
    void reportsMistakesTogether() {
        String river = Rivers.SMALL
                .replace("sod: 1,", "sod: -1,")
                .replace("joins: lower", "joins: sea")
                .replace("do: 4", "oxygen: 4");

        assertThat(new Rivers(river).mistakes()).hasLineCount(3);
    }

    @Test
    void warnsOfWhatIsUnusualOrUnused() {
        assertThat(Rivers.changed("cbod_decay: 0.5", "cbod_decay: 50").warnings())
                .contains("river.yaml:22:", "0.02 to 3.4");
        assertThat(Rivers.changed("joins: lower", "").warnings())
                .contains("creek has a headwater, yet reach upper also flows");
        assertThat(Rivers.changed("flow: -0.5", "flow: -0.5, do: 3").warnings()).contains("intake are not used");
        assertThat(Rivers.changed("do: 4", "do: 4, temperature: 30").warnings()).contains("has no weather");
    }

    @Test
    void aReachMayBeNamedInAnyLetterCase() {
        String shouted = Rivers.SMALL.replace("joins: lower", "joins: LOWER").replace("reach: upper", "reach: Upper");

        assertThat(new Rivers(shouted).profile("do")).isEqualTo(new Rivers(Rivers.SMALL).profile("do"));
    }

    @Test
    void aDistanceFindsItsElement() {
        double[] expected = new Rivers(Rivers.SMALL).profile("flow");

        assertThat(Rivers.changed("element: 9", "distance: 3.2").profile("flow"))
                .isEqualTo(expected);
        assertThat(Rivers.changed("element: 9", "distance: 3.59").profile("flow"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2023-08-21", "2023/8/21", "21 August 2023", "21-AUG-2023", "'Aug 21, 2023'", "20230821"})
    void readsADateThatIsClear(String date) {
        RiverFile river = new Rivers(WEATHER.formatted(date) + Rivers.SMALL).read();

        assertThat(river.network().value(0, Parameter.DAY_OF_YEAR)).isEqualTo(233);
        assertThat(river.network().value(0, Parameter.CLOUD_COVER)).isEqualTo(0.3);
    }

    @Test
    void refusesADateThatCouldBeTwoDays() {
        assertThat(new Rivers(WEATHER.formatted("03/08/2023") + Rivers.SMALL).mistakes())
                .contains("like 2024-08-21")
                .hasLineCount(1);
    }

    @Test
    void givesTheBiasAndRmseOfObservations() {
        RiverFile river = new Rivers(Rivers.SMALL + """
                observations:
                  - {reach: upper, element: 1, flow: 1.5}
                  - {name: bridge, reach: creek, distance: 2, flow: 0.3}
                """).read();

        List<GoodnessOfFit> fits = GoodnessOfFit.of(new Simulation(river.network()), river.stations());

        assertThat(fits).hasSize(1);
        assertThat(fits.get(0).bias()).isCloseTo((-0.3 + 0.1) / 2, within(1e-12));
        assertThat(fits.get(0).rmse()).isCloseTo(Math.sqrt((0.09 + 0.01) / 2), within(1e-12));
    }

    @Property(tries = 300, seed = "7", shrinking = ShrinkingMode.OFF)
    void aDamagedFileGivesAResultOrAClearError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String[] words = (WEATHER.formatted("2023-08-21").repeat(random.nextInt(2)) + Rivers.SMALL)
                .split("(?<=[^\\w.])|(?=[^\\w.])");
        String[] oddities = {"", "0", "-1", "1e300", "1e-300", "[]", "{}", "''", "lower", "name", "do"};
        for (int changes = random.nextInt(1, 3); changes > 0; ) {
            int at = random.nextInt(words.length);
            if (words[at].matches("[\\w.]+")) {
                words[at] = oddities[random.nextInt(oddities.length)];
                changes--;
            }
        }
        try {
            Simulation simulation =
                    new Simulation(new Rivers(String.join("", words)).read().network());
            if (simulation.failure().isEmpty()) {
                assertThat(Arrays.stream(simulation.profile("do")).allMatch(o -> o >= 0 && Double.isFinite(o)))
                        .isTrue();
            }
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("river.yaml");
        }
    }
}
