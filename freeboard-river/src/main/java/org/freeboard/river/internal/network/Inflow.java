package org.freeboard.river.internal.network;

import java.util.List;

/**
 * Water that enters or leaves the river. Its numbers are in the network's values.
 *
 * @param name a point source's name, or else the reach's
 * @param first the index of the first element that shares it
 * @param elements how many elements share it
 * @param shares each of those elements' share, or nothing where they are equal
 */
public record Inflow(
        String name, Kind kind, int reach, int first, int elements, boolean withdrawal, List<Double> shares) {
    public enum Kind {
        HEADWATER,
        DIFFUSE,
        POINT,
        /** A named source that enters along a length of river. */
        SPREAD,
        /** The water beyond the outlet, which has no flow and enters by dispersion alone. */
        BOUNDARY
    }

    public Inflow(String name, Kind kind, int reach, int first, int elements, boolean withdrawal) {
        this(name, kind, reach, first, elements, withdrawal, List.of());
    }

    /** Returns the part of its flow that one of its elements has. */
    public double part(double flow, int element) {
        return shares.isEmpty() ? flow / elements : flow * shares.get(element - first);
    }

    /** Returns what stands before the dot in the names of its parameters. */
    public String prefix() {
        return switch (kind) {
            case HEADWATER -> name + ".headwater";
            case DIFFUSE -> name + ".diffuse";
            case POINT, SPREAD, BOUNDARY -> name;
        };
    }
}
