package org.freeboard.cli;

import static org.assertj.core.api.Assertions.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The record is invented. Its moments are those of the same fixed point, found by quadrature in SciPy. */
class BulletinCommandTest {
    private static final int[] PEAKS = {
        412, 238, 655, 301, 187, 524, 346, 279, 963, 433, 371, 590, 255, 318, 702, 449, 205, 388, 512, 297
    };

    @TempDir
    Path folder;

    private Path cards;

    @BeforeEach
    void writeCards() throws IOException {
        String card = "301234567       %d0401%7d%s\n";
        StringBuilder text = new StringBuilder("N01234567       INVENTED CREEK\n")
                .append(String.format(Locale.ROOT, card, 1950, 1200, "7"));
        for (int i = 0; i < PEAKS.length; i++) {
            text.append(String.format(Locale.ROOT, card, 2000 + i, PEAKS[i], ""));
        }
        cards = Files.writeString(folder.resolve("peaks.txt"), text);
    }

    private Cli specified(String lines, Object... flags) throws IOException {
        Path spec = Files.writeString(
                folder.resolve("run.psf"), "' A remark\r\nI ASCI .\\peaks.txt\r\nStation 01234567\r\n" + lines);
        return Cli.run(Stream.concat(Stream.of("flood", spec), Stream.of(flags)).toArray());
    }

    @Test
    void readsASpecification() throws IOException {
        Cli run = specified(
                "  pcpt_thresh 1950 1999 900 1E+20 from a newspaper\nInterval 1950 1100 1400\nSkewOpt Station\n",
                "--json");
        assertThat(run.number("confidence")).isEqualTo(0.9);
        assertThat(run.json("sites", 0, "fits", 0, "years")).isEqualTo(70);
        assertThat(run.number("sites", 0, "fits", 0, "log10_sd")).isCloseTo(0.1821164, within(1e-6));
        assertThat(run.number("sites", 0, "fits", 0, "skew")).isCloseTo(0.2963456, within(1e-5));
    }

    @Test
    void namesEachMistakeOfASpecification() throws IOException {
        Cli run = specified("PCPT_Thresh 1999 1950 900 1e20\nGenSkw 0.1\nAnalyze B17B\n");
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err())
                .contains("run.psf:4", "after its last", "run.psf:5", "'GenSkew'", "run.psf:6", "Bulletin 17B");
        assertThat(specified("GenSkew 0.1\n").err()).contains("Give SkewSE");
    }

    @Test
    void aUsgsFileLeadsWithTheBulletinAndShowsWhatWasAssumed() {
        Cli run = Cli.run("flood", cards, "--distribution", "log-pearson3", "--json", "--out", folder.resolve("out"));
        assertThat(run.json("sites", 0, "leading_fit", "estimator")).isEqualTo("ema");
        assertThat(run.json("sites", 0, "fits", 0, "estimator")).isEqualTo("mom");
        assertThat(run.err()).contains("in 1950 to 1999", "--threshold");
        assertThat(folder.resolve("out/flood-frequency.svg"))
                .content()
                .contains("Historic floods", "annual probability");
    }

    @Test
    void aHistoricThresholdKeepsTheGaugedYearsAndAGaugedOneSetsThePeriod() {
        assertThat(Cli.run("flood", cards, "--estimator", "ema", "--threshold", "1940:1999:1000", "--json")
                        .json("sites", 0, "fits", 0, "years"))
                .isEqualTo(80);
        Cli run = Cli.run("flood", cards, "--estimator", "ema", "--threshold", "2000:2017:0", "--json");
        assertThat(run.json("sites", 0, "fits", 0, "years")).isEqualTo(18);
        assertThat(run.err()).contains("1950, 2018 and 2019");
    }

    @Test
    void refusesOptionsThatWouldChangeNothing() {
        assertThat(Cli.run("flood", cards, "--distribution", "gev", "--threshold", "1950:1999:900")
                        .code())
                .isEqualTo(2);
        assertThat(Cli.run("flood", cards, "--regional-skew", "0.1").err()).contains("--regional-skew-mse");
        assertThat(Cli.run("design-risk", "--estimator", "ema").code()).isEqualTo(2);
    }
}
