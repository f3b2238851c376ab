package org.freeboard.study.internal.dialect;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.PartialDate;

/** What the comments, titles and details above a table say of it. */
public final class Preamble {
    /** Far more than any agency writes; it bounds the work on a file that is all comments. */
    private static final int LONGEST = 200_000;

    private static final String THEN = "[\\s.:;,=\"\\]]{0,40}";
    private static final Pattern SITE = Pattern.compile(
            "(?i)(?:GRDC-No|SANR|station[ _,;]{1,2}(?:no|id|number)\\b|Messstellen-Nr|HZB-Nummer|Stationsnummer)" + THEN
                    + "([A-Z]{0,3}\\d[\\w.-]{0,30})");
    private static final Pattern NAME = Pattern.compile(
            "(?im)(?:SNAME|station[ _,;]{1,2}name|Stationsname|Messstellen-Name|^#? ?(?:Station|Messstelle):)[ \\t:;,=\"]{0,40}([^;|\"\\n]{1,80})");
    private static final Pattern MISSING = Pattern.compile(
            "(?i)(?:RINVAL|Fehlwerte?|no ?data(?:[ _]?value)?|missing(?: values?| data)?(?: (?:are|is))?(?: (?:indicated|marked|coded|shown) (?:by|as))?)"
                    + THEN + "(-?9{3,}(?:\\.\\d+)?)");
    private static final Pattern UNIT =
            Pattern.compile("(?i)(?:CUNIT|Einheit|unit(?:s|symbol| of measure)?\\b)" + THEN + "([^\\s;|,\"]{1,20})");
    private static final Pattern STATISTIC = Pattern.compile(
            "(?i)(?:measurementType|Exportzeitreihe|ts_name|Time ?series name)" + THEN + "([^\\n|]{1,80})");
    private static final Pattern REJECTED = Pattern.compile("(?i)\\[AM Rejected]([^\\[]*)");
    private static final Pattern YEARS = Pattern.compile("(\\d{4})[ ,;]+(\\d{4})");
    private static final Pattern FIRST_MONTH = Pattern.compile("(?i)Year Type[ ,;]+[\\w ]{1,20}[,;] ?(\\p{L}{3})");
    private final String text;

    Preamble(List<String> lines) {
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < lines.size() && joined.length() < LONGEST; i++) {
            joined.append(lines.get(i), 0, Math.min(LONGEST, lines.get(i).length()))
                    .append('\n');
        }
        text = joined.toString();
    }

    /** Returns the stations' numbers. Files that were joined end to end have several. */
    public List<String> sites() {
        return all(SITE);
    }

    public String name() {
        return all(NAME).stream().findFirst().orElse("");
    }

    /** Returns the flows' unit if just one is named, or an empty string. */
    public String unit() {
        List<String> units = FlowUnits.all(text);
        return units.size() == 1 ? units.get(0) : "";
    }

    public Measurand quantity() {
        List<Measurand> byUnit =
                all(UNIT).stream().map(Measurand::of).distinct().toList();
        return byUnit.equals(List.of(Measurand.LEVEL)) && unit().isEmpty() ? Measurand.LEVEL : Measurand.ofTitles(text);
    }

    public Statistic statistic() {
        return Statistic.of(String.join(" ", all(STATISTIC)));
    }

    /** Returns the numbers that are declared to stand for no value. */
    public List<Double> missingCodes() {
        return all(MISSING).stream().map(Double::valueOf).toList();
    }

    /** Returns whether a date lies in a water year that the archive rejects. Those are named by their start. */
    public Predicate<PartialDate> rejected() {
        int firstMonth = all(FIRST_MONTH).stream()
                .map(Cells::month)
                .filter(month -> month > 0)
                .findFirst()
                .orElse(10);
        BitSet years = new BitSet();
        YEARS.matcher(String.join("\n", all(REJECTED))).results().forEach(range -> {
            int first = Integer.parseInt(range.group(1));
            years.set(first, Math.max(first, Integer.parseInt(range.group(2))) + 1);
        });
        return date -> years.get(date.year() - (date.month() < firstMonth ? 1 : 0));
    }

    private List<String> all(Pattern pattern) {
        return pattern.matcher(text)
                .results()
                .map(found -> found.group(1).strip())
                .distinct()
                .toList();
    }
}
