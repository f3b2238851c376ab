package org.freeboard.study.internal.river;

import java.util.Map;

/**
 * A place with observations.
 *
 * @param name its name, or an empty string
 * @param element its index in the whole river
 * @param observed by the quantity's key, in the river's own units
 */
public record Station(String name, int element, Map<String, Double> observed) {}
