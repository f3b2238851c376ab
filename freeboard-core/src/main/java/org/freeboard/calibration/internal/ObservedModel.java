package org.freeboard.calibration.internal;

import java.util.List;
import org.freeboard.calibration.internal.fit.Likelihood;
import org.freeboard.calibration.internal.fit.Observation;
import org.freeboard.distribution.JointDistribution;
import org.freeboard.model.Model;
import org.freeboard.model.Settings;

/**
 * Observations and the model that predicts them.
 *
 * @param model has an output for each observation, in order
 * @param quantities what each observation is of
 * @param runsEach the runs of a river or a program that one evaluation takes, and at least 1
 */
public record ObservedModel(
        JointDistribution priors, Model model, List<Observation> observations, List<String> quantities, int runsEach) {

    Likelihood likelihood(Settings settings) {
        return Likelihood.of(priors, model, observations, settings);
    }
}
