package org.freeboard.river.internal.network;

import java.util.Comparator;

/** A number that each reach has: one of the shared {@link Parameter}s, or an engine's own. */
public interface ReachParameter {
    Comparator<ReachParameter> ORDER = Comparator.comparingInt(ReachParameter::index);

    /** Returns the name that files and studies use. */
    String key();

    /** Returns the place among a reach's values. */
    int index();

    ParameterSpec spec();

    default Parameter.Section section() {
        return spec().section;
    }

    default ValidRange domain() {
        return spec().domain;
    }

    default String unit(Units units) {
        return spec().unit + units.label(domain().measure());
    }

    /** Returns the default, or NaN where there is none. */
    default double standard() {
        return spec().standard;
    }

    /** Returns the default temperature coefficient of a rate, and NaN for anything else. */
    default double theta() {
        return spec().theta;
    }

    /** Returns the range that the literature reports. */
    default ValidRange usual() {
        return spec().usual;
    }

    default SolutionStage stage() {
        return spec().stage;
    }
}
