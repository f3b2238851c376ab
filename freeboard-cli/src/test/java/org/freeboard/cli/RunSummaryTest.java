package org.freeboard.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the summary says of problems whose answers are normal tails: Q(2) = 0.02275, Q(5) = 2.867e-7. */
class RunSummaryTest {
    private static final String MARGIN = """
            variables:
              R: {distribution: normal, mean: 30, sd: 3}
              S: {distribution: normal, mean: 20, sd: 4}
            outputs:
              margin: {formula: R - S, unit: kN}
            """;
    private static final String UNIT_NORMAL = "variables: {x: {distribution: normal, mean: 0, sd: 1}}\n";

    @TempDir
    Path folder;

    private Cli run(String study, String... flags) throws IOException {
        Object[] args = new Object[flags.length + 2];
        args[0] = "run";
        args[1] = Files.writeString(folder.resolve("study.yaml"), study);
        System.arraycopy(flags, 0, args, 2, flags.length);
        return Cli.run(args);
    }

    private String summary(String study) throws IOException {
        return run(study).out().replaceAll("\\s+", " ");
    }

    @Test
    void leadsWithTheAnswerThenTheMethodsThenTheInputs() throws IOException {
        assertThat(summary(MARGIN + "failures: {collapse: margin < 0}\nmethods: [mfosm, afosm]"))
                .containsSubsequence(
                        "The chance that margin is below 0 kN is 2.3 % (about 1 in 44), by AFOSM, an approximation",
                        "uncertainty of S (64 %) and R (36 %)",
                        "margin < 0 MFOSM 0.0228 2.00",
                        "margin < 0 AFOSM 0.0228 2.00",
                        "The methods agree",
                        "Key inputs",
                        "S 64.0 %");
    }

    @Test
    void aZeroCountIsABound() throws IOException {
        // The exact 95 % bound is 1 - 0.025^(1/1000) = 0.003682.
        assertThat(summary(MARGIN + "failures: {f: margin < -15}\nmethods: [{monte-carlo: {samples: 1000}}]"))
                .contains("is below 0.37 %, with 95 % confidence", "no run failed", "< 0.0037", "Read the warnings");
    }

    @Test
    void aDesignPointOutranksASampleThatSawNothing() throws IOException {
        assertThat(summary(MARGIN + "failures: {f: margin < -15}\nmethods: [{monte-carlo: {samples: 1000}}, afosm]"))
                .contains("is 2.9e-7 (about 1 in 3.5 million), by AFOSM")
                .doesNotContain("disagree", "methods agree");
    }

    @Test
    void evenARoughSampleOverrulesAnApproximationOutsideItsInterval() throws IOException {
        // Both tails fail, 2 Q(2) = 0.0455, and a design point sees one.
        String study =
                UNIT_NORMAL + "failures: {f: abs(x + 0.001) > 2}\nmethods: [afosm, {monte-carlo: {samples: 1500}}]";
        assertThat(summary(study))
                .contains("Method: Monte Carlo", "The methods disagree: AFOSM gives 2.3 %", "--method auto");
        Cli json = run(study, "--json");
        assertThat(json.json("answers", 0, "method")).isEqualTo("monte-carlo");
        assertThat(json.json("answers", 0, "disagreeing_methods")).isEqualTo(List.of("afosm"));
    }

    @Test
    void aRoughSampleOutranksADesignPointThatDoubtsItself() throws IOException {
        // The second tail adds a third to the first, Q(2.3) = 0.0107, which 1,500 runs cannot tell apart.
        String study = UNIT_NORMAL
                + "failures: {f: 'max(x - 2.3, -x - 2.7) > 0'}\nmethods: [afosm, {monte-carlo: {samples: 1500}}]";
        Cli json = run(study, "--json");
        assertThat(json.json("risks", 0, "status")).isEqualTo("warning");
        assertThat(json.json("answers", 0, "disagreeing_methods")).isEqualTo(List.of());
        assertThat(json.json("answers", 0, "method")).isEqualTo("monte-carlo");
    }

    @Test
    void undefinedRunsAreCountedEitherWay() throws IOException {
        // Half of the runs are undefined, and Q(1) = 0.159 of all fail.
        assertThat(summary(UNIT_NORMAL + "failures: {f: sqrt(x) > 1}\nmethods: [latin-hypercube]"))
                .contains("16 % if such runs count as safe and 66 % if they count as failures");
    }

