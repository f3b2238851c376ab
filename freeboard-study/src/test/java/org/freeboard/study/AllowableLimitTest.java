package org.freeboard.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.PermitLimits;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.freeboard.study.internal.run.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Expected values are closed forms. At a cv of 0.6, by the formulas of EPA's Technical Support Document in Python, the
 * daily maximum is 3.11446 times the long-term average, the monthly average of four samples 1.55242 times, and the
 * 99th percentile of four days' average 1.89597 times. The lognormal's 90th percentile is 1.74524 times its mean.
 */
class AllowableLimitTest {
    private static final String MIXING = """
            constants: {effluent: 5, dilution: 5, criterion: 2}
            outputs: {mixed: effluent/dilution}
            failures: {chronic: mixed > criterion, acute: 3 < mixed, twin: 2*mixed > 6, thin: mixed < 1, rich: mixed < 4}
            scenarios:
              summer: {set: {dilution: 3, criterion: 1.2, effluent: 12}}
              winter: {set: {dilution: 8, criterion: 4}}
              hopeless: {set: {criterion: -1}}
            """;
    private static final String RIVER = """
            units: us
            temperature: 68
            tracers: {salt: {unit: mg/L}}
            coefficients: {reaeration: 1}
            reaches:
              - {name: main, length: 1, elements: 4, channel: {velocity: [1, 0], depth: [2, 0]}, headwater: {flow: 9, do: 8}}
            sources:
              - {name: plant, reach: main, element: 1, flow: 1, do: 8, salt: 50}
            """;

    @TempDir
    Path folder;

    private StudyAnalysis study(String text) throws IOException {
        Files.writeString(folder.resolve("river.yaml"), RIVER);
        return StudyAnalysis.of(Files.writeString(folder.resolve("study.yaml"), text));
    }

    private List<AllowableLimit> limits(String text) throws IOException {
        return study(text).runAll().allowableLimits();
    }

    private static double value(AllowableLimit found) {
        return found.limit().value().answer().orElseThrow().value();
    }

    @Test
    void theGoverningStandardChangesWithTheSeasonAndOneSeasonHasNoValue() throws IOException {
        List<AllowableLimit> found = limits(
                MIXING + "allowable: {vary: effluent, between: [0, 30], failure: [chronic, acute], scenarios: all}");
        assertThat(found)
                .extracting(each -> each.scenario().orElseThrow())
                .containsExactly("summer", "winter", "hopeless");
        assertThat(found)
                .extracting(each -> each.limit().governing().orElseThrow())
                .containsExactly("chronic", "acute", "chronic");
        assertThat(value(found.get(0))).isCloseTo(3.6, within(1e-8));
        assertThat(value(found.get(1))).isEqualTo(24);
        assertThat(found.get(1).limit().value().status())
                .as("that chronic allows the whole range is no doubt")
                .isEqualTo(Status.OK);
        assertThat(found.get(2).limit().value().answer()).isEmpty();
    }

    @Test
    void findsTiesLowerBoundsWindowsAndConflicts() throws IOException {
        List<AllowableLimit> found = limits(MIXING + """
                allowable:
                  - {vary: effluent, between: [0, 30], failure: [twin, acute]}
                  - {vary: effluent, between: [0, 30], failure: [thin, rich]}
                  - {vary: effluent, between: [0, 30], failure: [thin, acute]}
                  - {vary: effluent, between: [0, 30], failure: [rich, acute]}
                  - {cut: effluent, failure: [acute, chronic], scenarios: summer}
                """);
        assertThat(found)
                .extracting(each -> each.limit().governing().orElse(""))
                .containsExactly("twin", "rich", "acute", "", "chronic");
        assertThat(found.get(0).limit().tied()).containsExactly("acute");
        assertThat(value(found.get(1))).isEqualTo(20);
        assertThat(found.get(1).limit().value().safeSide()).isEqualTo(AllowableValue.SafeSide.ABOVE);
        assertThat(found.get(2).limit().value().safeRanges()).containsExactly(new Interval(5, 15));
        assertThat(found.get(2).limit().value().status()).isEqualTo(Status.WARNING);
        assertThat(found.get(3).limit().value().warnings())
                .singleElement()
                .asString()
                .contains("'rich' is met from 20 to 30");
        assertThat(value(found.get(4))).as("the cut from summer's own 12").isCloseTo(0.7, within(1e-8));
    }

