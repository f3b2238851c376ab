package org.freeboard.study.internal.river;

import java.util.List;
import org.freeboard.river.internal.network.Network;

/**
 * What a river file holds.
 *
 * @param title the file's title, or else its name
 */
public record RiverFile(String title, Network network, List<Station> stations) {}
