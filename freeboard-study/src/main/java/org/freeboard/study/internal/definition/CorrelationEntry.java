package org.freeboard.study.internal.definition;

import org.freeboard.distribution.Correlation;
import org.freeboard.study.internal.input.Location;

/** A correlation and the line that asks for it. */
public record CorrelationEntry(Correlation correlation, Location location) {}
