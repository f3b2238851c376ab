package org.freeboard.report.internal.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.freeboard.report.internal.document.Axis;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.svg.Scale.Tick;

/** Chooses an axis's range and round ticks whose labels have room. */
final class Scales {
    private static final double LARGEST = 1e300;
    private static final int[] STEPS = {1, 2, 5};

    private final Axis axis;
    private final double length;
    private final ToDoubleFunction<String> room;

    private Scales(Axis axis, double length, ToDoubleFunction<String> room) {
        this.axis = axis;
        this.length = length;
        this.room = room;
    }

    static Scale horizontal(Axis axis, DoubleStream values, double left, double right, Font font) {
        return new Scales(axis, right - left, label -> font.width(label) + font.size())
                .fit(values)
                .between(left, right);
    }

    static Scale vertical(Axis axis, DoubleStream values, double top, double bottom, Font font) {
        return new Scales(axis, bottom - top, label -> font.lineHeight() + 5)
                .fit(values)
                .between(bottom, top);
    }

    private Scale fit(DoubleStream values) {
        DoubleStream included = DoubleStream.of(axis.low(), axis.high());
        DoubleSummaryStatistics range = (axis.fixed() && axis.low() < axis.high()
                        ? included
                        : DoubleStream.concat(included, values))
                .filter(value -> Double.isFinite(Scale.spacing(axis.kind(), value)))
                .map(value -> Math.max(-LARGEST, Math.min(LARGEST, value)))
                .summaryStatistics();
        if (axis.kind() == Axis.Kind.LINEAR || axis.kind() == Axis.Kind.WHOLE || axis.kind() == Axis.Kind.COUNTDOWN) {
            return range.getCount() == 0 ? linear(0, 1) : linear(range.getMin(), range.getMax());
        }
        double middle = axis.kind() == Axis.Kind.PROBABILITY ? 0.5 : 10;
        return range.getCount() == 0
                ? uneven(middle, middle)
                : uneven(Math.max(1 / LARGEST, range.getMin()), Math.max(1 / LARGEST, range.getMax()));
    }

    private Scale scale(double low, double high) {
        return new Scale(axis.kind(), low, high, 0, length, List.of());
    }

    private static boolean isPoint(double low, double high) {
        return high - low <= Math.max(1 / LARGEST, 1e-9 * Math.max(Math.abs(low), Math.abs(high)));
    }

    private Scale linear(double low, double high) {
        if (axis.kind() == Axis.Kind.WHOLE && (low != Math.floor(low) || high != Math.ceil(high)) && high - low < 2) {
            return linear(Math.floor(low), Math.ceil(high));
        }
        if (isPoint(low, high)) {
            boolean zero = Math.abs(low) < 1e-290;
            double pad =
                    zero || axis.kind() == Axis.Kind.WHOLE ? Math.max(1, 1e-6 * Math.abs(low)) : 0.1 * Math.abs(low);
            return linear(zero ? 0 : low - pad, high + pad);
        }
        double span = high - low;
        Scale best = scale(low, high);
        for (BigDecimal step : steps(span)) {
            // An end moves out to the next tick unless that would waste much of the plot.
            double from = multiple(low + 1e-9 * span, step, RoundingMode.FLOOR).doubleValue();
            double to = multiple(high - 1e-9 * span, step, RoundingMode.CEILING).doubleValue();
            Scale scale = axis.fixed()
                    ? scale(low, high)
                    : scale(
                            low - from > 0.15 * span ? low - 0.04 * span : from,
                            to - high > 0.15 * span ? high + 0.04 * span : to);
            best = scale.withTicks(multiples(scale, step));
            if (haveRoom(scale, best.ticks())) {
                break;
            }
        }
        return best;
    }

    /** Returns round steps in rising order, from the smallest that leaves about 36 pixels between ticks. */
    private List<BigDecimal> steps(double span) {
        double least = Math.max(span / Math.min(10, length / 36), axis.kind() == Axis.Kind.WHOLE ? 1 : 0);
        List<BigDecimal> steps = new ArrayList<>();
        for (int exponent = exponent(least); steps.size() < 8; exponent++) {
            for (int digit : STEPS) {
                if (decimal(digit, exponent) >= least * (1 - 1e-9)) {
                    steps.add(BigDecimal.valueOf(digit, -exponent));
                }
            }
        }
        return steps;
    }

    private static BigDecimal multiple(double value, BigDecimal step, RoundingMode mode) {
        return new BigDecimal(value).divide(step, 0, mode).multiply(step);
    }

