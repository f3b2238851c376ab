package org.freeboard.study.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Distribution;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.run.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables, listed values, percentiles, units and labels, from a study's text to its answers. The data are invented. */
class VocabularyTest {
    private static final String RATING = "Flow (m3/s);Stage (m)\n0;0,5\n500;3,5\n\n2000;6,5\n";
    private static final String GATE = """
            variables:
              gate: {distribution: discrete, values: [0, 1], probabilities: [90%, 0.1], annual: true}
              x: {distribution: empirical, values: [0, 2, 2, 4]}
            outputs: {y: x + gate}
            """;

    private static StudyFile read(String study, String data) {
        return StudyReader.read(
                Path.of("study.yaml"),
                Sources.of(Map.of(
                        "study.yaml",
                        study.getBytes(StandardCharsets.UTF_8),
                        "d.csv",
                        data.getBytes(StandardCharsets.UTF_8))));
    }

    private static Distribution variable(StudyFile file, Variant variant, int index) {
        return file.study().problem(variant).inputs().variables().get(index).distribution();
    }

    @Test
    void readsAColumnAndATableFromAFile() {
        StudyFile file = read("""
                variables: {h: {distribution: empirical, data: d.csv, column: stage}}
                tables: {stage: {data: d.csv, x: 1, y: stage}}
                constants: {crest: {value: stage(1250), unit: m}}
                outputs: {level: stage(100*h)}
                """, RATING);
        assertThat(variable(file, Variant.NONE, 0).states())
                .extracting(Distribution.State::value)
                .containsExactly(0.5, 3.5, 6.5);
        assertThat(file.study().constants()).containsEntry("crest", 5.0);
        assertThat(List.of(file.study().unit("h"), file.study().unit("level"))).containsOnly("m");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void warnsOfGapsAndOfAMarkForThem() {
        assertThat(read(
                                "variables: {h: {distribution: empirical, data: d.csv, column: h}}\noutputs: {y: h}",
                                "day,h\n1,2.5\n2,\n3,-999\n")
                        .warnings()
                        .stream()
                        .map(Diagnostic::message)
                        .toList()
                        .toString())
                .contains("no value in 1 of its 3 rows", "holds -999");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{x: [0, 1], y: [0, 1, 2]}             | q,h/1,2          | study.yaml:2: in the table 't', x has 2 numbers and y has 3",
                "{x: [0], y: [1]}                      | q,h/1,2          | two points",
                "{x: [0, 1, 1], y: [0, 1, 2]}          | q,h/1,2          | x is 1 twice",
                "{x: [0, 1], y: [0, 1], outside: clip} | q,h/1,2          | cannot be 'clip'",
                "{data: d.csv, x: q, y: h}             | q,h/1,2/5,3/4,4/9,5 | d.csv:4: in the table 't', x is out of order",
                "{data: d.csv, x: q, y: h}             | q,h/1,2/5,/9,5   | d.csv:3: column 'h' has no value",
                "{data: d.csv, x: q, y: level}         | q,h/1,2/5,3      | d.csv has no column 'level'",
                "{data: d.csv, x: q, y: q}             | q,h/1,2/5,3      | the same column"
            })
    void refusesATableOnce(String table, String data, String cause) {
        String study = "variables: {x: {distribution: normal, mean: 0, sd: 1}}\ntables: {t: " + table
                + "}\noutputs: {y: t(x)}";
        assertThat(catchThrowable(() -> read(study, data.replace('/', '\n'))).getMessage())
                .contains(cause)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "discrete, values: [0, 1], probabilities: [0.9, 0.2] | add up to 1.1",
                "discrete, values: [0, 1], probabilities: [90, 10]   | with its % sign",
                "discrete, values: [0, 1], probabilities: [1]        | 2 values and 1 probabilities",
                "discrete, values: [0, 1]                            | has no 'probabilities'",
                "empirical, values: [0, 1], sd: 2                    | no parameter 'sd'",
                "empirical                                           | has no values",
                "empirical, data: d.csv                              | Choose with 'column'",
                "normal, percentiles: {0.05: 1, 0.95: 2}             | Write 95 for 0.95",
                "normal, percentiles: [1, 2]                         | must pair ranks with values",
                "normal, median: 1, percentiles: {50: 1}             | given twice"
            })
    void refusesAVariableOnce(String entry, String cause) {
        assertThat(catchThrowable(() -> read("variables: {x: {distribution: " + entry + "}}\noutputs: {y: x}", RATING))
                        .getMessage())
                .startsWith("study.yaml:1: ")
                .contains(cause)
                .hasLineCount(1);
    }

    @Test
    void aScenarioHoldsASwitchAndMultipliesObservations() {
        StudyFile file = Studies.read(GATE + "correlations: [{between: [gate, x], spearman: 0.3}]");
        Variant variant = Variant.NONE.withValue("gate", 1).withValue("x", 3);
        assertThat(variable(file, variant, 0).states()).containsExactly(new Distribution.State(1, 1));
        assertThat(variable(file, variant, 1).states())
                .extracting(Distribution.State::value)
                .containsExactly(0.0, 3.0, 6.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "scenarios: {s: {set: {gate: 0.5}}}                                             | only to one of its own values",
                "scenarios: {s: {uncertainty: {gate: 0.5}}}                                     | only its listed values",
                "allowable: {vary: gate, between: [0, 1], probability: 5%}                      | only to one of its own values",
                "sampling_plan: {output: y, measurements: {m: {variable: gate, cost: 1, cv: 1}}} | no measurement can narrow it"
            })
    void refusesToMoveOrNarrowASwitch(String section, String cause) {
        assertThat(Studies.mistakes(GATE + "failures: {f: y > 4}\n" + section)).contains(cause);
    }

    /** A jam in one year has the chance 0.1, and in any of five 1 - 0.9^5. */
    @Test
    void aSwitchReachesItsThresholdInAYearAndInADesignLife() {
        List<Risk> risks = Studies.run(
                        GATE
                                + "failures: {year: gate >= 1, life: {when: gate >= 1, design_life: 5}}\nmethods: [latin-hypercube]")
                .risks();
        assertThat(risks.get(0).probability().orElseThrow()).isCloseTo(0.1, within(0.001));
        assertThat(risks.get(1).probability().orElseThrow()).isCloseTo(0.40951, within(0.005));
    }
}
