package org.freeboard.flood.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;

/**
 * What was read from a file for one site.
 *
 * @param column its name or number, or an empty string if the format has no columns
 * @param quantity "flow", "level", "rainfall" or "value"
 * @param first the first date or year, or an empty string
 * @param rows the site's rows
 * @param passedOver the rows of the whole file that are of another kind, such as levels, by kind
 */
public record RecordSource(
        String format,
        String column,
        String quantity,
        Step step,
        String first,
        String last,
        int rows,
        Map<String, Integer> passedOver) {
    /** Stands for a record that came from no file. */
    public static final RecordSource NONE = new RecordSource("", "", "flow", Step.ANNUAL, "", "", 0, Map.of());

    /** What a row stands for. */
    public enum Step {
        ANNUAL,
        DAILY,
        SUB_DAILY;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Returns what was read for this site and another of the same file together. */
    public RecordSource and(RecordSource other) {
        List<String> ends = Stream.of(first, last, other.first, other.last)
                .filter(end -> !end.isEmpty())
                .sorted()
                .toList();
        return new RecordSource(
                format,
                column,
                quantity,
                step,
                ends.isEmpty() ? "" : ends.get(0),
                ends.isEmpty() ? "" : ends.get(ends.size() - 1),
                rows + other.rows,
                passedOver);
    }

    public boolean isFlow() {
        return quantity.equals("flow");
    }

    /** Returns a sentence on what was read. */
    public String sentence(String unit) {
        String values = step.word() + " " + quantity;
        return "Read from the " + format
                + (column.isEmpty() ? "" : ", column " + (column.matches("\\d{1,4}") ? column : "'" + column + "'"))
                + ": " + Wording.count(rows) + (rows == 1 ? " value of " : " values of ") + values
                + (unit.isEmpty() ? ", in no stated unit" : " in " + unit)
                + (first.isEmpty() ? "" : ", " + first + " to " + last) + "."
                + (passedOver.isEmpty()
                        ? ""
                        : " Other rows of the file were left out: "
                                + Wording.list(passedOver.entrySet().stream()
                                        .map(kind -> Wording.count(kind.getValue()) + " with " + kind.getKey())
                                        .toList())
                                + ".");
    }

    /** Returns the word for the value of some return period: "flood", or the quantity if it is no flow. */
    public String event() {
        return isFlow() ? "flood" : quantity;
    }

    /** Returns the words for the values that are fitted. */
    public String maxima() {
        return !isFlow()
                ? "annual " + quantity + " maxima"
                : step == Step.ANNUAL ? "annual peaks" : "annual maxima of " + step.word() + " flow";
    }
}
