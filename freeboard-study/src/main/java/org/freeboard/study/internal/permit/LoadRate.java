package org.freeboard.study.internal.permit;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freeboard.study.internal.input.Discharge;

/**
 * What turns a concentration into a load: pounds a day for a flow in US units, and otherwise kilograms.
 *
 * @param factor the load for one unit of the concentration
 */
public record LoadRate(double factor, String unit, Discharge flow) {
    private static final double KILOGRAMS_A_POUND = 0.45359237;

    /** A mass in a litre, perhaps with what it is measured as: mg/L, mg N/L, µg/L as P. */
    private static final Pattern CONCENTRATION =
            Pattern.compile("(?i)([muµμn])g[- ]?(?:[a-z][a-z0-9₂₃-]*)? ?/ ?l(?: as \\S+)?");

    /** Returns the rate, if the unit is one of concentration and the flow enters the river. */
    public static Optional<LoadRate> of(String concentration, Discharge flow) {
        Matcher unit = CONCENTRATION.matcher(concentration.strip().replaceFirst("^(ppm|g/m[3³])$", "mg/L"));
        if (!unit.matches() || !(flow.amount() > 0)) {
            return Optional.empty();
        }
        double grams = unit.group(1).equalsIgnoreCase("m") ? 1 : unit.group(1).equalsIgnoreCase("n") ? 1e-6 : 1e-3;
        double kilograms = grams * flow.in(Discharge.Unit.CUBIC_METRES_A_DAY) / 1000;
        return Optional.of(
                flow.unit().isUs()
                        ? new LoadRate(kilograms / KILOGRAMS_A_POUND, "lb/day", flow)
                        : new LoadRate(kilograms, "kg/d", flow));
    }
}
