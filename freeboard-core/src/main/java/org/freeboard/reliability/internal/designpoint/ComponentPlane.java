package org.freeboard.reliability.internal.designpoint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freeboard.model.Failure;
import org.freeboard.reliability.internal.limitstate.ComponentGradients;
import org.freeboard.reliability.internal.limitstate.EvaluationBudget;
import org.freeboard.reliability.internal.limitstate.LimitState;
import org.freeboard.reliability.internal.limitstate.Vectors;

/** The limit state of one component of a series system, as its gradient at the origin has it. */
final class ComponentPlane extends Hyperplane {
    private static final int MOST = 8;
    private static final int REFINEMENTS = 3;

    private final Failure component;
    private final double margin;

    private ComponentPlane(Failure component, double[] outward, double margin, double slope) {
        super(outward, margin / slope);
        this.component = component;
        this.margin = margin;
    }

    /** Returns the components nearest to failing, one for each direction in which they would. */
    static List<ComponentPlane> nearest(ComponentGradients components, Failure failure) {
        List<ComponentPlane> all = new ArrayList<>();
        for (int k = 0; k < components.outputs().size(); k++) {
            double slope = Vectors.norm(components.gradient(k));
            double margin = failure.side().margin(components.value(k), failure.threshold());
            if (margin > 0 && margin / slope < LimitState.FARTHEST) {
                Failure component =
                        Failure.of(failure.name(), components.outputs().get(k), failure.side(), failure.threshold());
                double[] outward = Vectors.times(-failure.side().margin(1, 0) / slope, components.gradient(k));
                all.add(new ComponentPlane(component, outward, margin, slope));
            }
        }
        all.sort(Comparator.comparingDouble(plane -> plane.distance));
        List<ComponentPlane> nearest = new ArrayList<>();
        for (ComponentPlane plane : all) {
            if (nearest.size() < MOST && nearest.stream().noneMatch(plane::isAlike)) {
                nearest.add(plane);
            }
        }
        return nearest;
    }

    /** Returns about where the component really fails in this direction, by a few secants through the origin. */
    double[] crossing(EvaluationBudget budget) {
        LimitState state = new LimitState(budget, component, 0);
        double reach = Math.min(distance, 6);
        for (int round = 0; round < REFINEMENTS; round++) {
            double fallen = margin - state.margin(Vectors.times(reach, outward));
            reach *= Double.isNaN(fallen) ? 0.7 : Math.max(0.6, Math.min(1.5, fallen > 0 ? margin / fallen : 1.5));
        }
        return Vectors.times(reach, outward);
    }
}
