package org.freeboard.report.internal.reliability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.internal.Wording;
import org.freeboard.model.Diagnostic;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.report.internal.document.Text;
import org.freeboard.report.internal.document.Warnings;

/** Gathers the methods' warnings, saying once what a method says of many thresholds or outputs. */
public final class MethodWarnings {
    private static final int MOST_NAMED = 6;

    /** The first of several warnings that differ only in their numbers, and all that they are about. */
    private record Kind(String method, String text, List<String> subjects) {}

    private final Map<List<Object>, Kind> kinds = new LinkedHashMap<>();

    private MethodWarnings() {}

    /** Returns the warnings, each starting with its method and subject. */
    public static List<String> of(List<Risk> risks, List<Moments> moments, Labels labels) {
        MethodWarnings warnings = new MethodWarnings();
        for (Risk risk : risks) {
            for (Diagnostic diagnostic : risk.diagnostics()) {
                warnings.add(risk.method(), risk.failure().name(), labels.name(risk.failure()), diagnostic);
            }
        }
        for (Moments output : moments) {
            for (Diagnostic diagnostic : output.diagnostics()) {
                warnings.add(output.method(), "output " + output.output(), output.output(), diagnostic);
            }
        }
        return warnings.kinds.values().stream().map(MethodWarnings::sentence).toList();
    }

    /** Different failures and outputs keep their own figures; a curve's thresholds share the first one's. */
    private void add(String method, String owner, String subject, Diagnostic diagnostic) {
        List<Object> key = new ArrayList<>(List.of(method));
        describe(diagnostic, owner, key);
        kinds.computeIfAbsent(key, unused -> new Kind(method, Warnings.text(diagnostic), new ArrayList<>()))
                .subjects()
                .add(subject);
    }

    private static void describe(Diagnostic diagnostic, String owner, List<Object> key) {
        key.add(diagnostic.code());
        for (Object argument : diagnostic.arguments()) {
            if (argument instanceof Diagnostic cause) {
                describe(cause, owner, key);
            } else {
                key.add(argument instanceof Number ? owner : argument);
            }
        }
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
