package org.freeboard.study.internal.river;

import java.util.List;
import java.util.stream.IntStream;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Reach;
import org.freeboard.river.internal.network.Units;

/**
 * The river miles, or kilometres, of a river's reaches. They fall downstream, and a tributary may have its own.
 *
 * @param spans one for each reach in order, or none if the river is not marked
 */
public record RiverMiles(List<Span> spans) {
    public static final RiverMiles NONE = new RiverMiles(List.of());

    /** The marks at a reach's upper and lower end. */
    public record Span(String reach, double from, double to) {}

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** Returns the key of a mark in files and results. */
    public static String key(String start, Units units) {
        return start + (units == Units.US ? "_mile" : "_km");
    }

    /** Returns "river mile" or "river km". */
    public static String words(Units units) {
        return key("river", units).replace('_', ' ');
    }

    /** Returns the mark at the middle of an element. */
    public double at(Network network, int element) {
        int r = network.reachOf(element);
        Reach reach = network.reaches().get(r);
        return spans.get(r).from()
                - (spans.get(r).from() - spans.get(r).to()) * (element - reach.first() + 0.5) / reach.elements();
    }

    /** Returns whether the marks run on through these reaches without a gap. */
    public boolean runThrough(List<Integer> reaches) {
        return !isEmpty()
                && IntStream.range(1, reaches.size())
                        .allMatch(k -> spans.get(reaches.get(k - 1)).to()
                                == spans.get(reaches.get(k)).from());
    }
}