    @Test
    void saysWhatAutoDid() throws IOException {
        assertThat(summary(MARGIN + "failures: {f: R < S}"))
                .contains("The chance that R < S is 2.", "For R < S: Monte Carlo with ");
    }

    @Test
    void aCurveHasARowForEachThresholdInOrder() throws IOException {
        assertThat(summary(MARGIN + "failures: {c: {output: margin, below: [10, 0]}}\nmethods: [mfosm, afosm]"))
                .contains("below 10 kN it is 50 %", "Threshold (kN) MFOSM AFOSM 0 0.0228 0.0228 10 0.500 0.500");
    }

    @Test
    void theCurveIsDrawnThroughTheStandardsOwnRisk() throws IOException {
        run(
                MARGIN + "failures: {f: margin < 3, c: {output: margin, below: [0, 10]}}\nmethods: [mfosm]",
                "--out",
                folder.toString());
        assertThat(folder.resolve("exceedance-c.svg"))
                .content()
                .containsPattern("\"M[\\d. ]+(L[\\d. ]+){2}\" fill=\"none\" stroke=\"#0072b2\"");
    }

    @Test
    void withNoFailuresTheAnswerIsTheSpread() throws IOException {
        assertThat(summary(MARGIN + "methods: [mfosm]"))
                .contains("The mean of margin is 10.00 kN, with a standard deviation of 5.00 kN");
    }

    @Test
    void aFailedMethodGivesNoNumber() throws IOException {
        Cli result = run(
                UNIT_NORMAL + "failures: {f: x^2 < -1}\nmethods: [afosm]",
                "--out",
                folder.resolve("out").toString());
        assertThat(result.code()).isEqualTo(3);
        assertThat(result.out()).contains("No method found the chance that x^2 is below -1.");
        assertThat(result.err()).startsWith("warning: AFOSM, f: ");
        assertThat(folder.resolve("out/result.json")).content().contains("\"probability\": null");
    }

    @Test
    void theManualListsEveryJsonField() throws IOException {
        Cli result = run(MARGIN + "failures: {f: margin < 0}\nmethods: [afosm, mfosm]", "--json");
        assertThat(result.number("risks", 0, "design_point", "R")).isCloseTo(26.4, within(1e-6));
        assertThat(result.number("moments", 0, "variance_share", "R")).isCloseTo(0.36, within(1e-12));
        String manual = Files.readString(Cli.ROOT.resolve("docs/reports.md"));
        for (Object object :
                List.of(result.json(), result.json("answers", 0), result.json("risks", 0), result.json("moments", 0))) {
            assertThat(((Map<?, ?>) object).keySet())
                    .allSatisfy(field -> assertThat(manual).contains("`" + field + "`"));
        }
    }

    @Test
    void onlyARiskThatReadsAnAnnualVariableIsThatOfAYear() throws IOException {
        assertThat(summary(MARGIN.replace("sd: 4}", "sd: 4, annual: true, label: the year's load}")
                        + "failures: {f: margin < 0, weak: R < 24}\nmethods: [afosm]"))
                .contains(
                        "margin is below 0 kN in a year is 2.3 %",
                        "R < 24 is 2.3 %", "S (the year's load: mean 20.0, sd 4.0)");
    }

    @Test
    void importanceIsWeightedOverTheWaysToFail() throws IOException {
        // Q(2) = 0.02275 and Q(2.3) = 0.01072, which are 68 % and 32 % of their sum.
        assertThat(summary("""
    variables:
      x: {distribution: normal, mean: 0, sd: 1}
      y: {distribution: normal, mean: 0, sd: 1}
    failures: {f: x > 2 or y > 2.3}
    """)).contains("the uncertainty of x (68 %) and y (32 %)");
    }

    @Test
    void aMeanThatAFewWildRunsMadeIsNotPrinted() throws IOException {
        String summary = summary(UNIT_NORMAL
                + "outputs: {y: '-exp(if(abs(x) < 0.005, 250, x))'}\nmethods: [{monte-carlo: {samples: 5000}}]");

        assertThat(summary)
                .contains("The median of y is -0.9", "A mean and sd are left out")
                .doesNotContainPattern("\\de\\d\\d");
    }
}
