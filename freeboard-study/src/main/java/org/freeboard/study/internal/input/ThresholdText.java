package org.freeboard.study.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A perception threshold as people type it: FROM:TO:LOW[:HIGH], with inf for infinity. */
public record ThresholdText(int from, int to, double low, double high) {
    /** The most thresholds at one site. */
    public static final int MOST = 2_000;

    /** Reads a threshold, or throws. */
    public static ThresholdText of(String text, String subject, Location location) {
        List<String> parts =
                Arrays.stream(text.split(":", -1)).map(String::strip).toList();
        if (parts.size() < 3 || parts.size() > 4) {
            throw new InputException(
                    location,
                    subject + " cannot be " + InputMessage.quote(text),
                    "Write FROM:TO:LOW, such as 1890:1929:18000 if any flood of 18000 or more in those years would be on record.");
        }
        return of(parts, subject, location);
    }

    /** Reads a threshold's three or four parts, or throws. */
    public static ThresholdText of(List<String> parts, String subject, Location location) {
        return new ThresholdText(
                year(parts.get(0), "the first year of " + subject, location),
                year(parts.get(1), "the last year of " + subject, location),
                flow(parts.get(2), "the low flow of " + subject, location),
                parts.size() > 3
                        ? flow(parts.get(3), "the high flow of " + subject, location)
                        : Double.POSITIVE_INFINITY);
    }

    public static int year(String text, String subject, Location location) {
        long year = NumberText.whole(text, subject, location);
        if (year < -20_000 || year > 9_999) {
            throw new InputException(
                    location, subject + " is " + text + ", which is not a year", "Give a year from -20000 to 9999.");
        }
        return (int) year;
    }

    public static double flow(String text, String subject, Location location) {
        return text.matches("(?i)\\.?inf(inity)?")
                ? Double.POSITIVE_INFINITY
                : NumberText.number(text, subject, location);
    }

    /** Returns what the threshold makes, and reports an impossible one at this place. */
    public <T> T made(Function<ThresholdText, T> make, Location location) {
        try {
            return make.apply(this);
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    location,
                    String.valueOf(e.getMessage()),
                    "The order is first year, last year, low flow, high flow.");
        }
    }
}
