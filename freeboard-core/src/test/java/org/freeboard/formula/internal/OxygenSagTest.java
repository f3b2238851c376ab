package org.freeboard.formula.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.freeboard.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values and gradients: the textbook formulas and central differences in mpmath, at 120 digits. */
class OxygenSagTest {
    private static final Model DEFICIT = model("sag_deficit(Kd, Ka, L0, D0, x, U)");
    private static final Model CRITICAL = model("critical_deficit(Kd, Ka, L0, D0)");

    @ParameterizedTest
    @CsvSource({
        "0.35, 0.7, 1, 4.24243545048288 8.72047236615728 -2.2604788260931 0.208102785927304"
                + " 0.49658530379141 0.146983014988988 -0.146983014988988",
        "0.35, 0.35, 1, 5.14422305494661 10.4646181323229 -2.92445557233266 0.24664083140155"
                + " 0.704688089718713 0.263905689599658 -0.263905689599658",
        "0.35, 0.350000000001, 1, 5.14422305494368 10.4646181323173 -2.92445557233048"
                + " 0.246640831401426 0.704688089718009 0.263905689599246 -0.263905689599246",
        "0.35, 0.34999, 1, 5.14425229961156 10.4646741552189 -2.92447741775417 0.246642064609817"
                + " 0.704695136634845 0.263909810288685 -0.263909810288685",
        "0.35, 0.381, 1, 5.05460565163689 10.2927870505722 -2.85759909644627 0.242857097889833"
                + " 0.6831778896199 0.251373021195424 -0.251373021195424",
        "0.35, 0.382, 1, 5.05174911676592 10.2873048616394 -2.85547093966092 0.242736336864474"
                + " 0.68249505320539 0.250976680262331 -0.250976680262331",
        "0.35, 0.84, 1, 3.94142209001008 8.13014856033983 -2.04382331726133 0.194983975921167"
                + " 0.43171052342908 0.112874040961942 -0.112874040961942",
        "0.35, 0.86, 1, 3.90083629138849 8.05021054325531 -2.0148348087274 0.193204122726152"
                + " 0.423162082317749 0.108481575463379 -0.108481575463379",
        "2.5, 0.1, 1, 16.3314452820121 1.28198359313183 -11.4427857295535 0.857033770220897"
                + " 0.90483741803596 0.206068040987424 -0.206068040987424",
        "0.35, 900, 1, 0.00493473569191118 0.00916999431490119 -5.48517278042703e-6"
                + " 0.000274151982883955 0.0 -0.000172715749216891 0.000172715749216891",
    })
    void deficitAndItsGradientKeepTheirDigits(double kd, double ka, double d0, String expected) {
        check(DEFICIT, expected, kd, ka, 18, d0, 10, 10);
    }

    @ParameterizedTest
    @CsvSource({
        "0.35, 0.7, 1, 4.76470588235294 8.30931227338734 -4.15465613669367 0.249134948096886 0.280276816608997",
        "0.35, 0.35, 1, 7.00012015180601 9.96930691813643 -9.96930691813643 0.367290254878711 0.388895563989223",
        "0.35, 0.350000000001, 1, 7.00012015179604 9.96930691813166 -9.96930691810318"
                + " 0.367290254878184 0.388895563988731",
        "0.35, 0.34999, 1, 7.00021984653784 9.96935460434685 -9.96963945118831 0.367295520069709 0.388900485283078",
        "2.5, 0.1, 1, 16.6161756875297 0.651247061854861 -16.2811765463715 0.874433061849604 0.876380574236797",
        "0.35, 0.7, -2, 4.05 6.977393316103 -3.4886966580515 0.2475 0.2025",
        "0.35, 0.7, 8.999, 8.99900011109877 0.00571269870659361 -0.00285634935329681"
                + " 0.000111086423867642 0.999777814809329",
        "0.35, 0.7, 12, 12.0 0.0 0.0 0.0 1.0",
        "0.35, 1e-09, 1, 18.999998932091 2.89606641203305e-6 -1013.62324421157 0.99999994378591 0.99999994394464",
    })
    void criticalDeficitAndItsGradientKeepTheirDigits(double kd, double ka, double d0, String expected) {
        check(CRITICAL, expected, kd, ka, 18, d0, 0, 1);
    }

