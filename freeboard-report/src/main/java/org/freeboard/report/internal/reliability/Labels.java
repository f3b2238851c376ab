package org.freeboard.report.internal.reliability;

import org.freeboard.model.Failure;
import org.freeboard.model.Side;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;

/** Names a study's outputs, variables and failures in the user's own words and units. */
public record Labels(Study study) {
    /** Returns an output's name and unit, for a heading or an axis. */
    public String output(String output) {
        return Numbers.label(output, study.unit(output));
    }

    String variable(String name) {
        return Numbers.label(
                name,
                study.inputs().variables().stream()
                        .filter(entry -> entry.name().equals(name))
                        .map(VariableEntry::unit)
                        .findFirst()
                        .orElse(""));
    }

    /** Returns a threshold with its unit. */
    public String threshold(Failure failure) {
        return Numbers.withUnit(Numbers.plain(failure.threshold()), study.unit(failure.output()));
    }

    /** Returns the failure's label, or its name if it has none. */
    String title(Failure failure) {
        String label = study.failure(failure.name()).map(FailureEntry::label).orElse("");
        return label.isEmpty() ? failure.name() : label;
    }

    /** Returns the subject of a sentence on the failure's risk, which names it by any label that it has. */
    String chance(Failure failure) {
        return entry(failure).label().isEmpty()
                ? "The chance that " + event(failure)
                : "The chance of '" + title(failure) + "', that " + event(failure) + ",";
    }

    /** Returns the failure's label or name, and for a point of a curve its threshold too: "curve at 5". */
    public String name(Failure failure) {
        return title(failure) + (isCurve(failure) ? " at " + Numbers.plain(failure.threshold()) : "");
    }

    /** Returns what happens in failure, as a clause: "deficit is above 5 mg/L", or "load &gt; capacity". */
    public String event(Failure failure) {
        FailureEntry entry = entry(failure);
        String years = period(failure);
        boolean plain = entry.formula().contains(failure.output())
                && entry.formula().chars().noneMatch(c -> c == '=' || c == '\u2264' || c == '\u2265');
        if (!entry.isCurve() && !plain) {
            return entry.formula() + years;
        }
        return (entry.isCurve() ? entry.formula() : failure.output()) + " is " + side(failure) + " "
                + threshold(failure) + years;
    }

    static String side(Failure failure) {
        return failure.side() == Side.ABOVE ? "above" : "below";
    }

    boolean isCurve(Failure failure) {
        return entry(failure).isCurve();
    }

    /** Returns " at least once in 50 years" for a failure with a design life, and otherwise an empty string. */
    String period(Failure failure) {
        int years = entry(failure).designLife();
        return years == 0 ? "" : " at least once in " + Numbers.count(years, "year");
    }

    private FailureEntry entry(Failure failure) {
        return study.failure(failure.name()).orElseThrow();
    }
}
