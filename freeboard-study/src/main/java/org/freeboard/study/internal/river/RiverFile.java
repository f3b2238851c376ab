package org.freeboard.study.internal.river;

import java.util.List;
import org.freeboard.river.internal.network.Network;

/**
 * What a river file holds.
 *
 * @param title the file's title, or else its name
 * @param samples what was measured at one time of day, where the stations have a whole day's values
 */
public record RiverFile(String title, Network network, List<Station> stations, List<Sample> samples, RiverMiles miles) {
    /** Observations at an hour of the day. */
    public record Sample(Station station, double hour) {}
}