    @Test
    void aFixedAllocationBecomesTheLowestLongTermAverage() throws IOException {
        // Chronic allows 10 over four days and acute 15 over one, and yet acute asks for the lower average.
        PermitLimits limits = limits(MIXING + """
                allowable:
                  {vary: effluent, between: [0, 30], failure: [chronic, acute], permit: {samples_per_month: 4, cv: 60%, averaging_days: {chronic: 4, acute: 1}}}
                """).get(0).permits().get("effluent");
        assertThat(limits.longTermAverage()).isCloseTo(15 / 3.11446, within(1e-4));
        assertThat(limits.monthlyAverage()).isCloseTo(15 / 3.11446 * 1.55242, within(1e-4));
        assertThat(limits.dailyMaximum()).isCloseTo(15, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"plant.salt, value", "load, value", "plant.salt, factor", "load, factor"})
    void aRiversEffluentHasItsLoadsWhicheverWayItIsNamed(String varied, String as) throws IOException {
        AllowableLimit found = study("""
                river: river.yaml
                variables:
                  load: {parameter: plant.salt, as: %s, distribution: lognormal, cv: 0.6}
                failures: {salty: max(river.salt) > 10}
                methods: [mfosm]
                scenarios: {grown: {set: {plant.flow: 3}}}
                allowable: {vary: %s, between: [0.01, 40], probability: 0.1, scenarios: grown, permit: {samples_per_month: 4}}
                """.formatted(as, varied))
                .withMaxEvaluations(80_000)
                .runAll()
                .allowableLimits()
                .get(0);
        PermitLimits limits = found.permits().get("plant.salt");
        assertThat(limits.longTermAverage()).isCloseTo(40 / 1.74524, withinPercentage(3));
        assertThat(limits.dailyMaximum() / limits.longTermAverage()).isCloseTo(3.11446, within(1e-4));
        // 1 ft³/s is 0.646317 MGD, and 1 mg/L in 1 MGD is 8.3454 lb/day.
        assertThat(found.permitLoads().get("plant.salt").monthlyAverage())
                .isCloseTo(limits.longTermAverage() * 1.55242 * 3 * 0.646317 * 8.3454, withinPercentage(0.01));
    }

    @Test
    void theMarginIsMeasuredFromTheStandardThatGovernsAtTheMeans() throws IOException {
        AllowableLimit found = limits("""
                variables:
                  wide: {distribution: normal, mean: 12, sd: 4}
                  narrow: {distribution: normal, mean: 10, sd: 0.1}
                constants: {load: 5}
                failures: {a: narrow < load, b: wide < load}
                methods: [mfosm]
                allowable: {vary: load, between: [0, 20], failure: [a, b], probability: 5%}
                """).get(0);
        assertThat(found.limit().governing()).contains("b");
        assertThat(value(found)).isCloseTo(12 - 4 * 1.64485, within(0.03));
        assertThat(found.limit().value().deterministicValue().orElseThrow()).isCloseTo(10, within(1e-6));
    }

    @Test
    void aStandardThatOnlyGovernsOnceTheRecordIsAllowedForDoesSo() throws IOException {
        // The record and its values are those of RecordUncertaintyTest: about 1,020 at the fit, and 1,423 with
        // assurance.
        Files.writeString(
                folder.resolve("peaks.csv"),
                "peak\n"
                        + "412 238 655 301 187 524 346 279 963 433 371 590 255 318 702 449 205 388 512 297"
                                .replace(' ', '\n'));
        StudyOutcome outcome = study("""
                variables:
                  Q: {fit: peaks.csv, distribution: lognormal, estimator: mom}
                  ice: {distribution: normal, mean: 1000, sd: 100}
                constants: {c: 1000}
                failures: {jam: ice > c, over: Q > c}
                methods: [afosm]
                allowable: {vary: c, between: [500, 2000], failure: [jam, over], probability: 1%, assurance: 90%}
                """).runAll();
        assertThat(outcome.allowableLimits().get(0).limit().governing()).contains("jam");
        RecordAllowable record = outcome.recordAllowableValues().get(0).orElseThrow();
        assertThat(record.value().orElseThrow()).isCloseTo(1232.6, within(3.0));
        assertThat(record.assured().orElseThrow()).isCloseTo(1423, withinPercentage(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scenarios: [sumer]                                                  | Did you mean 'summer'?
            permit: {samples_per_month: 4}                                      | 'effluent' is a fixed number here
            permit: {samples_per_month: 4, cv: 60, averaging_days: 1}           | Write 60 % as 0.6
            permit: {samples_per_month: 4, cv: 0.6, averaging_days: 1, flow: 2} | with its unit
            permit: {cv: 0.6, averaging_days: {chronic: 4}, flow: 2 MGD}        | to be a concentration
            """)
    void refusesWhatCannotBeAnswered(String keys, String words) {
        assertThat(Studies.mistakes(
                        MIXING + "allowable: {vary: effluent, between: [0, 30], failure: chronic, " + keys + "}"))
                .contains(words);
    }

    @Test
    void aCalibratedVariableIsCutFromItsPosteriorMeanAndHasNoPermit() throws IOException {
        // The posterior is normal with mean 15 and variance 2, so half of its values pass 9 after a cut of 40 %.
        String text = """
            variables: {load: {distribution: normal, mean: 10, sd: 2}}
            observations: [{model: load, value: 20, error: {sd: 2}}]
            failures: {high: load > 9}
            methods: [mfosm]
            allowable:
              cut: load
              probability: 0.5
            """;
        assertThat(value(limits(text).get(0))).isCloseTo(0.4, within(0.01));
        assertThat(Studies.mistakes(text + "  permit: {samples_per_month: 4}")).contains("lasting: false");
    }

    @Test
    void onlyAnAllowableValueCanDoWithoutVariables() {
        assertThat(Studies.mistakes(MIXING)).contains("the study has no variables");
        assertThat(Studies.mistakes(MIXING + "sensitivity: [sobol]\nallowable: {cut: effluent, failure: acute}"))
                .contains("'sensitivity' needs variables");
    }
}
