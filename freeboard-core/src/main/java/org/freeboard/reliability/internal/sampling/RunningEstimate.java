package org.freeboard.reliability.internal.sampling;

import org.freeboard.model.Interval;

/** A counted risk and its 95 % interval after that many rows of a sample. */
public record RunningEstimate(long rows, double probability, Interval interval) {}
