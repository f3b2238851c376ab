package org.freeboard.study.internal.run;

import java.util.List;
import java.util.Optional;
import org.freeboard.model.Diagnostic;
import org.freeboard.model.Problem;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.definition.Study;

/**
 * All that a run of a study found.
 *
 * @param study with any posterior in place of its priors
 * @param problem the study as it is written, without the failures that have a design life
 * @param seed the seed that was used
 * @param answers one for each method, in order
 * @param findings the sensitivity measures and decisions
 * @param warnings doubts about the files and the run; each risk and output has its own besides
 */
public record StudyResult(
        Study study,
        Problem problem,
        long seed,
        Optional<Calibrated> calibrated,
        List<Answer> answers,
        Findings findings,
        List<Diagnostic> warnings) {
    /** Returns every method's risks. */
    public List<Risk> risks() {
        return answers.stream().flatMap(answer -> answer.risks().stream()).toList();
    }

    /** Returns every method's moments. */
    public List<Moments> moments() {
        return answers.stream().flatMap(answer -> answer.moments().stream()).toList();
    }

    /** Returns whether every analysis gave an answer. */
    public boolean isComplete() {
        return answers.stream().allMatch(Answer::isComplete) && findings.isComplete();
    }
}
