package org.freeboard.study.internal.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell such as "&lt;0.05": a reading beyond what could be measured.
 *
 * @param below whether the true value is below the limit, rather than above it
 */
public record LimitCell(double limit, boolean below) {
    private static final Pattern FORM = Pattern.compile("(?:([<≤＜])|[>≥＞])=?\\s*(.+)");

    /** Returns the limit that a cell gives, with either decimal mark. "1,500" could be two numbers, and so is none. */
    public static Optional<LimitCell> of(String cell) {
        Matcher matcher = FORM.matcher(cell);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Numeral numeral = Numeral.of(matcher.group(2));
        if (!numeral.isNumber() || (numeral.isAmbiguous() && cell.contains(","))) {
            return Optional.empty();
        }
        return Optional.of(new LimitCell(
                Double.isNaN(numeral.withPoint()) ? numeral.withComma() : numeral.withPoint(),
                matcher.group(1) != null));
    }
}
