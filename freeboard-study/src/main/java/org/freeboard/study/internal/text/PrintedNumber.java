package org.freeboard.study.internal.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as programs print them. */
public final class PrintedNumber {
    private static final int LONGEST = 400;

    /** Fortran writes D or Q for E, and drops the letter from an exponent of three digits. */
    private static final Pattern SYNTAX = Pattern.compile(
            "([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[EeDdQq]([-+]?\\d{1,4})|(?<=\\.\\d{1,40})([-+]\\d{3}))?");

    private PrintedNumber() {}

    /** Returns the finite number that the text is, with a scale that shows its last printed place. */
    public static Optional<BigDecimal> parse(String text) {
        Matcher match = SYNTAX.matcher(text);
        if (text.length() > LONGEST || !match.matches()) {
            return Optional.empty();
        }
        String exponent = match.group(2) != null ? match.group(2) : match.group(3);
        BigDecimal number = new BigDecimal(match.group(1) + (exponent == null ? "" : "E" + exponent));
        return Double.isFinite(Double.parseDouble(number.toString())) ? Optional.of(number) : Optional.empty();
    }
}
