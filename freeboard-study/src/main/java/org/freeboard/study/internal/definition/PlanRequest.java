package org.freeboard.study.internal.definition;

import java.util.List;
import java.util.OptionalDouble;
import org.freeboard.decision.Measurement;

/**
 * One plan under {@code sampling_plan}.
 *
 * @param measurements none if each key uncertainty is to be halved instead
 */
public record PlanRequest(String output, List<Measurement> measurements, OptionalDouble budget) {}
