package org.freeboard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ColumnMathTest {
    private static final MathContext DIGITS = new MathContext(40);

    @Test
    void expIsWithinTwoUlpOfTheTaylorSeriesInFortyDigits() {
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            double x = i % 3 == 0 ? -745 + 1454.7 * random.nextDouble() : random.nextGaussian();
            assertWithinTwoUlp(x, ColumnMath.exp(x));
        }
    }

    /** StrictMath is within 1 ulp, so only a value more than one step from it needs the slow exact check. */
    @Test
    void expIsWithinTwoUlpAtAMillionPoints() {
        double[] in = arguments(1_000_000);
        double[] out = new double[in.length];
        ColumnMath.exp(in, out, in.length);
        for (int i = 0; i < in.length; i++) {
            if (Math.abs(Double.doubleToLongBits(out[i]) - Double.doubleToLongBits(StrictMath.exp(in[i]))) > 1) {
                assertWithinTwoUlp(in[i], out[i]);
            }
        }
    }

    @Test
    void expOverflowsUnderflowsAndKeepsNaN() {
        double infinity = Double.POSITIVE_INFINITY;
        double[] x = {0, -0.0, Double.MIN_VALUE, 709.79, 1e300, infinity, -745.1, -745.2, -1e300, -infinity, Double.NaN
        };
        ColumnMath.exp(x, x, x.length);
        assertThat(x).containsExactly(1, 1, 1, infinity, infinity, infinity, Double.MIN_VALUE, 0, 0, 0, Double.NaN);
        assertThat(ColumnMath.exp(709.782712893384)).isFinite();
    }

    @Test
    void bitsDependOnNeitherPlaceNorCountNorSharedArrays() {
        double[] all = arguments(600);
        double[] expected = Arrays.stream(all).map(ColumnMath::exp).toArray();
        for (int round = 0; round < 20_000; round++) {
            int from = round % 67;
            int count = round % 513;
            double[] in = Arrays.copyOfRange(all, from, from + count + 1);
            double[] out = round % 2 == 0 ? in : in.clone();
            ColumnMath.exp(in, out, count);
            assertThat(Arrays.mismatch(out, 0, count, expected, from, from + count))
                    .isEqualTo(-1);
            assertThat(out[count]).isEqualTo(all[from + count]);
        }
    }

    /** A column with no extreme value takes the quick passes, up to the edge of their range and no further. */
    @Test
    void theQuickPassesGiveTheBitsOfSingleValues() {
        for (double reach : new double[] {1, 30, 354.8, 355, 659, 720}) {
            double[] in = new Random(3).doubles(100_000, -reach, reach).toArray();
            double[] out = in.clone();
            ColumnMath.exp(out, out, out.length);
            assertThat(Arrays.mismatch(
                            out, Arrays.stream(in).map(ColumnMath::exp).toArray()))
                    .isEqualTo(-1);
        }
    }

    private static double[] arguments(int count) {
        Random random = new Random(2);
        double[] x = new double[count];
        for (int i = 0; i < count; i++) {
            x[i] = switch (i % 4) {
                case 0 -> 1500 * random.nextDouble() - 750;
                case 1 -> Math.scalb(random.nextGaussian(), -random.nextInt(60));
                case 2 -> (random.nextInt(20_000) - 10_000) * Math.log(2) / 1024;
                default -> 3 * random.nextGaussian();
            };
        }
        return x;
    }

    private static void assertWithinTwoUlp(double x, double value) {
        BigDecimal exact = exactExp(x);
        BigDecimal error = new BigDecimal(value).subtract(exact).abs();
        BigDecimal ulp = new BigDecimal(Math.ulp(exact.doubleValue()));
        assertThat(error.divide(ulp, DIGITS).doubleValue()).as("ulp at %s", x).isLessThan(2);
    }

    private static BigDecimal exactExp(double x) {
        BigDecimal small = new BigDecimal(x).divide(BigDecimal.valueOf(4096), DIGITS);
        BigDecimal sum = BigDecimal.ONE;
        BigDecimal term = BigDecimal.ONE;
        for (int n = 1; n < 24; n++) {
            term = term.multiply(small).divide(BigDecimal.valueOf(n), DIGITS);
            sum = sum.add(term, DIGITS);
        }
        return sum.pow(4096, DIGITS);
    }
}
