package org.freeboard.river.internal.qual2kw.terms;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.river.internal.network.DailyPattern;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.ReachParameter;

/** Tells whether some slots have changed since it was last asked, so that what follows from them can be kept. */
public final class SlotWatch {
    private final int[] slots;
    private final long[] seen;
    private boolean asked;

    /** Watches these slots, and those of their daily patterns. */
    public SlotWatch(Network network, IntStream means) {
        slots = means.flatMap(slot -> {
                    DailyPattern.Placed placed = network.patterns().get(slot);
                    return placed == null
                            ? IntStream.of(slot)
                            : IntStream.of(slot, placed.amplitudeSlot(), placed.amplitudeSlot() + 1);
                })
                .toArray();
        seen = new long[slots.length];
    }

    /** Watches some parameters of a reach. */
    public SlotWatch(Network network, int reach, ReachParameter... parameters) {
        this(network, Stream.of(parameters).mapToInt(parameter -> network.layout.slot(reach, parameter)));
    }

    /** Returns true the first time, too. */
    public boolean changed(double[] values) {
        boolean changed = !asked;
        asked = true;
        for (int s = 0; s < slots.length; s++) {
            long bits = Double.doubleToLongBits(values[slots[s]]);
            changed |= bits != seen[s];
            seen[s] = bits;
        }
        return changed;
    }
}