    @Test
    void criticalDeficitIsTheLargestAlongTheRiver() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            double kd = 0.1 + random.nextDouble();
            double ka = trial % 5 == 0 ? kd : 0.1 + random.nextDouble();
            double l0 = 20 * random.nextDouble();
            double d0 = 10 * random.nextDouble() - 3;
            double largest = 0;
            for (int step = 0; step < 4000; step++) {
                largest = Math.max(largest, OxygenSag.deficit(new double[] {kd, ka, l0, d0, step * 0.02, 1}));
            }
            assertThat(Runs.value(CRITICAL, kd, ka, l0, d0, 0, 1)).isBetween(largest - 1e-12, largest + 2e-3);
        }
    }

    @Test
    void aBlockOfDeficitsHasTheBitsOfSinglePoints() {
        Random random = new Random(4);
        double[][] inputs = new double[6][];
        Arrays.setAll(inputs, j -> random.doubles(512, -0.05, 1).toArray());
        double[][] block = new double[1][512];
        model("sag_deficit(Kd, 2 * Ka, L0, 1, x, U) - 2 * Ka").newEvaluator().evaluate(inputs, block, 512);
        double[] single = new double[512];
        Arrays.setAll(
                single,
                i -> OxygenSag.deficit(new double[] {
                            inputs[0][i], 2 * inputs[1][i], inputs[2][i], 1, inputs[4][i], inputs[5][i]
                        })
                        - 2 * inputs[1][i]);
        assertThat(block[0]).containsExactly(single).contains(Double.NaN);
    }

    @Test
    void withNoLoadTheDeficitOnlyRecovers() {
        assertThat(Runs.value(CRITICAL, 0.3, 0.7, 0, 2, 0, 1)).isEqualTo(2);
        assertThat(Runs.value(CRITICAL, 0, 0.7, 10, 0, 0, 1)).isZero();
        assertThat(Runs.value(CRITICAL, 0.3, 0.7, 0, -1, 0, 1)).isZero();
        assertThat(Runs.gradient(CRITICAL, 0.7, 0.3, 1, -5, 0, 1)).containsOnly(0);
    }

    @Test
    void impossibleRiversAreUndefinedAndSayWhy() {
        assertThat(why(DEFICIT, -0.1, 0.7, 18, 1, 10, 10)).isEqualTo("a negative decay rate in sag_deficit");
        assertThat(why(DEFICIT, 0.3, 0.7, 18, 1, 10, 0)).isEqualTo("a velocity of zero or less in sag_deficit");
        assertThat(why(DEFICIT, 0.3, 0.7, 18, 1, -1, 1)).isEqualTo("a negative distance in sag_deficit");
        assertThat(why(CRITICAL, 0.3, -1, 18, 1, 0, 1)).isEqualTo("a negative reaeration rate in critical_deficit");
        assertThat(why(CRITICAL, 0.3, 0, 18, 1, 0, 1)).isEqualTo("no reaeration in critical_deficit");
        assertThat(why(CRITICAL, 0.3, 1, -1, 1, 0, 1)).isEqualTo("a negative oxygen demand in critical_deficit");
    }

    private static String why(Model model, double... point) {
        assertThat(Runs.value(model, point)).isNaN();
        return model.newEvaluator().whyUndefined(point).orElseThrow();
    }

    private static void check(Model model, String expected, double... point) {
        String[] numbers = expected.split(" ", -1);
        double[] gradient = Runs.gradient(model, point);
        for (int i = 0; i < numbers.length; i++) {
            double reference = Double.parseDouble(numbers[i]);
            assertThat(i == 0 ? Runs.value(model, point) : gradient[i - 1])
                    .as("number %d", i)
                    .isCloseTo(reference, within(1e-12 * Math.abs(reference)));
        }
    }

    private static Model model(String formula) {
        return FormulaSet.of(List.of("Kd", "Ka", "L0", "D0", "x", "U"))
                .output("deficit", formula)
                .model();
    }
}
