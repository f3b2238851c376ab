package org.freeboard.report.internal.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.freeboard.model.Interval;

/** Writes numbers for people, the same in every locale, with only the digits that their precision supports. */
public final class Numbers {
    /** Stands for a value that is missing, NaN or infinite. */
    public static final String NONE = "-";

    private static final int MOST_DIGITS = 15;
    private static final int MOST_NINES = 6;
    private static final double NEARLY_CERTAIN = 0.999999;

    /** Drops the digits that binary arithmetic adds, so that 0.3 is not rounded down to 0.29. */
    private static final MathContext DECIMAL_NOISE = new MathContext(16, RoundingMode.HALF_EVEN);

    private Numbers() {}

    /** Writes a value that the user gave, with no trailing zeros and none of binary arithmetic's noise. */
    public static String plain(double value) {
        return Double.isFinite(value) ? write(round(value, 12).stripTrailingZeros()) : NONE;
    }

    /** Writes a value to a number of significant digits: 4.20, 123,000, 1.23e-7. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value) ? write(round(value, digits)) : NONE;
    }

    /** Writes a value to a number of decimal places, for a column of like values. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e12) {
            return significant(value, 4);
        }
        return grouped(new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP));
    }

    /**
     * Writes a value down to the first digit of its uncertainty (a standard error or half an interval's width), or the
     * second if the first is 1 or 2. It keeps two significant digits unless the uncertainty exceeds the value.
     */
    public static String within(double value, double uncertainty) {
        if (!Double.isFinite(value) || !Double.isFinite(uncertainty) || uncertainty <= 0 || value == 0) {
            return significant(value, 4);
        }
        int digits = exponent(value) - lastPlace(uncertainty) + 1;
        if (Math.abs(value) < uncertainty && digits < 1) {
            return write(new BigDecimal(value).setScale(-lastPlace(uncertainty), RoundingMode.HALF_UP));
        }
        return significant(value, Math.min(MOST_DIGITS, Math.max(Math.abs(value) < uncertainty ? 1 : 2, digits)));
    }

    /** Writes a value with the digits that its interval supports. */
    public static String within(double value, Interval interval) {
        return within(value, halfWidth(interval));
    }

    /** Writes "109,000 to 139,000", with the digits that the interval's width supports. */
    public static String interval(Interval interval) {
        return within(interval.low(), interval) + " to " + within(interval.high(), interval);
    }

    /** Writes a probability to three digits, or more where it would otherwise read as 1. */
    public static String probability(double p) {
        return estimate(p, 3, 0);
    }

    /** Writes a sampled probability with the digits, two to four, that its interval supports. */
    public static String probability(double p, Interval interval) {
        return estimate(p, digits(p, interval, 4), 0);
    }

    /** Writes the interval of a probability, such as "0.271 to 0.277", rounded outwards. */
    public static String probabilityInterval(Interval interval) {
        return outwards(interval, 4, 0);
    }

    /** Writes a fraction as a percentage with two digits, such as "28 %", never rounding to 0 % or 100 %. */
    public static String percent(double fraction) {
        return Double.isFinite(fraction) ? estimate(fraction, Math.abs(fraction) >= 1 ? 3 : 2, 2) + " %" : NONE;
    }

    /** Writes a sampled probability as a percentage, with a third digit if its interval supports one. */
    public static String percent(double p, Interval interval) {
        return estimate(p, digits(p, interval, 3), 2) + " %";
    }

    /** Writes the interval of a probability as "28.4 to 28.9 %", rounded outwards. */
    public static String percentInterval(Interval interval) {
        return outwards(interval, 3, 2) + " %";
    }

    private static int digits(double p, Interval interval, int most) {
        double half = halfWidth(interval);
        boolean sampled = p > 0 && half > 0 && Double.isFinite(p + half);
        return sampled ? Math.max(2, Math.min(most, exponent(p) - lastPlace(half) + 1)) : most - 1;
    }

