package org.freeboard.report.internal.decision;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.study.internal.fitted.GaugeFit;
import org.freeboard.study.internal.fitted.RecordedValue;
import org.freeboard.study.internal.run.RecordRunner;

/**
 * An allowable value once what the gauge records leave unknown is allowed for.
 *
 * @param shown the factor on a value as it is written, which for a cut gives per cent
 */
record RecordValueReport(RecordedValue found, double shown, String unit) {
    static JsonObject json(RecordRunner.CarriedValue carried) {
        Optional<RecordedValue> found = carried.value();
        return new JsonObject()
                .put("value", found.map(RecordedValue::value))
                .put("interval", found.map(RecordedValue::interval))
                .put("assurance", found.map(RecordedValue::assurance))
                .put("assured", found.map(RecordedValue::assured))
                .put("interval_after_20_years", found.map(RecordedValue::laterInterval))
                .put("variables", found.map(RecordedValue::variables))
                .warnings(carried.warnings());
    }

    /** Returns the paragraph that leads, given a goal such as "the risk of 'overtopping' within 10 %". */
    String headline(String subject, String goal) {
        String limit = found.safeBelow() ? "at most " : "at least ";
        String opening = "Allowing for the record of " + Wording.list(found.variables()) + ", ";
        Interval later = found.laterInterval();
        return opening
                + (Double.isNaN(found.value())
                        ? "no value of " + subject + " was found at which the expected risk just meets the target."
                        : subject + (found.safeBelow() ? " may be " : " must be ") + limit
                                + Numbers.withUnit(cautious(found.value()), unit) + " to keep "
                                + goal.replaceFirst("^the risk", "the expected risk") + ".")
                + (Double.isNaN(found.assured())
                        ? ""
                        : " For " + assurance() + " that the true risk meets the target, it is " + limit
                                + Numbers.withUnit(cautious(found.assured()), unit) + ".")
                + " The true limit has the 95 % interval " + interval(found.interval())
                + (Double.isNaN(later.low() + later.high())
                        ? "."
                        : ", which " + GaugeFit.MORE_YEARS + " more years of record would narrow to about "
                                + interval(later) + ".");
    }

    void addRows(PrintedTable table) {
        if (!Double.isNaN(found.value())) {
            table.row("Expected risk meets the target", cautious(found.value()), interval(found.interval()), "", "");
        }
        if (!Double.isNaN(found.assured())) {
            table.row("Meets it with " + assurance(), cautious(found.assured()), "", "", "");
        }
    }

    private String assurance() {
        return Wording.number(100 * found.assurance(), 4) + " % assurance";
    }

    /** Returns the digits that show the interval's width to two figures, and at least three. */
    private int digits(double value) {
        double width = found.interval().high() - found.interval().low();
        return width > 0 && value != 0
                ? (int) Math.max(
                        3, Math.min(8, 2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(width))))
                : 3;
    }

    private String cautious(double value) {
        MathContext safe =
                new MathContext(digits(value), found.safeBelow() ? RoundingMode.FLOOR : RoundingMode.CEILING);
        return Numbers.significant(BigDecimal.valueOf(shown * value).round(safe).doubleValue(), digits(value));
    }

    private String interval(Interval interval) {
        return end(interval.low(), "far below the range") + " to " + end(interval.high(), "far above the range");
    }

    private String end(double value, String otherwise) {
        return Double.isNaN(value) ? otherwise : Numbers.significant(shown * value, digits(value));
    }
}
