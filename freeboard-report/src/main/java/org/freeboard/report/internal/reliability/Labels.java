package org.freeboard.report.internal.reliability;

import org.freeboard.model.Failure;
import org.freeboard.model.Side;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Text;
import org.freeboard.study.internal.definition.FailureEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;

/** Names a study's outputs, variables and failures in the user's own words and units. */
public record Labels(Study study) {
    private static final int SHORT_CONDITION = 28;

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

    /** Returns what a figure calls a failure's threshold: its label, or else "Standard" or "Limit". */
    String limit(Failure failure) {
        String label = entry(failure).label();
        return !label.isEmpty()
                ? Text.isolated(label)
                : failure.name().equalsIgnoreCase("standard") ? "Standard" : "Limit";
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

    /** Returns "the chance that deficit is above 5 mg/L". */
    public String chance(Failure failure) {
        return "the chance that " + event(failure);
    }

    /** Starts a sentence on a failure with its label, if it has one. */
    public String sentence(Failure failure, String words) {
        String label = entry(failure).label();
        return label.isEmpty() ? Text.capitalized(words) : Text.isolated(label) + ": " + words;
    }

    /** Returns the failure for a heading or a cell: its label, or a short condition such as "deficit &gt; 5", or else its name. */
    public String brief(Failure failure) {
        FailureEntry entry = entry(failure);
        String condition = entry.isCurve()
                ? entry.formula() + (failure.side() == Side.ABOVE ? " > " : " < ") + Numbers.plain(failure.threshold())
                : entry.formula();
        boolean twin =
                study.equations().failures().stream().anyMatch(other -> other.designLife() != entry.designLife());
        return !entry.label().isEmpty() || twin || condition.length() > SHORT_CONDITION ? name(failure) : condition;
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

    /** Returns " at least once in 50 years" for a design life, " in a year" for an annual risk, or an empty string. */
    public String period(Failure failure) {
        if (hasLife(failure)) {
            return " at least once in " + Numbers.count(entry(failure).designLife(), "year");
        }
        return AnnualFailures.isAnnual(entry(failure), study) ? " in a year" : "";
    }

    boolean hasLife(Failure failure) {
        return entry(failure).designLife() > 0;
    }

    private FailureEntry entry(Failure failure) {
        return study.failure(failure.name()).orElseThrow();
    }
}
