package org.freeboard.flood.internal;

import java.util.List;

/** One analysis of low flows for each site and duration. */
public record LowFlowResult(List<LowFlows> analyses, List<Double> returnPeriods, Season season, long seed) {}
