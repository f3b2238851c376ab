package org.freeboard.river.internal.description;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.freeboard.river.internal.description.RiverDescription.InflowPart;
import org.freeboard.river.internal.description.RiverDescription.ReachPart;
import org.freeboard.river.internal.network.Reach;

/** Finds where each reach of a description flows, and what is wrong with the way its parts connect. */
final class Topology {
    private final List<ReachPart> reaches;
    private final Consumer<Finding> findings;
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] downstream;

    Topology(RiverDescription description, Consumer<Finding> findings) {
        this.reaches = description.reaches;
        this.findings = findings;
        downstream = new int[reaches.size()];
        if (reaches.isEmpty()) {
            error(description, "reaches", "The river has no reaches.", "List at least one, with a headwater.");
            return;
        }
        for (int r = 0; r < reaches.size(); r++) {
            ReachPart reach = reaches.get(r);
            if (indices.putIfAbsent(Reach.fold(reach.name), r) != null) {
                error(reach, "name", "Two reaches are named " + reach.name + ".", "Give each a name of its own.");
            }
        }
        if (link()) {
            checkHeadwaters();
        }
        checkSources(description.sources);
    }

    int downstream(int reach) {
        return downstream[reach];
    }

    int indexOf(String reach) {
        return indices.getOrDefault(Reach.fold(reach), -1);
    }

    private boolean link() {
        for (int r = 0; r < reaches.size(); r++) {
            String joins = reaches.get(r).joins;
            downstream[r] = joins != null ? indexOf(joins) : r + 1 < reaches.size() ? r + 1 : -1;
        }
        boolean sound = true;
        for (int r = 0; r < reaches.size(); r++) {
            ReachPart reach = reaches.get(r);
            if (reach.joins == null || downstream[r] > r) {
                continue;
            }
            sound = false;
            String joins = "Reach " + reach.name + " joins " + reach.joins;
            if (downstream[r] < 0) {
                error(reach, "joins", joins + ", which is an unknown reach.", "Name a reach that is listed later.");
            } else if (returnsTo(r)) {
                error(reach, "joins", joins + ", which makes a loop.", "Let it join a reach that is listed later.");
            } else {
                error(
                        reach,
                        "joins",
                        joins + ", which is listed before it.",
                        "List a tributary before the reach it enters.");
            }
        }
        return sound;
    }

    private boolean returnsTo(int start) {
        int r = downstream[start];
        for (int steps = 0; r >= 0 && r != start && steps < downstream.length; steps++) {
            r = downstream[r];
        }
        return r == start;
    }

    private void checkHeadwaters() {
        boolean[] fed = new boolean[reaches.size()];
        for (int r = 0; r < reaches.size(); r++) {
            ReachPart reach = reaches.get(r);
            if (!fed[r] && reach.headwater == null) {
                error(
                        reach,
                        "name",
                        "Reach " + reach.name + " has no headwater, and no reach flows into it.",
                        "Give it a headwater, such as headwater: {flow: 1.2, do: 8}.");
            }
            if (r > 0 && reach.headwater != null && reaches.get(r - 1).joins == null) {
                String above = reaches.get(r - 1).name;
                findings.accept(new Finding(
                        false,
                        reach,
                        "headwater",
                        "Reach " + reach.name + " has a headwater, yet reach " + above + " also flows into it.",
                        "If " + reach.name + " starts a tributary, say which reach " + above + " joins."));
            }
            if (downstream[r] >= 0) {
                fed[downstream[r]] = true;
            }
        }
    }

    private void checkSources(List<InflowPart> sources) {
        Set<String> names = new HashSet<>();
        for (InflowPart source : sources) {
            if (!names.add(source.name)) {
                error(source, "name", "Two sources are named " + source.name + ".", "Give each a name of its own.");
            }
            int r = indexOf(source.reach);
            if (r < 0) {
                String cause = "Source " + source.name + " is in " + source.reach + ", which is an unknown reach.";
                error(source, "reach", cause, "Name one of the river's reaches.");
            } else if (source.element < 1 || source.element > reaches.get(r).elements) {
                error(
                        source,
                        "element",
                        "Source " + source.name + " is in element " + source.element + ", which reach " + source.reach
                                + " does not have.",
                        "Give an element from 1 to " + reaches.get(r).elements + ".");
            }
        }
    }

    private void error(Object part, String key, String cause, String remedy) {
        findings.accept(new Finding(true, part, key, cause, remedy));
    }
}
