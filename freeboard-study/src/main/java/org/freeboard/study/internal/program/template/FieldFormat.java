package org.freeboard.study.internal.program.template;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freeboard.study.internal.text.PrintedNumber;

/**
 * How a template writes a number. All but whole numbers carry a decimal point, since Fortran would otherwise supply one.
 * {@link Double#toString} is avoided because its digits differ between versions of Java.
 *
 * @param kind F, E, D or I as in Fortran, or G for as many digits as fit
 * @param width the columns to fill, or 0 for no padding and every digit
 */
public record FieldFormat(char kind, int width, int decimals) {
    public static final FieldFormat FREE = new FieldFormat('G', 0, 0);

    private static final Pattern SYNTAX = Pattern.compile("(I?)([1-9]\\d?)|([FED])([1-9]\\d?)\\.(\\d\\d?)");
    private static final int FEWEST_DIGITS = 3;

    /** Reads 10, F10.3, E12.4, D12.4 or I5. */
    public static Optional<FieldFormat> parse(String text) {
        Matcher match = SYNTAX.matcher(text.toUpperCase(Locale.ROOT));
        if (!match.matches()) {
            return Optional.empty();
        }
        FieldFormat format = match.group(2) != null
                ? new FieldFormat(match.group(1).isEmpty() ? 'G' : 'I', Integer.parseInt(match.group(2)), 0)
                : new FieldFormat(
                        match.group(3).charAt(0), Integer.parseInt(match.group(4)), Integer.parseInt(match.group(5)));
        return format.decimals < format.width ? Optional.of(format) : Optional.empty();
    }

    /** Returns the finite value's text, or nothing if it does not fit. */
    public Optional<String> write(double value) {
        BigDecimal number = shortest(value);
        String text = switch (kind) {
            case 'F' -> fixed(number.setScale(decimals, RoundingMode.HALF_EVEN));
            case 'I' -> number.setScale(0, RoundingMode.HALF_EVEN).toPlainString();
            case 'E', 'D' -> scientific(number, decimals + 1, kind);
            default -> width == 0 ? free(number) : fitted(number);
        };
        if (width == 0) {
            return Optional.of(text);
        }
        return text.length() > width ? Optional.empty() : Optional.of(" ".repeat(width - text.length()) + text);
    }

    /** Returns the gap between the numbers that the field can hold near a value; 0 if it holds every double. */
    public double resolution(double value) {
        if (width == 0) {
            return 0;
        }
        // A number with no zeros in it shows how many digits the field keeps at this size.
        double sample =
                Math.copySign(StrictMath.pow(10, Math.floor(StrictMath.log10(Math.abs(value)))) * 10 / 7, value);
        return write(sample)
                .flatMap(text -> PrintedNumber.parse(text.strip()))
                .map(number -> number.ulp().doubleValue())
                .orElse(0.0);
    }

    private static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = round(exact, digits);
            if (Double.parseDouble(rounded.toString()) == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }

    private static String free(BigDecimal number) {
        int exponent = exponent(number);
        return exponent < -4 || exponent > 14
                ? scientific(number, Math.max(2, number.precision()), 'E')
                : number.setScale(Math.max(1, number.scale())).toPlainString();
    }

    private String fitted(BigDecimal number) {
        String text = free(number);
        int fewest = Math.min(FEWEST_DIGITS, number.precision());
        for (int digits = number.precision(); digits >= fewest && text.length() > width; digits--) {
            text = fixed(round(number, digits));
            if (text.length() > width || digits <= exponent(number)) {
                text = scientific(number, digits, 'E');
            }
        }
        return text;
    }

    /** Drops the zero before the point only where the field has no room for it, as Fortran does. */
    private String fixed(BigDecimal number) {
        String text = number.toPlainString() + (number.scale() > 0 ? "" : ".");
        boolean fraction = number.scale() > 0 && (text.startsWith("0.") || text.startsWith("-0."));
        return text.length() > width && fraction ? text.replaceFirst("0", "") : text;
    }

    private static String scientific(BigDecimal number, int digits, char letter) {
        BigDecimal rounded = round(number, digits);
        int exponent = exponent(rounded);
        String mantissa =
                rounded.scaleByPowerOfTen(-exponent).setScale(digits - 1).toPlainString();
        return mantissa
                + (digits == 1 ? "." : "")
                + letter
                + (exponent < 0 ? "-" : "+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static BigDecimal round(BigDecimal number, int digits) {
        return number.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    }

    /** Returns the power of ten of the first digit. */
    public static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }
}
