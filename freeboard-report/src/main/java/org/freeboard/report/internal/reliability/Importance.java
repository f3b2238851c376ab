package org.freeboard.report.internal.reliability;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.reliability.DesignPoint;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.VariableEntry;

/** Each input's share in a risk, over all the ways in which it can come about. */
final class Importance {
    private static final Distribution NORMAL = Distributions.normal(0, 1);

    private Importance() {}

    /**
     * Weights each design point's importance by its own first-order probability. A design point holds a discrete input
     * in one state and so cannot rank it: such an input is left out.
     */
    static Map<String, Double> of(Risk risk, Study study) {
        List<DesignPoint> points = risk.designPoints();
        double[] weights = points.stream()
                .mapToDouble(point -> NORMAL.survivalProbability(point.beta()))
                .toArray();
        double total = Arrays.stream(weights).sum();
        Map<String, Double> shares = new LinkedHashMap<>();
        for (int k = 0; k < points.size(); k++) {
            double weight = total > 0 ? weights[k] / total : k == 0 ? 1 : 0;
            points.get(k).importance().forEach((name, share) -> shares.merge(name, weight * share, Double::sum));
        }
        unranked(risk, study).forEach(shares::remove);
        return shares;
    }

    /** Returns the discrete inputs to which no design point gives a share. */
    static List<String> unranked(Risk risk, Study study) {
        return study.inputs().variables().stream()
                .filter(variable -> variable.marginal().distribution().states().size() > 1)
                .map(VariableEntry::name)
                .filter(name -> risk.designPoints().stream()
                        .allMatch(point -> Math.abs(point.importance().getOrDefault(name, 0.0)) < 1e-9))
                .toList();
    }
}
