package org.freeboard.report.internal.sensitivity;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.Text;
import org.freeboard.sensitivity.Ranking;

/**
 * One measure's values for the variables, or for the groups.
 *
 * @param ranks each name's place from 1, largest size first; a value that cannot be told from zero has none
 */
record Column(
        Ranking ranking,
        String heading,
        Map<String, Double> values,
        Map<String, Interval> intervals,
        Map<String, Integer> ranks) {
    /** A value below this, and below this share of the largest, has no rank. */
    private static final double VISIBLE = 0.0005;

    /** Values this close share a rank. */
    private static final double TIED = 1e-6;

    /** Returns the column, whose heading ends with the suffix. */
    static Column of(Ranking ranking, boolean groups, String suffix) {
        Column column = new Column(
                ranking,
                name(ranking.measure()) + suffix,
                groups ? ranking.groupValues() : ranking.values(),
                groups ? ranking.groupIntervals() : ranking.intervals(),
                new LinkedHashMap<>());
        List<String> names = column.descending();
        int rank = 0;
        for (int k = 0; k < names.size(); k++) {
            double size = column.size(names.get(k));
            rank = k > 0 && size > (1 - TIED) * column.size(names.get(k - 1)) ? rank : k + 1;
            boolean chance = size < ranking.chanceLevel().orElse(0)
                    || column.interval(names.get(k))
                            .filter(interval -> interval.low() <= 0)
                            .isPresent();
            if (!chance && size > 0 && (size >= VISIBLE || size >= VISIBLE * column.size(names.get(0)))) {
                column.ranks.put(names.get(k), rank);
            }
        }
        return column;
    }

    private static String name(String measure) {
        return switch (measure) {
            case "normalized" -> "Normalised";
            case "partial-correlation" -> "Partial";
            case "rank-correlation" -> "Rank";
            case "partial-rank-correlation" -> "Partial rank";
            default -> Text.capitalized(measure.replace('-', ' '));
        };
    }

    /** Returns the measure's name in a sentence. */
    String inWords() {
        return switch (ranking.measure()) {
            case "normalized" -> "normalised sensitivity";
            case "regional" -> "regional sensitivity";
            case "sobol-first" -> "Sobol's first-order index";
            case "sobol-total" -> "Sobol's total index";
            default -> ranking.measure().replace('-', ' ');
        };
    }

    double size(String name) {
        return Math.abs(values.getOrDefault(name, 0.0));
    }

    double largest() {
        return Math.max(Collections.max(values.values()), -Collections.min(values.values()));
    }

    Optional<Interval> interval(String name) {
        return Optional.ofNullable(intervals.get(name));
    }

    /** Returns the names, largest size first. */
    List<String> descending() {
        return values.keySet().stream()
                .sorted(Comparator.comparingDouble(name -> -size(name)))
                .toList();
    }
}
