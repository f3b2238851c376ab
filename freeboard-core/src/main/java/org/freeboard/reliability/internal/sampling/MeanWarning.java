package org.freeboard.reliability.internal.sampling;

import org.freeboard.model.Diagnostic;

/** Why a sampled mean and its interval are doubtful. */
public enum MeanWarning implements Diagnostic.Kind {
    MEAN_RESTS_ON_FEW_RUNS(
            "The mean of {0} rests on a few runs far out in a heavy tail, so it may lie beyond its interval."
                    + " Use the method monte-carlo with many more samples. If the mean keeps moving, bound the output or"
                    + " its inputs."),
    ZERO_IN_EVERY_RUN("{0} was 0 in all {1:count} runs, so its mean leaves out anything rarer than about {2:number}. If"
            + " it can be other than 0, use the method monte-carlo with more samples."),
    STATE_SELDOM_DRAWN("{0} is {1:number} with a probability of {2:number}, which {3:count} runs draw seldom or never,"
            + " so the mean and its interval may leave that state out. If it matters to the output, use the"
            + " method monte-carlo with {4:count} samples, or set {0} to each value in a scenario and weigh the"
            + " means.");

    private final String template;

    MeanWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
