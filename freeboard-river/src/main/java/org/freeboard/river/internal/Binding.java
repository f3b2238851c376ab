package org.freeboard.river.internal;

import java.util.List;

/**
 * Ties a column of a model's inputs to some of a river's numbers.
 *
 * @param scales whether the input multiplies each number, rather than replacing it
 */
public record Binding(int input, List<Slot> slots, boolean scales) {}
