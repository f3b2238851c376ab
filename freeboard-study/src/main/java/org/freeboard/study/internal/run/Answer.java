package org.freeboard.study.internal.run;

import java.util.List;
import org.freeboard.model.Status;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;

/**
 * One method's answers to a study, or to a variant of it.
 *
 * @param method the method that was asked for
 * @param risks one for each failure and threshold in the study's order, those with a design life included
 * @param moments one for each output, or none from a method that finds only risks
 * @param evaluations the model runs that all of it took
 * @param parts those of the failures joined by {@code and} or {@code or}, for the study as it is written
 */
public record Answer(
        String method,
        List<Risk> risks,
        List<Moments> moments,
        List<Risk> profileRisks,
        List<Moments> profileMoments,
        long evaluations,
        List<PartRisk> parts) {
    /** Returns the same answers with those of the failures' parts, which took that many more runs. */
    Answer withParts(List<PartRisk> found, long runs) {
        return new Answer(method, risks, moments, profileRisks, profileMoments, evaluations + runs, found);
    }

    /** Returns whether every risk has a number, and every output its moments or at least its percentiles. */
    public boolean isComplete() {
        return risks.stream().noneMatch(risk -> risk.status() == Status.FAILED)
                && moments.stream()
                        .noneMatch(output -> output.status() == Status.FAILED
                                && output.percentiles().isEmpty());
    }
}
