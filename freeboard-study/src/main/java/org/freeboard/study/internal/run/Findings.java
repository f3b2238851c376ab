package org.freeboard.study.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freeboard.decision.KeyVariables;
import org.freeboard.decision.Plan;
import org.freeboard.model.Status;
import org.freeboard.sensitivity.Ranking;
import org.freeboard.study.internal.definition.Analyses;
import org.freeboard.study.internal.definition.Variant;

/**
 * What the {@link Analyses} found.
 *
 * @param carried the risks under every fit that the gauge records allow, as the study is written
 */
public record Findings(
        List<Ranking> sensitivity,
        List<Scenario> scenarios,
        List<Keys> keySources,
        Optional<KeyProfile> keyProfile,
        List<Planned> plans,
        List<Allowed> allowable,
        List<RecordRunner.Carried> carried) {
    /** Each method's answers to a named variant of the study. */
    public record Scenario(String name, Variant changes, List<Answer> answers, List<RecordRunner.Carried> carried) {
        /** Returns whether this is the study as it is written. */
        public boolean isUnchanged() {
            return changes.equals(Variant.NONE);
        }
    }

    /**
     * An output's key variables.
     *
     * @param tolerance the largest sd that the user accepts, in the output's unit
     */
    public record Keys(KeyVariables keys, OptionalDouble tolerance) {
        /** Returns whether the sd is within the tolerance, if both are known. */
        public Optional<Boolean> isWithinTolerance() {
            return tolerance.isPresent() && keys.standardDeviation().isPresent()
                    ? Optional.of(keys.standardDeviation().getAsDouble() <= tolerance.getAsDouble())
                    : Optional.empty();
        }
    }

    /**
     * A sampling plan.
     *
     * @param halving whether the user listed no measurements, so that each key uncertainty was halved instead
     */
    public record Planned(Plan plan, OptionalDouble budget, boolean halving) {}

    /** Returns whether every analysis gave an answer. */
    public boolean isComplete() {
        return Stream.of(
                                sensitivity.stream().map(Ranking::status),
                                keySources.stream().map(found -> found.keys().status()),
                                plans.stream().map(found -> found.plan().status()),
                                allowable.stream().map(found -> found.result().status()))
                        .flatMap(Function.identity())
                        .noneMatch(Status.FAILED::equals)
                && scenarios.stream()
                        .flatMap(scenario -> scenario.answers().stream())
                        .allMatch(Answer::isComplete);
    }
}
