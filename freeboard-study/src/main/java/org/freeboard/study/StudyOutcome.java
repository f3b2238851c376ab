package org.freeboard.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.KeyVariables;
import org.freeboard.decision.Plan;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.sensitivity.Ranking;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.run.Allowed;
import org.freeboard.study.internal.run.Findings;
import org.freeboard.study.internal.run.RecordRunner;
import org.freeboard.study.internal.run.StudyResult;

/** The risks and moments of a study, and its sensitivity measures and decisions if those were run. */
public final class StudyOutcome extends AnalysisOutcome {
    private final StudyResult result;

    StudyOutcome(StudyResult result, Sources sources) {
        super(result, result.warnings(), sources);
        this.result = result;
    }

    /** Returns a risk for each method and, within a method, for each failure and threshold in the study's order. */
    public List<Risk> risks() {
        return result.risks();
    }

    /** Returns each output's moments from each method that finds them. */
    public List<Moments> moments() {
        return result.moments();
    }

    /** Returns what the study's observations taught, if it has any. The risks and moments are then the posterior's. */
    public Optional<CalibrationOutcome> calibration() {
        return result.calibrated().map(CalibrationOutcome::new);
    }

    public List<Ranking> sensitivity() {
        return result.findings().sensitivity();
    }

    /** Returns each scenario's risks, in the order of {@link #risks}, by the scenario's name. */
    public Map<String, List<Risk>> scenarioRisks() {
        Map<String, List<Risk>> risks = new LinkedHashMap<>();
        result.findings()
                .scenarios()
                .forEach(scenario -> risks.put(
                        scenario.name(),
                        scenario.answers().stream()
                                .flatMap(answer -> answer.risks().stream())
                                .toList()));
        return risks;
    }

    public List<KeyVariables> keySources() {
        return result.findings().keySources().stream().map(Findings.Keys::keys).toList();
    }

    public List<Plan> samplingPlans() {
        return result.findings().plans().stream().map(Findings.Planned::plan).toList();
    }

    /** Returns, for each of {@link #allowableValues}, its scenario, its governing standard and its permit limits. */
    public List<AllowableLimit> allowableLimits() {
        return result.findings().allowable().stream().map(AllowableLimit::new).toList();
    }

    /** Returns the allowable values in the study's order, with one for each scenario of a question that names some. */
    public List<AllowableValue> allowableValues() {
        return result.findings().allowable().stream().map(Allowed::result).toList();
    }

    /**
     * Returns the expected risk and the true risk's interval of each failure that depends on a fitted variable, where
     * {@link #risks} takes the fit as exact.
     */
    public List<RecordRisk> recordRisks() {
        return recordRisks(result.findings().carried());
    }

    /** Returns each scenario's {@link #recordRisks}, by the scenario's name. */
    public Map<String, List<RecordRisk>> scenarioRecordRisks() {
        Map<String, List<RecordRisk>> risks = new LinkedHashMap<>();
        result.findings().scenarios().forEach(scenario -> risks.put(scenario.name(), recordRisks(scenario.carried())));
        return risks;
    }

    private static List<RecordRisk> recordRisks(List<RecordRunner.Carried> carried) {
        return carried.stream()
                .flatMap(each -> each.risks().map(risks -> new RecordRisk(each.failure(), risks)).stream())
                .toList();
    }

    /** Returns, for each of {@link #allowableValues}, the value with the gauge records' uncertainty, if that matters. */
    public List<Optional<RecordAllowable>> recordAllowableValues() {
        return result.findings().allowable().stream()
                .map(allowed -> allowed.carried().value().map(RecordAllowable::new))
                .toList();
    }
}
