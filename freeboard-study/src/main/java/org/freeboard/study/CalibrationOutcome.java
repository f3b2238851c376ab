package org.freeboard.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.model.Status;
import org.freeboard.study.internal.run.Calibrated;

/** What a study's observations taught. Its warnings are among the {@link StudyOutcome}'s. */
public final class CalibrationOutcome {
    private final Calibrated calibrated;

    CalibrationOutcome(Calibrated calibrated) {
        this.calibrated = calibrated;
    }

    public Status status() {
        return calibrated.calibration().status();
    }

    /** Returns the model runs that the calibration took. */
    public long evaluations() {
        return calibrated.calibration().evaluations();
    }

    /** Returns the independent draws that would give the worst variable's mean as precisely as these do. */
    public long effectiveSamples() {
        return calibrated.calibration().effectiveSamples();
    }

    /** Returns the natural logarithm of the fitted observations' marginal density, where that is known. */
    public OptionalDouble logEvidence() {
        double value = calibrated.calibration().logEvidence();
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns each calibrated variable's value at the point of highest posterior density. */
    public Map<String, Double> bestFit() {
        Map<String, Double> best = new LinkedHashMap<>();
        calibrated
                .calibration()
                .variables()
                .forEach(change -> best.put(change.prior().name(), change.best()));
        return best;
    }

    /** Returns each calibrated variable's equally likely draws. Values at the same index belong together. */
    public Map<String, double[]> draws() {
        Posterior posterior = calibrated.calibration().posterior();
        double[][] columns = posterior.columns();
        Map<String, double[]> draws = new LinkedHashMap<>();
        posterior.names().forEach(name -> draws.put(name, columns[draws.size()]));
        return draws;
    }
}
