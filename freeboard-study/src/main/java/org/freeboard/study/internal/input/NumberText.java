package org.freeboard.study.internal.input;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Numbers as people type them in a study, a river or a flag. A comma is never guessed at. */
public final class NumberText {
    private static final int LONGEST = 100;
    private static final Pattern NUMBER = Pattern.compile(
            "[-+]?((\\d+(_\\d+)*|\\d{1,3}( \\d{3})+)(\\.(\\d+(_\\d+)*)?)?|\\.\\d+)([eE][-+]?\\d{1,4})?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?[\\d. ]*\\d, ?\\d[\\d., ]*([eE][-+]?\\d+)? ?%?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern WITH_UNIT = Pattern.compile("[-+]?[\\d.]+ ?[\\p{L}°/].*");

    private NumberText() {}

    /** Returns whether the text is a number, such as 0.35, 1e5 or 1_000_000. */
    public static boolean isNumber(String text) {
        return text.length() <= LONGEST && NUMBER.matcher(plain(text)).matches();
    }

    /** Returns whether the text is digits with a comma among them, such as 0,35 or 1,234. */
    public static boolean hasComma(String text) {
        return text.length() <= LONGEST && WITH_COMMA.matcher(plain(text)).matches();
    }

    /** Returns whether the text could be one number with commas between its thousands. */
    public static boolean couldBeThousands(String text) {
        return text.length() <= LONGEST && THOUSANDS.matcher(plain(text)).matches();
    }

    /**
     * Returns a finite number, or throws.
     *
     * @param subject what the number is, for the message
     */
    public static double number(String text, String subject, Location location) {
        return finite(exact(text, subject, location), subject, location);
    }

    /** Returns a number that may be written as a percentage, or throws. */
    public static double fraction(String text, String subject, Location location) {
        if (!text.endsWith("%")) {
            return number(text, subject, location);
        }
        BigDecimal percent = exact(text.substring(0, text.length() - 1).strip(), subject, location);
        return finite(percent.scaleByPowerOfTen(-2), subject, location);
    }

    /** Returns a whole number, which may be written as 1e6, or throws. */
    public static long whole(String text, String subject, Location location) {
        BigDecimal value = exact(text, subject, location);
        try {
            return value.longValueExact();
        } catch (ArithmeticException e) {
            throw value.stripTrailingZeros().scale() > 0
                    ? new InputException(location, subject + " must be a whole number, not " + text, "Round it.")
                    : new InputException(location, subject + " is too large: " + text, "Check its exponent.");
        }
    }

    /** Returns the mistake of a number that has a comma in it. */
    public static InputException commaMistake(String text, String subject, Location location) {
        String start = subject + " is " + InputMessage.quote(text);
        String joined = text.replace(", ", ",");
        boolean oneComma = joined.indexOf(',') == joined.lastIndexOf(',') && !joined.contains(".");
        if (couldBeThousands(joined)) {
            return oneComma
                    ? new InputException(
                            location,
                            start + ", whose comma could be a thousands separator or a decimal comma",
                            "Write " + joined.replace(",", "") + " or " + joined.replace(',', '.') + ".")
                    : new InputException(
                            location,
                            start + ", which has commas as thousands separators",
                            "Write " + joined.replace(",", "") + ".");
        }
        return oneComma
                ? new InputException(
                        location,
                        start + ", which has a decimal comma",
                        "Use a decimal point: " + joined.replace(',', '.') + ".")
                : new InputException(
                        location,
                        start + ", which has commas in it",
                        "Write one number with a decimal point and no thousands separators, or a list in [ ].");
    }

    private static BigDecimal exact(String text, String subject, Location location) {
        if (isNumber(text)) {
            return new BigDecimal(plain(text).replace("_", "").replace(" ", ""));
        }
        if (hasComma(text)) {
            throw commaMistake(text, subject, location);
        }
        String remedy = "Write digits with a decimal point, such as 0.35 or 1e-4.";
        if (text.endsWith("%")) {
            remedy = "Write it as a plain number; only a cv, a probability or the like may be a percentage.";
        } else if (text.length() <= LONGEST && WITH_UNIT.matcher(text).matches()) {
            remedy = "Write the number alone, with no unit.";
        }
        throw new InputException(location, subject + " must be a number, not " + InputMessage.quote(text), remedy);
    }

    private static double finite(BigDecimal exact, String subject, Location location) {
        double value = Double.parseDouble(exact.toString());
        if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
            throw new InputException(
                    location, subject + " is too " + (value == 0 ? "small" : "large"), "Check its exponent.");
        }
        return value;
    }

    /** Replaces the minus sign that word processors insert. */
    private static String plain(String text) {
        return text.replace('\u2212', '-');
    }
}
