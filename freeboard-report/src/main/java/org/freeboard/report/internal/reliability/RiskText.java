package org.freeboard.report.internal.reliability;

import java.util.OptionalDouble;
import org.freeboard.model.Interval;
import org.freeboard.model.Status;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.study.internal.method.MethodTable;

/** Writes a risk for people, with the digits that its interval supports. */
public final class RiskText {
    /** A smaller probability does not read well as a percentage. */
    private static final double SMALL = 1e-4;

    private RiskText() {}

    /** Returns the name in prose of the method that files call by this one. */
    public static String method(String name) {
        return MethodTable.label(name);
    }

    /** Writes the probability for a table: "0.277", "&lt; 3.7e-5" after a zero count, or "failed". */
    public static String probability(Risk risk) {
        double p = value(risk);
        if (risk.status() == Status.FAILED) {
            return "failed";
        } else if (isBound(risk)) {
            return p == 0 ? "< " + bound(risk, interval(risk)) : "> " + bound(risk, interval(risk));
        }
        return Numbers.probability(p, range(risk));
    }

    /** Returns the end of a written interval that a count of none, or of all, leaves open. */
    private static String bound(Risk risk, String interval) {
        return value(risk) == 0 ? interval.replaceFirst(".* to ", "") : interval.replaceFirst(" to \\S+", "");
    }

    /** Writes the 95 % interval, or an empty string. */
    public static String interval(Risk risk) {
        return risk.interval().map(Numbers::probabilityInterval).orElse("");
    }

    /** Writes the probability for a sentence: "28 %", "2.0e-5 (about 1 in 50,000)" or "below 3.7e-5". */
    public static String inWords(Risk risk) {
        double p = value(risk);
        return briefly(risk) + (p < 0.1 && p >= 1e-11 ? " (about " + Numbers.oneIn(p) + ")" : "");
    }

    /** Writes the probability for a sentence, without the odds. */
    public static String briefly(Risk risk) {
        double p = value(risk);
        if (risk.status() == Status.FAILED) {
            return "unknown";
        } else if (isBound(risk)) {
            return (p == 0 ? "below " : "above ") + bound(risk, intervalInWords(risk));
        } else if (p == 0 || p == 1) {
            return p == 0 ? "practically nil" : "practically 100 %";
        } else if (risk.interval().isEmpty()) {
            return chance(p);
        }
        return p < SMALL ? probability(risk) : Numbers.percent(p, range(risk));
    }

    /** Writes a probability as a percentage, unless it is too small to read well so. */
    static String chance(double p) {
        return p >= SMALL ? Numbers.percent(p) : Numbers.significant(p, 2);
    }

    /** Writes the interval for a sentence, in the form that {@link #inWords} gives the probability. */
    static String intervalInWords(Risk risk) {
        boolean small = (value(risk) == 0 ? range(risk).high() : value(risk)) < SMALL;
        return small ? interval(risk) : Numbers.percentInterval(range(risk));
    }

    static String beta(Risk risk) {
        OptionalDouble beta = risk.beta();
        return beta.isPresent() ? Numbers.fixed(beta.getAsDouble(), 2) : "";
    }

    /** Returns the probability, or NaN where the method failed. */
    static double value(Risk risk) {
        return risk.probability().orElse(Double.NaN);
    }

    /** Returns the 95 % interval, which is a point for a method that gives none. */
    static Interval range(Risk risk) {
        return risk.interval().orElse(new Interval(value(risk), value(risk)));
    }

    /** Returns whether no run failed or every run did, so that only a bound is known. */
    static boolean isBound(Risk risk) {
        return (value(risk) == 0 || value(risk) == 1)
                && range(risk).low() < range(risk).high();
    }
}
