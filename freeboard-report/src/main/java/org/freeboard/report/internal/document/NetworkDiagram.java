package org.freeboard.report.internal.document;

import java.util.ArrayList;
import java.util.List;

/** A schematic of a river network, not to scale. */
public final class NetworkDiagram implements Figure {
    /** What stands on a reach. */
    public enum Kind {
        DISCHARGE,
        WITHDRAWAL,
        DAM,
        STATION
    }

    /**
     * A reach.
     *
     * @param note a few words shown after the name, such as its length
     * @param joins the later reach into whose head it flows, or an empty string at the outlet
     */
    public record Reach(String name, String note, String joins) {}

    /** Something on a reach, at a fraction of the way down it. */
    public record Site(Kind kind, String label, String reach, double fraction) {}

    private final String name;
    private final String caption;
    private final List<Reach> reaches = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();

    public NetworkDiagram(String name, String caption) {
        this.name = name;
        this.caption = caption;
    }

    /** Adds a reach, after all those that flow into it. */
    public NetworkDiagram reach(String reach, String note, String joins) {
        reaches.add(new Reach(reach, note, joins));
        return this;
    }

    public NetworkDiagram site(Kind kind, String label, String reach, double fraction) {
        sites.add(new Site(kind, label, reach, fraction));
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String caption() {
        return caption;
    }

    @Override
    public boolean isEmpty() {
        return reaches.isEmpty();
    }

    public List<Reach> reaches() {
        return List.copyOf(reaches);
    }

    public List<Site> sites() {
        return List.copyOf(sites);
    }
}
