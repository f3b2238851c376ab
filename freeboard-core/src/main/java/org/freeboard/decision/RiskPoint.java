package org.freeboard.decision;

import org.freeboard.model.Interval;

/** A sampled risk, with its 95 % interval, at one value of the quantity that is varied. */
public record RiskPoint(double value, double probability, Interval interval) {}
