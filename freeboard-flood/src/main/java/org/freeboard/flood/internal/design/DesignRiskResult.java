package org.freeboard.flood.internal.design;

import java.util.List;

/** The rows of a design study. */
public record DesignRiskResult(DesignStudy study, List<DesignStudy.Row> rows) {}
