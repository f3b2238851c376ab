package org.freeboard.calibration.internal.sampler;

import java.util.List;

/**
 * Equally likely draws of a target.
 *
 * @param effective the independent draws that would give the worst variable's mean as precisely
 * @param logEvidence NaN where it is not known
 * @param evidenceError the evidence's relative standard error; NaN unless it came from importance sampling
 * @param disputed the coordinates on which the two populations disagree, with -1 for the evidence
 * @param arrived whether the runs lasted for both populations to reach the target
 */
public record PosteriorSample(
        List<Particle> draws,
        double effective,
        double logEvidence,
        double evidenceError,
        List<Integer> disputed,
        boolean arrived) {}
