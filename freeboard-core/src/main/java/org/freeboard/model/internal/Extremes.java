package org.freeboard.model.internal;

import java.util.List;

/** A model in which some outputs are the least or the greatest of others, as a river's lowest oxygen is. */
public interface Extremes {
    /** Returns the outputs among which an output is the extreme, or none if it is not one. */
    List<String> places(String output);
}
