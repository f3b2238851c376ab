package org.freeboard.study.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.calibration.internal.Calibration;
import org.freeboard.calibration.internal.CalibrationException;
import org.freeboard.calibration.internal.Calibrator;
import org.freeboard.calibration.internal.SeriesFit;
import org.freeboard.calibration.internal.VariableChange;
import org.freeboard.distribution.Variable;
import org.freeboard.model.Problem;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Budgets;
import org.freeboard.reliability.Auto;
import org.freeboard.study.internal.calibration.ReadingModels;
import org.freeboard.study.internal.calibration.SurveyProfile;
import org.freeboard.study.internal.definition.FieldData;
import org.freeboard.study.internal.definition.FieldReading;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.input.InputException;

/**
 * What a study's observations taught.
 *
 * @param variables the study's own in order, and then the passing ones as they were when observed
 * @param before auto's answers from the priors alone, unless the model is too slow to spend runs on them
 */
public record Calibrated(
        Calibration calibration,
        FieldData data,
        List<VariableChange> variables,
        List<SurveyProfile> profiles,
        Optional<Answer> before) {

    /** The nominal seconds, and the precision, for the answers before calibration, which are only for comparison. */
    private static final double SECONDS_BEFORE = 1;

    private static final double PRECISION_BEFORE = 0.05;

    /** Calibrates a study whose base model is started. It is done on this machine, whatever runs the rest. */
    static Calibrated of(RunContext priors, FieldData data) {
        Study study = priors.study();
        Settings settings = priors.settings(Variant.NONE)
                .withRunner(Runner.threads(priors.options().threads()));
        ReadingModels models = new ReadingModels(study, data);
        Calibration calibration;
        try {
            calibration = Calibrator.calibrate(models.fitted(), models.heldOut(), settings);
        } catch (CalibrationException e) {
            throw new InputException(
                    data.location(), "the calibration failed", e.diagnostic().message(option -> "--" + option));
        }
        Map<String, VariableChange> learnt = new LinkedHashMap<>();
        calibration.variables().forEach(change -> learnt.put(change.prior().name(), change));
        Problem problem = priors.problem(Variant.NONE);
        List<VariableChange> variables = new ArrayList<>();
        for (Variable variable : problem.inputs().variables()) {
            variables.add(
                    Optional.ofNullable(learnt.remove(variable.name())).orElseGet(() -> VariableChange.none(variable)));
        }
        variables.addAll(learnt.values());
        return new Calibrated(
                calibration,
                data,
                List.copyOf(variables),
                SurveyProfile.of(study, data, models, calibration.posterior(), settings),
                Budgets.isCostly(problem) || !asksForAnswers(study)
                        ? Optional.empty()
                        : Optional.of(before(priors, problem)));
    }

    private static Answer before(RunContext priors, Problem problem) {
        long runs = Math.min(
                priors.options().maxEvaluations().orElse(Long.MAX_VALUE),
                Budgets.samples(problem, SECONDS_BEFORE, 1000, 100_000));
        return new RunContext(
                        priors.study(),
                        List.of(Auto.of().withPrecision(PRECISION_BEFORE)),
                        priors.options().withMaxEvaluations(runs))
                .answers(Variant.NONE)
                .get(0);
    }

    /** Returns the readings of one of the calibration's fits, in the order of its own. */
    public List<FieldReading> readings(SeriesFit fit) {
        return data.readings(fit.heldOut()).stream()
                .filter(reading -> reading.quantity().equals(fit.quantity()))
                .toList();
    }

    /** Returns whether there is an output or a failure, as a study that only calibrates need not have. */
    static boolean asksForAnswers(Study study) {
        return !study.equations().outputs().isEmpty()
                || !study.equations().failures().isEmpty()
                || !study.base().outputs().isEmpty();
    }
}
