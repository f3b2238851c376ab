package org.freeboard.reliability.internal.sampling;

import org.freeboard.model.Diagnostic;

/** Why a sampled risk or sampled moments are doubtful or missing. */
public enum SamplingWarning implements Diagnostic.Kind {
    NO_FAILED_RUNS("No run failed, which shows only that the risk is below {0:number}. Use more samples, or the method "
            + "auto, which is made for rare failures."),
    FEW_FAILED_RUNS("Only {0} of the runs failed, so the risk is known only roughly. Use more samples, or the method "
            + "auto, which is made for rare failures."),
    NO_FAILURE_FOUND(
            "No failure was found in {0:count} runs, so it may be impossible. The runs show only that the risk is"
                    + " below {1:number}. Check that the threshold is within the output's reach."),
    PRECISION_NOT_REACHED(
            "The runs allowed gave the risk only to within {0:percent} of its value, not the {1:percent} aimed "
                    + "at. Raise {option:max-evaluations}."),
    LATIN_HYPERCUBE_CHECK_DISAGREES(
            "The check by Latin hypercube sampling gives {0:number}, which is further from the answer than chance"
                    + " usually allows. Repeat the study with another seed."),
    ALL_RUNS_UNDEFINED(
            "{0:count} of {1:count} runs {2} undefined or physically impossible{3:aside}. Check the model at the "
                    + "variables' means."),
    UNDEFINED_RUNS_IN_RISK(
            "{0:count} of {1:count} runs {2} undefined or physically impossible{3:aside}. Those runs are "
                    + "left out. The risk is {4:number} if they count as safe and {5:number} if they count as "
                    + "failures. Truncate the variables with min and max, or use distributions that stay in range."),
    UNDEFINED_RUNS_IN_MOMENTS(
            "{0:count} of {1:count} runs {2} undefined or physically impossible{3:aside}. The figures for {4} "
                    + "leave them out."),
    UNDEFINED_REGION("The model is undefined or physically impossible for {0:percent} of its inputs{1:aside}. "
            + "Those runs are left out. The risk is {2:number} if they count as safe and {3:number} if they"
            + " count as failures. Truncate the variables with min and max, or use distributions that stay "
            + "in range."),
    TOO_FEW_DEFINED_RUNS("Fewer than two runs gave {0} a value. Use more samples, or check the model."),
    EXTREME_RUNS_DOMINATE(
            "A few extreme runs dominate the mean and sd of {0}, which ranges from {1:number} to {2:number}. The true mean "
                    + "may lie beyond its interval. Use many more samples, or the percentiles instead, and check whether a variable can come near or cross zero.");

    private final String template;

    SamplingWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
