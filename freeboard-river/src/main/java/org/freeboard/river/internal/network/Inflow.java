package org.freeboard.river.internal.network;

/**
 * Water that enters or leaves the river. Its numbers are in the network's values.
 *
 * @param name a point source's name, or else the reach's
 * @param first the index of the first element that shares it
 * @param elements how many elements share it
 */
public record Inflow(String name, Kind kind, int reach, int first, int elements, boolean withdrawal) {
    public enum Kind {
        HEADWATER,
        DIFFUSE,
        POINT
    }

    /** Returns what stands before the dot in the names of its parameters. */
    public String prefix() {
        return switch (kind) {
            case HEADWATER -> name + ".headwater";
            case DIFFUSE -> name + ".diffuse";
            case POINT -> name;
        };
    }
}
