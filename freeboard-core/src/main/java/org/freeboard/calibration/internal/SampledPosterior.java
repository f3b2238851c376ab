package org.freeboard.calibration.internal;

import java.util.List;
import org.freeboard.calibration.internal.fit.Likelihood;
import org.freeboard.calibration.internal.fit.Mode;
import org.freeboard.calibration.internal.sampler.PosteriorSample;
import org.freeboard.calibration.internal.sampler.Target;
import org.freeboard.model.Diagnostic;

/**
 * A posterior's draws with the density that they follow.
 *
 * @param likelihood the one that was sampled, which for a slow model is a stand-in's
 * @param modes the modes that searches found, heaviest first
 * @param doubts why the draws may not follow the true posterior
 */
record SampledPosterior(
        Likelihood likelihood,
        Target target,
        PosteriorSample sample,
        List<Mode> modes,
        Route route,
        List<Diagnostic> doubts) {}
