package org.freeboard.study.internal.calibration;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.freeboard.study.internal.definition.BaseModel;
import org.freeboard.study.internal.definition.Equations;
import org.freeboard.study.internal.definition.FormulaEntry;

/** The names in a formula's text, found without compiling it. */
public final class FormulaNames {
    private static final String PART = "[\\p{L}_][\\p{L}\\p{Nd}\\p{M}_₀-₉]*+";

    /** A place in the river is taken whole, so that a reach's name in its brackets is not read as a name. */
    private static final Pattern NAME = Pattern.compile(
            "(?<![\\p{L}\\p{Nd}\\p{M}_.])(?:(river\\." + PART + ")\\s*\\((?:\"[^\"]*+\"|'[^']*+'|[^)])*+\\)|(" + PART
                    + "(?:\\." + PART + ")*+)(?:\\[\\s*[\"']?([^\\]]*?)[\"']?\\s*])?+(?!\\s*\\())");

    private FormulaNames() {}

    private static String name(MatchResult match) {
        return match.group(1) != null
                ? match.group(1)
                : match.group(2) + (match.group(3) == null ? "" : "[" + match.group(3) + "]");
    }

    /** Returns the names that a formula uses, in order, without those of functions. */
    public static Set<String> in(String formula) {
        return NAME.matcher(formula)
                .results()
                .map(FormulaNames::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns the names that these formulas use, and those that the study's outputs and constants among them use. */
    public static Set<String> behind(Collection<String> formulas, Equations equations) {
        Set<String> names = new HashSet<>();
        formulas.forEach(formula -> names.addAll(in(formula)));
        List<FormulaEntry> entries = new ArrayList<>(equations.constants());
        entries.addAll(equations.outputs());
        // An entry uses only those above it, so one pass upwards finds them all.
        for (int k = entries.size() - 1; k >= 0; k--) {
            if (names.contains(entries.get(k).name())) {
                names.addAll(in(entries.get(k).formula()));
            }
        }
        return names;
    }

    /** Returns whether these names need a run of the study's river or program. */
    public static boolean needBase(Set<String> names, BaseModel base) {
        return names.stream()
                .anyMatch(name -> name.startsWith("river.") || base.outputs().contains(name));
    }

    /** Returns the formula with numbers in place of these names. */
    public static String filled(String formula, Map<String, Double> numbers) {
        return NAME.matcher(formula).replaceAll(match -> {
            Double number = numbers.get(name(match));
            return Matcher.quoteReplacement(number == null ? match.group() : "(" + number + ")");
        });
    }
}
