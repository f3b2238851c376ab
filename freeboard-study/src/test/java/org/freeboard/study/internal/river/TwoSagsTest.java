package org.freeboard.study.internal.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.freeboard.model.Status;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.reader.StudyReader;
import org.freeboard.study.internal.run.RunOptions;
import org.freeboard.study.internal.run.StudyRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An invented river whose deeper sag, below the plant, is far less likely to fail than the one below the dairy. */
class TwoSagsTest {
    private static final String RIVER = """
            temperature: 24
            coefficients: {cbod_decay: 0.5, reaeration: 1.2}
            reaches:
              - {name: town, length: 20, elements: 20, channel: CHANNEL, headwater: CLEAN, joins: lower}
              - {name: creek, length: 20, elements: 20, channel: CHANNEL, headwater: CLEAN}
              - {name: lower, length: 10, elements: 10, channel: CHANNEL}
            sources:
              - {name: plant, reach: town, element: 1, flow: 0.2, do: 6, cbod: 70}
              - {name: dairy, reach: creek, element: 1, flow: 0.2, do: 6, cbod: 62}
            """.replace("CHANNEL", "{velocity: [0.15, 0], depth: [1, 0]}")
            .replace("CLEAN", "{flow: 1, do: 8, cbod: 2}");

    /** Returns the risk by MFOSM and by AFOSM. */
    private static List<Risk> risks(String failure) {
        String study = """
                river: river.yaml
                variables:
                  plant: {parameter: plant.cbod, distribution: normal, cv: 0.08}
                  dairy: {parameter: dairy.cbod, distribution: normal, cv: 0.25}
                  limit: {distribution: normal, mean: 4.3, sd: 0.02}
                profile: []
                methods: [mfosm, afosm]
                failures:
                  low:\s""" + failure;
        return StudyRunner.run(
                        StudyReader.read(
                                Path.of("study.yaml"),
                                new Rivers(RIVER).with("study.yaml", study).sources()),
                        RunOptions.defaults())
                .answers()
                .stream()
                .map(answer -> answer.risks().get(0))
                .toList();
    }

    /** Oxygen is linear in the loads, so the design point of each sag gives its risk exactly. */
    @ParameterizedTest
    @ValueSource(strings = {"min(river.do) < 4.3", "min(river.do) < limit", "1 - min(river.do) / 4.3 > 0"})
    void mfosmWarnsOfTheOtherSagHoweverTheFailureIsWritten(String failure) {
        List<Risk> risks = risks(failure);

        assertThat(risks.get(0).probability().orElseThrow()).isLessThan(1e-4);
        assertThat(risks.get(0).warnings()).singleElement().asString().contains("roughly 0.022");
        assertThat(risks.get(1).probability().orElseThrow()).isCloseTo(0.022, within(2e-4));
    }

    @Test
    void aStandardForOneReachHasOnlyItsOwnSag() {
        assertThat(risks("min(river.do(town)) < limit").get(0).status()).isEqualTo(Status.OK);
    }
}
