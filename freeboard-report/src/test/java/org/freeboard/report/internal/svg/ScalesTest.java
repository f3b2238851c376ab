package org.freeboard.report.internal.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Axis.Kind;
import org.junit.jupiter.api.Test;

class ScalesTest {
    private static final Font FONT = new Font(13);

    private static Scale scale(Kind kind, double... values) {
        return Scales.horizontal(Axis.of(kind, ""), DoubleStream.of(values), 0, 640, FONT);
    }

    private static List<String> labels(Scale scale) {
        return scale.ticks().stream().map(Scale.Tick::label).toList();
    }

    @Test
    void ticksAreRound() {
        assertThat(labels(scale(Kind.LINEAR, -0.13, 0.48)))
                .containsExactly("\u22120.2", "\u22120.1", "0", "0.1", "0.2", "0.3", "0.4", "0.5");
        assertThat(labels(scale(Kind.WHOLE, 1907, 2019)))
                .containsExactly("1900", "1920", "1940", "1960", "1980", "2000", "2020");
        assertThat(labels(scale(Kind.LOG, 0, 12, 800))).containsExactly("10", "20", "50", "100", "200", "500", "1,000");
        assertThat(labels(scale(Kind.RETURN_PERIOD, 1.02, 500))).contains("1.01", "2", "10", "100", "500");
        assertThat(labels(scale(Kind.PROBABILITY, 2e-4, 0.98))).contains("0.001", "0.01", "0.1", "0.5", "0.9");
    }

    /** Quantiles from SciPy: norm.ppf and gumbel_r.ppf. */
    @Test
    void probabilityPaperIsSpacedByQuantiles() {
        assertThat(Scale.spacing(Kind.PROBABILITY, 0.001)).isCloseTo(-3.090232, within(1e-6));
        assertThat(Scale.spacing(Kind.NORMAL_RETURN_PERIOD, 100)).isCloseTo(2.326348, within(1e-6));
        assertThat(Scale.spacing(Kind.RETURN_PERIOD, 100)).isCloseTo(4.600149, within(1e-6));
    }

    @Property(seed = "1", tries = 1500)
    void anyDataLieWithinAnAxisWhoseLabelsTellTheTruth(
            @ForAll Kind kind,
            @ForAll @IntRange(min = -99, max = 99) int digits,
            @ForAll @IntRange(min = -30, max = 30) int exponent,
            @ForAll @IntRange(min = -18, max = 30) int spread,
            @ForAll boolean nearOne) {
        double first = (nearOne ? 1 : 0) + digits * Math.pow(10, exponent);
        double second = first + Math.abs(first) * Math.pow(10, spread);
        Scale scale = scale(kind, first, second, Double.NaN);
        DoubleStream.of(first, second)
                .filter(scale::shows)
                .forEach(value -> assertThat(scale.pixel(value)).isBetween(-0.5, 640.5));
        assertThat(labels(scale)).isNotEmpty().doesNotHaveDuplicates();
        for (Scale.Tick tick : scale.ticks()) {
            double read = Double.parseDouble(tick.label().replace(",", "").replace('\u2212', '-'));
            // A countdown's data are given negated, and labelled as they were.
            assertThat(scale.pixel(kind == Kind.COUNTDOWN ? -read : read))
                    .isCloseTo(scale.pixel(tick.value()), within(0.5));
        }
    }
}
