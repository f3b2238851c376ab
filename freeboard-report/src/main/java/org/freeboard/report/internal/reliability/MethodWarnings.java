package org.freeboard.report.internal.reliability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.internal.Wording;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Text;

/** Gathers the methods' warnings, saying once what a method says of many thresholds or outputs. */
public final class MethodWarnings {
    private static final int MOST_NAMED = 6;

    /** The first of several warnings that differ only in their numbers, and all that they are about. */
    private record Kind(String method, String text, List<String> subjects) {}

    private final Map<List<String>, Kind> kinds = new LinkedHashMap<>();

    private MethodWarnings() {}

    /** Returns the warnings, each starting with its method and subject. */
    public static List<String> of(List<Risk> risks, List<Moments> moments, Labels labels) {
        MethodWarnings warnings = new MethodWarnings();
        for (Risk risk : risks) {
            // Different failures keep their own figures; a curve's thresholds share the first one's.
            risk.warnings()
                    .forEach(text -> warnings.add(
                            risk.method(),
                            text.matches(".*\\d.*") ? risk.failure().name() : "",
                            labels.name(risk.failure()),
                            text));
        }
        for (Moments output : moments) {
            output.warnings()
                    .forEach(text -> warnings.add(
                            output.method(),
                            text.matches(".*\\d.*") ? "output " + output.output() : "",
                            output.output(),
                            text));
        }
        return warnings.kinds.values().stream().map(MethodWarnings::sentence).toList();
    }

    private void add(String method, String group, String subject, String text) {
        List<String> key = List.of(method, group, text.replaceAll("-?\\d[\\d.,]*(e[-+]?\\d+)?", "#"));
        kinds.computeIfAbsent(key, unused -> new Kind(method, text, new ArrayList<>()))
                .subjects()
                .add(subject);
    }

    private static String sentence(Kind kind) {
        List<String> others =
                new ArrayList<>(kind.subjects().stream().distinct().skip(1).toList());
        if (others.size() > MOST_NAMED) {
            int more = others.size() - MOST_NAMED + 1;
            others.subList(MOST_NAMED - 1, others.size()).clear();
            others.add(more + " more");
        }
        return Text.capitalized(RiskText.method(kind.method())) + ", "
                + Text.isolated(kind.subjects().get(0)) + ": " + kind.text()
                + (others.isEmpty() ? "" : " Likewise for " + Wording.list(others) + ".");
    }
}
