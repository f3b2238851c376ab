package org.freeboard.flood.internal;

import java.time.Month;
import java.util.List;

/** One analysis of low flows for each site and duration. */
public record LowFlowResult(List<LowFlows> analyses, List<Double> returnPeriods, Month firstMonth, long seed) {}
