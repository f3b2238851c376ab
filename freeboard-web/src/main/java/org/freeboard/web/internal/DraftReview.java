package org.freeboard.web.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Variable;
import org.freeboard.study.InputCheck;
import org.freeboard.study.InputFiles;
import org.freeboard.study.Mistake;

/** What the editor shows of a text as it is typed: its mistakes, its doubts and its variables' distributions. */
final class DraftReview {
    private static final int BARS = 40;
    private static final int MOST_DRAWN = 200;

    /** The share of each tail that a drawing leaves out. */
    private static final double TAIL = 0.002;

    private DraftReview() {}

    static Map<String, Object> of(Workspace workspace, String name, String text) {
        Path file = workspace.path(name);
        InputFiles files = workspace.files().withText(file, text);
        InputCheck check = InputCheck.of(file, files);
        List<Map<String, Object>> problems = new ArrayList<>();
        check.mistakes().forEach(mistake -> problems.add(problem("error", mistake, file, workspace)));
        check.doubts().forEach(doubt -> problems.add(problem("warning", doubt, file, workspace)));
        Map<String, Map<String, Object>> drawings = new LinkedHashMap<>();
        for (Variable variable : check.variables()) {
            if (drawings.size() < MOST_DRAWN) {
                drawings.computeIfAbsent(variable.group(), group -> drawing(variable, check.line(variable)));
            }
        }
        return Map.of(
                "river",
                check.isRiver(),
                "contents",
                check.contents(),
                "problems",
                problems,
                "variables",
                List.copyOf(drawings.values()),
                "program",
                check.program().orElse(""));
    }

    /** A problem in another file has no line here, so it keeps that file's name. */
    private static Map<String, Object> problem(String type, Mistake mistake, Path file, Workspace workspace) {
        boolean here = mistake.file().equals(file.toString());
        Mistake shown = here ? new Mistake("", 0, mistake.cause(), mistake.remedy()) : mistake;
        return Map.of("type", type, "line", here ? mistake.line() : 0, "text", workspace.shorten(shown.toString()));
    }

    /** Each bar is a difference of probabilities, which also shows the states of a discrete variable. */
    private static Map<String, Object> drawing(Variable variable, int line) {
        Distribution distribution = variable.distribution();
        boolean discrete = !distribution.states().isEmpty();
        double tail = discrete ? Double.MIN_NORMAL : TAIL;
        double low = distribution.inverseCumulativeProbability(tail);
        double high = distribution.inverseSurvivalProbability(tail);
        List<Double> bars = new ArrayList<>();
        double below = distribution.cumulativeProbability(Math.nextDown(low));
        for (int bar = 1; bar <= BARS; bar++) {
            double upTo = distribution.cumulativeProbability(bar == BARS ? high : low + (high - low) * bar / BARS);
            bars.add(upTo - below);
            below = upTo;
        }
        return Map.of(
                "name",
                variable.group(),
                "line",
                line,
                "unit",
                variable.unit(),
                "bars",
                bars,
                "discrete",
                discrete,
                "low",
                discrete ? low : distribution.inverseCumulativeProbability(0.05),
                "high",
                discrete ? high : distribution.inverseSurvivalProbability(0.05));
    }
}
