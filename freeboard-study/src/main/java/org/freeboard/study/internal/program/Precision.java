package org.freeboard.study.internal.program;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Variable;
import org.freeboard.study.internal.program.template.Field;
import org.freeboard.study.internal.program.template.FieldFormat;

/**
 * How finely a program answers, from the digits of its fields and of three trial runs.
 *
 * <p>A water level of 312.45 m that varies by 5 cm has five digits but only one that moves, so rounding is set against
 * the value only while that is within ten times the spread.
 */
final class Precision {
    /** The first trial is near the medians; the others are most of a standard deviation away. */
    static final int TRIALS = 3;

    /** Many programs print more digits than their single precision or their solver's tolerance can give. */
    private static final double PRESUMED_NOISE = 1e-7;

    private static final double LEAST_NOISE = 1e-15;
    private static final double MOST_NOISE = 5e-3;
    private static final double GOLDEN = 0.6180339887498949;

    /** The relative error to give to the methods. */
    final double noise;

    /** Each output's rounding error as a share of its spread in the trials; infinite if it did not move. */
    final double[] rounding;

    Precision(Recipe recipe, List<Variable> variables, List<Outcome> trials) {
        List<Outcome> defined = trials.stream().filter(Outcome::isDefined).toList();
        rounding = new double[recipe.outputs().size()];
        double worst = -1;
        for (int k = 0; k < rounding.length; k++) {
            double centre = defined.get(0).value(k);
            double spread = defined.size() == 1 ? Math.abs(centre) / 10 : 0;
            List<BigDecimal> printed = new ArrayList<>();
            for (Outcome trial : defined) {
                spread = Math.max(spread, Math.abs(trial.value(k) - centre));
                BigDecimal number = trial.numbers().get(k);
                printed.add(number.setScale(
                        number.scale() - recipe.outputs().get(k).finder().addedPlaces(), RoundingMode.HALF_EVEN));
            }
            double error = step(printed, recipe.digits()) / 2;
            rounding[k] = spread == 0 ? Double.POSITIVE_INFINITY : error / spread;
            if (spread > 0) {
                worst = Math.max(worst, error / scale(centre, spread));
            }
        }
        worst = worst < 0 ? MOST_NOISE : worst;
        for (Field field : recipe.fields()) {
            for (Variable variable : variables) {
                if (variable.name().equals(field.name()) && spread(variable) > 0) {
                    double size = size(variable);
                    worst = Math.max(worst, field.format().resolution(size) / 2 / scale(size, spread(variable)));
                }
            }
        }
        noise = Math.min(MOST_NOISE, Math.max(worst, recipe.digits().isPresent() ? LEAST_NOISE : PRESUMED_NOISE));
    }

    /** Returns a trial's inputs. None is a round number, which a program might answer with fewer digits. */
    static double[] trialPoint(List<Variable> variables, int trial) {
        double[] point = new double[variables.size()];
        for (int j = 0; j < point.length; j++) {
            double scatter = ((j + 1) * GOLDEN) % 1;
            boolean up = (scatter < 0.5) != (trial == 2 && j % 2 == 0);
            double u = trial == 0 ? 0.01 * (1 + scatter) : (up ? 1 : -1) * (0.6 + 0.4 * scatter);
            point[j] = variables.get(j).distribution().fromStandardNormal(u);
        }
        return point;
    }

    /** Returns a measure like the standard deviation that is finite for every distribution. */
    static double spread(Variable variable) {
        Distribution distribution = variable.distribution();
        return (distribution.fromStandardNormal(1) - distribution.fromStandardNormal(-1)) / 2;
    }

    /** Returns a typical value that is not zero. */
    static double size(Variable variable) {
        double median = variable.distribution().fromStandardNormal(0);
        return Math.copySign(Math.max(Math.abs(median), Math.max(spread(variable), Double.MIN_NORMAL)), median);
    }

    private static double scale(double value, double spread) {
        return Math.max(spread, Math.min(Math.abs(value), 10 * spread));
    }

    /** Takes the finest place printed in any trial, since some programs drop zeros at the end. */
    private static double step(List<BigDecimal> printed, OptionalInt digits) {
        int place = -printed.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        if (digits.isPresent()) {
            BigDecimal largest = printed.stream()
                    .map(BigDecimal::abs)
                    .max(BigDecimal::compareTo)
                    .orElseThrow();
            place = Math.max(place, FieldFormat.exponent(largest) + 1 - digits.getAsInt());
        }
        return StrictMath.pow(10, place);
    }
}