    /** Returns the digits that show how far a probability near 1 is from it. */
    private static int nines(double p) {
        return p > 0.99 && p < 1 ? Math.min(MOST_NINES, 1 - exponent(1 - p)) : 0;
    }

    private static String estimate(double p, int digits, int shift) {
        if (p > NEARLY_CERTAIN && p < 1) {
            return "> " + shifted(NEARLY_CERTAIN, MOST_NINES, RoundingMode.HALF_UP, shift);
        }
        return shifted(p, Math.max(digits, nines(p)), RoundingMode.HALF_UP, shift);
    }

    private static String outwards(Interval interval, int most, int shift) {
        int nines = nines(interval.low());
        // The upper end stays short of 1 while four digits can show that.
        int upper = Math.max(nines, Math.min(4, nines(interval.high()) - 1));
        return shifted(
                        interval.low(),
                        Math.max(nines, digits(interval.low(), interval, most)),
                        RoundingMode.FLOOR,
                        shift)
                + " to "
                + shifted(
                        interval.high(),
                        Math.max(upper, digits(interval.high(), interval, most)),
                        RoundingMode.CEILING,
                        shift);
    }

    /** Writes a probability times a power of ten. */
    private static String shifted(double p, int digits, RoundingMode mode, int shift) {
        if (!Double.isFinite(p)) {
            return NONE;
        }
        BigDecimal rounded = round(p, digits, mode);
        return write((rounded.compareTo(BigDecimal.ONE) == 0 ? BigDecimal.ONE : rounded).scaleByPowerOfTen(shift));
    }

    /** Writes a share of a whole as a percentage with one decimal, for a column: "31.4 %". */
    public static String share(double fraction) {
        return Double.isFinite(fraction) ? fixed(100 * fraction, 1) + " %" : NONE;
    }

    /** Writes a positive probability as odds: "1 in 2,500". */
    public static String oneIn(double p) {
        BigDecimal odds = round(Math.min(1 / p, Double.MAX_VALUE), 2).stripTrailingZeros();
        if (odds.doubleValue() >= 1e6 && odds.doubleValue() < 1e12) {
            boolean millions = odds.doubleValue() < 1e9;
            return "1 in " + write(odds.scaleByPowerOfTen(millions ? -6 : -9)) + (millions ? " million" : " billion");
        }
        return "1 in " + write(odds);
    }

    /** Writes "100,000". */
    public static String count(long count) {
        return grouped(BigDecimal.valueOf(count));
    }

    /** Writes "1 run" or "2,000 runs", for a noun whose plural ends in s. */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Writes a heading or an axis's label, "Flow (m3/s)", or the quantity alone if the unit is empty. */
    public static String label(String quantity, String unit) {
        return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }

    /** Writes "5 mg/L", or the number alone if the unit is empty. */
    public static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }

    private static double halfWidth(Interval interval) {
        return (interval.high() - interval.low()) / 2;
    }

    private static int lastPlace(double uncertainty) {
        return exponent(uncertainty) - (round(uncertainty, 2).unscaledValue().intValue() < 30 ? 1 : 0);
    }

    private static int exponent(double value) {
        return exponent(round(value, 12));
    }

    private static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static BigDecimal round(double value, int digits) {
        return round(value, digits, RoundingMode.HALF_UP);
    }

    private static BigDecimal round(double value, int digits, RoundingMode mode) {
        if (value == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal rounded = new BigDecimal(value).round(DECIMAL_NOISE).round(new MathContext(digits, mode));
        return rounded.setScale(rounded.scale() + digits - rounded.precision(), RoundingMode.UNNECESSARY);
    }

    private static String write(BigDecimal value) {
        int exponent = exponent(value);
        if (value.signum() == 0 && value.scale() > MOST_NINES) {
            return "0";
        }
        if (value.signum() != 0 && (exponent < -4 || exponent > 8)) {
            return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return grouped(value);
    }

    private static String grouped(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.abs().toPlainString());
        int point = text.indexOf(".");
        for (int i = (point < 0 ? text.length() : point) - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return (value.signum() < 0 ? "-" : "") + text;
    }
}
