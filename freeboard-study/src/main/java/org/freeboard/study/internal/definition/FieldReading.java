package org.freeboard.study.internal.definition;

import java.util.Map;
import org.freeboard.calibration.internal.fit.Observation;
import org.freeboard.study.internal.input.Location;

/**
 * One value that a study has observed.
 *
 * @param quantity what it is a reading of
 * @param formula what predicts it, with its row's numbers in place of the table's columns
 * @param conditions the constants, variables and river parameters that had these values when it was taken
 * @param observation its value and error, with no place yet for an unknown sd
 * @param sdVariable the variable that is its error's sd, or an empty string
 * @param element its place in the river, or -1
 * @param row the numbers of its row that the formula uses
 */
public record FieldReading(
        String quantity,
        String formula,
        Map<String, Double> conditions,
        Observation observation,
        String sdVariable,
        boolean heldOut,
        int element,
        Map<String, Double> row,
        Location location) {}
