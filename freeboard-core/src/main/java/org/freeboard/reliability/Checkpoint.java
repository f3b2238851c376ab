package org.freeboard.reliability;

import org.freeboard.model.Interval;

/** A sampled risk and its 95 % interval after a number of runs. */
public record Checkpoint(long evaluations, double probability, Interval interval) {}
