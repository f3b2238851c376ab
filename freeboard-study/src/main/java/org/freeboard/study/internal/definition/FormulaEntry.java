package org.freeboard.study.internal.definition;

import org.freeboard.study.internal.input.Location;

/**
 * An output, or a constant, whose formula may use only the constants above it.
 *
 * @param unit a label, or an empty string
 */
public record FormulaEntry(String name, String formula, String unit, Location location) {}
