package org.freeboard.study.internal.dialect;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.freeboard.study.internal.table.Cells;

/** Finds the unit of a flow in a name, a cell or a title. */
public final class FlowUnits {
    public static final String CFS = "ft³/s";
    public static final String CUMECS = "m³/s";

    private record Spelling(String unit, Pattern pattern) {
        Spelling(String unit, String pattern) {
            this(unit, Pattern.compile("(?:" + pattern + ")(?![a-z])(?![ /·.]{0,3}km)"));
        }
    }

    private static final String SECOND = "(?: ?[/.·] ?| per | )?s(?:ec(?:ond)?|eg)?";
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling(CUMECS, "(?:(?<![hkcd])m\\^?3|cubic met(?:er|re)s?)" + SECOND + "|(?<![a-z])(?:cumecs?|cms)"),
            new Spelling(CFS, "(?:ft\\^?3|cubic f[eo][eo]t)" + SECOND + "|(?<![a-z])(?:cfs|cusecs?)"),
            new Spelling("1000 ft³/s", "(?<![a-z])kcfs"),
            new Spelling("L/s", "(?<![a-z])(?:l ?/ ?s(?:ec)?|lps|lit(?:er|re)s? per second)"),
            new Spelling("ML/d", "(?<![a-z])(?:ml ?[/ ] ?d(?:ay)?|megalit(?:er|re)s? ?(?:/|per) ?day)"),
            new Spelling("m³/d", "(?<![a-z])m\\^?3 ?[/ ] ?d(?:ay)?"),
            new Spelling("m³/h", "(?<![a-z])m\\^?3 ?[/ ] ?h(?:r|our)?"),
            new Spelling("Mgal/d", "(?<![a-z])mgd"));

    private FlowUnits() {}

    /** Returns the flows' units that a text names. */
    public static List<String> all(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('_', ' ')
                .toLowerCase(Locale.ROOT);
        return SPELLINGS.stream()
                .filter(spelling -> spelling.pattern.matcher(plain).find())
                .map(Spelling::unit)
                .toList();
    }

    /** Returns the one unit of flow that a name or a cell gives, or an empty string. */
    public static String of(String name) {
        List<String> found = all(name + " ; " + Cells.words(name));
        return found.size() == 1 ? found.get(0) : "";
    }
}