    private List<Tick> multiples(Scale scale, BigDecimal step) {
        double slack = 1e-6 * step.doubleValue();
        boolean ordinary = step.scale() <= 5 && Math.max(-scale.low(), scale.high()) < 1e9;
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal tick = multiple(scale.low() - slack, step, RoundingMode.CEILING);
                tick.doubleValue() <= scale.high() + slack;
                tick = tick.add(step)) {
            double value = tick.doubleValue();
            double shown = axis.kind() == Axis.Kind.COUNTDOWN ? -value : value;
            String label =
                    ordinary && value != 0 ? Numbers.fixed(shown, Math.max(0, step.scale())) : Numbers.plain(shown);
            ticks.add(tick(value, axis.kind() == Axis.Kind.WHOLE ? label.replace(",", "") : label));
        }
        return ticks;
    }

    private Scale uneven(double low, double high) {
        List<List<Double>> tiers = tiers(low, high);
        List<Double> round = (axis.kind() == Axis.Kind.LOG
                        ? decades(exponent(low) - 1, exponent(high) + 2, 1, STEPS).stream()
                        : tiers.stream().flatMap(List::stream))
                .sorted()
                .toList();
        double pad = isPoint(low, high) ? 1e-6 : -1e-12;
        double from = round.stream()
                .filter(value -> value <= low * (1 - pad))
                .reduce((a, b) -> b)
                .orElse(low / 2);
        double to = round.stream()
                .filter(value -> value >= high * (1 + pad))
                .findFirst()
                .orElse(high);
        if (!Double.isFinite(Scale.spacing(axis.kind(), from))) {
            from = low;
        }
        Scale scale = axis.fixed() && pad < 0 ? scale(low, high) : scale(from, to);
        List<Tick> ticks = new ArrayList<>();
        for (List<Double> tier : tiers) {
            List<Tick> before = List.copyOf(ticks);
            boolean whole = true;
            for (double value : tier) {
                if (value >= scale.low() && value <= scale.high()) {
                    whole &= offer(tick(value, Numbers.plain(value)), ticks, scale);
                }
            }
            if (!whole && axis.kind() == Axis.Kind.LOG && before.size() >= 2) {
                // Ticks in some decades and not in others would hide the pattern.
                return scale.withTicks(before);
            }
        }
        return ticks.size() >= 3 || (ticks.size() == 2 && scale.high() > 10 * scale.low())
                ? scale.withTicks(ticks)
                : evenlyTicked(scale.withTicks(ticks));
    }

    /** A range so narrow that it holds few round values is nearly linear, and takes linear ticks. */
    private Scale evenlyTicked(Scale scale) {
        if (scale.high() > scale.low()) {
            for (BigDecimal step : steps(scale.high() - scale.low())) {
                List<Tick> ticks = multiples(scale, step).stream()
                        .filter(tick -> scale.shows(tick.value()))
                        .toList();
                if (ticks.size() > scale.ticks().size() && haveRoom(scale, ticks)) {
                    return scale.withTicks(ticks);
                }
            }
        }
        return scale;
    }

    private boolean offer(Tick tick, List<Tick> ticks, Scale scale) {
        ticks.add(tick);
        ticks.sort(Comparator.comparingDouble(Tick::value));
        boolean fits = haveRoom(scale, ticks);
        if (!fits) {
            ticks.remove(tick);
        }
        return fits;
    }

    /** Returns round values around a range, in groups from the roundest. */
    private List<List<Double>> tiers(double low, double high) {
        if (axis.kind() == Axis.Kind.LOG) {
            int first = exponent(low) - 1;
            int last = exponent(high) + 2;
            double widest = Math.max(
                    room.applyAsDouble(Numbers.plain(decimal(1, first + 1))),
                    room.applyAsDouble(Numbers.plain(decimal(1, last - 2))));
            int stride = (int) Math.ceil((Math.log10(high) - Math.log10(low) + 0.5) * widest / length);
            return stride > 1
                    ? List.of(decades(first, last, stride, 1))
                    : List.of(decades(first, last, 1, 1), decades(first, last, 1, 2, 5));
        }
        if (axis.kind() == Axis.Kind.PROBABILITY) {
            int first = Math.min(-2, exponent(low) - 1);
            List<Double> tails = decades(first, -1, 1, 1);
            tails.sort(Comparator.reverseOrder());
            decades(-11, -1, 1, 1).stream().sorted(Comparator.reverseOrder()).forEach(p -> tails.add(1 - p));
            return List.of(List.of(0.5), tails, List.of(0.3, 0.7, 0.05, 0.95, 0.2, 0.8, 0.02, 0.98, 0.005, 0.002));
        }
        int last = exponent(high) + 2;
        return List.of(
                decades(1, last, 1, 1),
                List.of(2.0, 5.0, 1.01, 1.1),
                decades(1, last, 1, 5, 2),
                List.of(1.5, 1.001, 1.0001));
    }

    private static List<Double> decades(int first, int last, int stride, int... digits) {
        List<Double> values = new ArrayList<>();
        for (int digit : digits) {
            for (int exponent = Math.max(-305, first); exponent <= Math.min(305, last); exponent++) {
                if (exponent % stride == 0) {
                    values.add(decimal(digit, exponent));
                }
            }
        }
        return values;
    }

    private static int exponent(double value) {
        return (int) Math.floor(Math.log10(value));
    }

    private static double decimal(int digit, int exponent) {
        return Double.parseDouble(digit + "e" + exponent);
    }

    private static Tick tick(double value, String label) {
        return new Tick(value, label.startsWith("-") ? "\u2212" + label.substring(1) : label);
    }

    private boolean haveRoom(Scale scale, List<Tick> ticks) {
        for (int i = 1; i < ticks.size(); i++) {
            Tick before = ticks.get(i - 1);
            Tick after = ticks.get(i);
            double needed = (room.applyAsDouble(before.label()) + room.applyAsDouble(after.label())) / 2;
            if (scale.pixel(after.value()) - scale.pixel(before.value()) < needed) {
                return false;
            }
        }
        return true;
    }
}
