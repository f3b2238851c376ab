package org.freeboard.study.internal.reader;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.yaml.YamlMap;
import org.freeboard.study.internal.yaml.YamlNode;

/** Reads a variable's {@code median} and {@code percentiles}. */
final class PercentileReader {
    static final List<String> KEYS = List.of("median", "percentiles");

    private static final int MOST = 100;
    private static final Pattern RANK = Pattern.compile("[pP]?([0-9]{1,6}(?:\\.[0-9]+)?)\\s*(%|st|nd|rd|th)?");

    private PercentileReader() {}

    /** Returns the values by their ranks, from 0 to 100. */
    static SortedMap<Double, Double> read(YamlMap variable) {
        SortedMap<Double, Double> percentiles = new TreeMap<>();
        variable.number("median").ifPresent(value -> percentiles.put(50.0, value));
        variable.get("percentiles").ifPresent(node -> add(node, percentiles));
        return percentiles;
    }

    private static void add(YamlNode node, SortedMap<Double, Double> percentiles) {
        String form = "Write each rank and its value, as in {5: 0.1, 95: 0.9}, with a space after each colon.";
        if (!node.isMap() || node.entries().isEmpty()) {
            node.error(node.subject() + " must pair ranks with values", form);
            return;
        }
        Limits.require(node.location(), node.entries().size(), MOST, "percentiles of one variable");
        boolean fractions = true;
        for (YamlNode entry : node.entries()) {
            Matcher typed = RANK.matcher(entry.key().strip());
            if (!typed.matches()) {
                entry.error(InputMessage.quote(entry.key()) + " is not the rank of a percentile", form);
                return;
            }
            double rank = Double.parseDouble(typed.group(1));
            fractions &= rank < 1 && rank > 0 && typed.group(2) == null;
            entry.number().ifPresent(value -> {
                if (percentiles.put(rank, value) != null) {
                    entry.error(
                            "percentile " + typed.group(1) + " is given twice",
                            rank == 50 ? "It is the median, so remove one." : "Remove one.");
                }
            });
        }
        if (fractions) {
            node.error(
                    "the ranks in " + node.subject() + " are all below 1, and a rank is a percentage",
                    "Write 95 for 0.95. If you mean less than one per cent, add the sign, as in 0.1%.");
        }
    }
}
