package org.freeboard.study.internal.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freeboard.study.internal.run.Studies.R_AND_S;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.run.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyReaderTest {
    private static final String SOUND = R_AND_S + "failures: {f: R < S}\n";

    @Test
    void reportsEveryMistakeOnceWithItsLine() {
        assertThat(Studies.mistakes("""
                variables:
                  depth: {distribution: lognormel, mean: 2, sd: 1}
                  width:
                    distribution: normal
                    mean: 9
                    sd: -1
                correlations:
                  - {between: [depth, widht], pearson: 0.5}
                outputs:
                  area: depth*widht
                  twice: 2*area
                failures: {small: twice < 3}
                methods: [monte-carlo: {sample: 10}, forn]
                sead: 3
                """).lines())
                .containsExactly(
                        "study.yaml:2: 'distribution' of 'depth' cannot be 'lognormel'. Did you mean 'lognormal'?",
                        "study.yaml:6: in 'width', sd must be positive, but is -1.",
                        "study.yaml:8: there is no variable 'widht'. Did you mean 'width'?",
                        "study.yaml:10: unknown name 'widht' in 'depth*widht'. Did you mean 'width'?",
                        "study.yaml:13: unknown key 'sample' in 'monte-carlo'. Did you mean 'samples'?",
                        "study.yaml:13: unknown method 'forn'. Did you mean 'form'?",
                        "study.yaml:14: unknown key 'sead' in the file. Did you mean 'seed'?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x: 3                                                    | Move it to 'constants'",
                "x: {mean: 1, sd: 1}                                     | has no 'distribution'",
                "x: {distribution: normal, mean: 1}                      | Give mean and sd (or cv)",
                "x: {distribution: normal, mean: 1, sd: 1, cv: 1}        | both sd and cv",
                "x: {distribution: normal, mean: 1, std: 1}              | Did you mean 'sd'?",
                "x: {distribution: normal, mean: 1, sd: 1, shape: 2}     | no parameter 'shape'",
                "x: {distribution: normal, mean: 0,35, sd: 1}            | decimal comma",
                "x: {distribution: normal, mean: 1, sd: 10%}             | only a cv",
                "x: {distribution: lognormal, mean: -1, sd: 1}           | mean",
                "x: {distribution: normal, cv: 0.1, parameter: sod}      | has no river",
                "flow rate: {distribution: normal, mean: 1, sd: 1}       | only letters, digits and _",
                "R: {distribution: normal, mean: 1, sd: 1}               | given twice"
            })
    void refusesAVariable(String entry, String cause) {
        assertThat(Studies.mistakes(R_AND_S + "  " + entry + "\nfailures: {f: R < S}"))
                .startsWith("study.yaml:4: ")
                .contains(cause)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "correlations: [{between: [R, S], pearson: 1.5}]          | between -1 and 1",
                "correlations: [{between: [R, S]}]                        | one of 'pearson' and 'spearman'",
                "correlations: [{between: [R], pearson: 0.5}]             | two variables",
                "correlations: [{between: [R, R], pearson: 0.5}]          | itself",
                "constants: {R: 1}                                        | already the name of a variable on line 2",
                "constants: {k: 2*R}                                      | only the constants above it",
                "constants: {k: 1/0}                                      | not a finite number",
                "constants: {k: 1,5}                                      | decimal comma",
                "outputs: {y: z, z: R}                                    | the outputs above it",
                "outputs: {y: (R + S}                                     | bracket",
                "outputs: {y: min(R, S)}                                  | in quotes",
                "outputs: {y: {unit: m}}                                  | has no 'formula'",
                "outputs: [R]                                             | 'key: value' pairs",
                "methods: [afosm, form]                                   | listed twice",
                "methods: [mfosm: {step: 5}]                              | between 0 and 1",
                "methods: [mfosm: {output_distribution: weibull}]         | normal, lognormal, gamma",
                "methods: [monte-carlo: {samples: 1.5}]                   | whole number",
                "methods: [monte-carlo: {samples: 100,000}]               | Write 100000 or",
                "methods: [sorm: {samples: 10}]                           | unknown key 'samples'",
                "seed: one                                                | must be a number",
                "format: 2                                                | newer version"
            })
    void refusesASection(String section, String cause) {
        assertThat(Studies.mistakes(SOUND + section))
                .startsWith("study.yaml:5: ")
                .contains(cause)
                .hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "R - S                                  | no > or <",
                "R = S                                  | > or <",
                "1 < R < 2                              | second",
                "1 < 2                                  | depends on no variable",
                "R < 0,5                                | decimal",
                "{output: R}                            | neither a condition nor a curve",
                "{output: R, above: 1, below: 2}        | neither a condition nor a curve",
                "{output: R, above: [1, 1]}             | same threshold twice",
                "{output: r, above: [1]}                | Did you mean 'R'?",
                "{when: R < S, design_life: 50}         | annual: true"
            })
    void refusesAFailure(String failure, String cause) {
        assertThat(Studies.mistakes(R_AND_S + "failures:\n  f: " + failure))
                .startsWith("study.yaml:5: ")
                .contains(cause)
                .hasLineCount(1);
    }

    @Test
    void refusesAMethodThatWouldMissYearsOfADesignLife() {
        assertThat(Studies.mistakes("""
                variables:
                  x: {distribution: normal, mean: 0, sd: 1, annual: true}
                failures:
                  either_way: {when: abs(x) > 3, design_life: 5}
                methods: [afosm]
                """)).startsWith("study.yaml:4: afosm cannot find the risk");
    }

    @Test
    void aMisspeltSectionDoesNotMakeItsNamesUnknown() {
        assertThat(Studies.mistakes(SOUND.replace("variables", "varaibles")))
                .isEqualTo("study.yaml:1: unknown key 'varaibles' in the file. Did you mean 'variables'?");
    }

    @Test
    void refusesAFileThatIsNoStudy() {
        assertThat(Studies.mistakes(R_AND_S)).contains("asks for nothing");
        assertThat(Studies.mistakes("reaches: []")).contains("a river, not a study");
        assertThat(Studies.mistakes("year,flow\n1990,12\n")).hasLineCount(1);
        assertThat(Studies.mistakes("format: 2\nfuture: 1")).hasLineCount(1);
    }

    @Test
    void warnsOfAnUnusedVariableAndOfACvThatLooksLikeAPercentage() {
        assertThat(Studies.read(R_AND_S + "  x: {distribution: normal, mean: 1, cv: 25}\nfailures: {f: R < S}")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning.message())
                                .startsWith("study.yaml:4")
                                .contains("write 25%"),
                        warning -> assertThat(warning.message()).contains("nothing uses the variable 'x'"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, '', débit",
        "UTF-8, \uFEFF, 유량",
        "UTF-16LE, \uFEFF, 流量",
        "UTF-16BE, \uFEFF, प्रवाह",
        "windows-1252, '', débit",
        "windows-1251, '', расход"
    })
    void readsAStudyHoweverItWasSaved(String charset, String mark, String name) {
        String text = mark + """
                Format: 1
                Variables :  \s
                  NAME: {Distribution: Log-Normal, Mean: 1_000, CV: 25 %}

                FAILURES: {high: NAME > 1e3}
                Methods: [ FORM ]
                """.replace("NAME", name).replace("\n", "\r\n");
        StudyFile file = Studies.read(text.getBytes(Charset.forName(charset)));
        Risk risk = file.methods()
                .get(0)
                .analyze(file.study().problem(Variant.NONE))
                .risk();
        // A lognormal's mean lies half the sd of its logarithm above its median, in standard space.
        assertThat(risk.beta().orElseThrow()).isCloseTo(Math.sqrt(Math.log(1.0625)) / 2, within(1e-6));
        assertThat(risk.designPoints().get(0).point()).containsOnlyKeys(name);
    }

    @Test
    void aGuessedCodePageIsNamedBesideTheMistakesThatItMayCause() {
        byte[] bytes = (SOUND + "outputs: {débit: Q}").getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Studies.read(bytes)).hasMessageContainingAll("not UTF-8", "unknown name 'Q'");
    }

    @Test
    void refusesMoreThanTheLimits() {
        assertThat(Studies.mistakes("variables:\n" + many("  x%d: {distribution: normal, mean: 0, sd: 1}\n")))
                .contains("study.yaml:2002: there are more than 2,000 variables");
        assertThat(Studies.mistakes(SOUND + "outputs:\n" + many("  y%d: R\n"))).contains("2,000 outputs");
        assertThat(Studies.mistakes(SOUND + "constants:\n" + many("  k%d: 1\n")))
                .contains("2,000 constants");
        assertThat(Studies.mistakes(R_AND_S + "failures: {f: {output: R, above: [" + many("%d, ") + "]}}"))
                .contains("2,000 failures");
        assertThat(Studies.mistakes(SOUND + "#".repeat(Limits.YAML_BYTES))).contains("larger than 4 MB");
        assertThat(Studies.mistakes(SOUND + "outputs: {y: " + "(".repeat(1000) + "R" + ")".repeat(1000) + "}"))
                .contains("200");
        assertThat(Studies.mistakes(SOUND + "outputs: {y: " + "R+".repeat(125_000) + "R}"))
                .contains("250,000 characters");
    }

    private static String many(String pattern) {
        return IntStream.rangeClosed(0, 2000)
                .mapToObj(i -> pattern.replace("%d", Integer.toString(i)))
                .collect(Collectors.joining());
    }
}
