package org.freeboard.study;

import java.util.List;
import org.freeboard.reliability.Moments;
import org.freeboard.reliability.Risk;
import org.freeboard.study.internal.run.Answer;

/** The risks and moments of a study. */
public final class StudyOutcome {
    private final List<Risk> risks;
    private final List<Moments> moments;
    private final List<String> warnings;

    StudyOutcome(List<Answer> answers, List<String> warnings) {
        this.risks = answers.stream().flatMap(answer -> answer.risks().stream()).toList();
        this.moments =
                answers.stream().flatMap(answer -> answer.moments().stream()).toList();
        this.warnings = warnings;
    }

    /** Returns a risk for each method and, within a method, for each failure and threshold in the study's order. */
    public List<Risk> risks() {
        return risks;
    }

    /** Returns each output's moments from each method that finds them. */
    public List<Moments> moments() {
        return moments;
    }

    /** Returns doubts about the files and the run. Each risk and each output has its own status and warnings too. */
    public List<String> warnings() {
        return warnings;
    }
}
