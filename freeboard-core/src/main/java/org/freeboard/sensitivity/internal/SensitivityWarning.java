package org.freeboard.sensitivity.internal;

import org.freeboard.model.Diagnostic;

/** Doubts about a measure of sensitivity. */
public enum SensitivityWarning implements Diagnostic.Kind {
    RUNS_LEFT_OUT("{0} is undefined in {1:count} of {2:count} runs, which are left out, so the answer describes"
            + " only the inputs for which the model works. Bound the variables with min and max to keep them"
            + " possible."),
    SAMPLES_CUT_BY_RUN_LIMIT(
            "There was room for only {0:count} of the {1:count} samples. Raise {option:max-evaluations}."),
    SAMPLES_CUT_BY_MEMORY(
            "There was room for only {0:count} of the {1:count} samples, because every run is kept in memory."
                    + " Ask for fewer samples or outputs."),
    VARIABLE_WITHOUT_SD("The tail of {0} is too heavy for it to have an sd. Give it a max."),
    TOO_FEW_RUNS_FOR_SLOPES("The slopes need {0:count} model runs. Raise {option:max-evaluations}."),
    NO_VALUE_AT_MEANS("{0} is undefined at the variables' means{1:aside}."),
    NO_SLOPE_AT_MEANS("The slope of {0} is undefined at the variables' means."),
    ALL_SLOPES_ZERO("{0} does not move when the variables move a little from their means."),
    MEASURE_NEEDS_SLOPES("{0} A measure that samples, such as sobol, needs no slopes."),
    MEASURE_FINDS_NO_SLOPE("{0} Unless it is meant to be constant, use sobol."),
    OUTPUT_ZERO_AT_MEANS("{0} is 0 at the variables' means, so it has no relative change. Use variance-share."),
    ZERO_MEAN_HIDES_VARIABLE(
            "A mean of 0 gives {0:list} a normalised sensitivity of 0 however much {1} depends on it. Use"
                    + " variance-share."),
    TOO_FEW_RUNS_TO_CORRELATE("{0} needs at least {1} defined runs and had {2}. Raise its samples."),
    CONSTANT_OUTPUT("{0} is the same in every run, so no variable is correlated with it."),
    COLLINEAR_VARIABLES(
            "Some variables move so exactly together that their effects cannot be told apart. Use correlation"
                    + " or rank-correlation."),
    CORRELATION_EXPLAINS_LITTLE(
            "{0} explain only {1:percent} of the variation in {2}, so a variable with a small correlation may"
                    + " still matter. Use sobol."),
    UNEVEN_DIVISION("{0} That is {1}. Raise its samples, or divide the runs more evenly with its option between."),
    NO_VARIANCE_TO_SHARE(
            "{0} is the same in every run, or too seldom defined, so it has no variance to share out. Check"
                    + " the model, or raise the samples of sobol."),
    CORRELATED_RANKED_TOGETHER("A Sobol index is not valid for one of several correlated variables, so these are ranked"
            + " together: {0:list}. To tell them apart, use partial-rank-correlation."),
    SOBOL_SURROGATE_POOR(
            "The surrogate behind the Sobol indices of {0} misses {1:percent} of its variance. Give sobol a number"
                    + " of samples, so that it runs the model itself; if the output has rare extreme values, rank its logarithm."),
    SOBOL_INDICES_ROUGH(
            "Some Sobol indices of {0} are uncertain by more than {1:number}. Raise the samples of sobol; if"
                    + " the output has rare extreme values, rank its logarithm.");

    private final String template;

    SensitivityWarning(String template) {
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }
}
