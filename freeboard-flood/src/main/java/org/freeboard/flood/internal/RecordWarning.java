package org.freeboard.flood.internal;

/** Doubts about a site's record and its analysis. */
public enum RecordWarning implements SiteWarning.Kind {
    NO_ANSWER("no answer", "There is no answer: {0}."),
    TOO_FEW_FLOWS("too few usable flows for an answer", "There is no answer: {0}."),
    SHORT_RECORD(
            "a short record (under 30 years)",
            "The record is short, at {0} years. Judge by the intervals rather than the estimates."),
    VERY_SHORT_RECORD(
            "a short record (under 30 years)",
            "The record is short, at {0} years: too short to design from. Use a regional estimate as well."),
    TREND(
            "a trend",
            "The {0} have a trend: they {1}{2} (Mann-Kendall test, p = {3:digits1}). The fit takes all years"
                    + " as alike, so it may not describe the years to come."),
    TREND_DOWN_THE_FILE(
            "a trend",
            "The {0} {1} down the file (Mann-Kendall test, p = {2:digits1}). If the rows are in order of"
                    + " time, that is a trend. The fit takes all years as alike, so it may not describe the years to"
                    + " come."),
    INCOMPLETE_YEARS(
            "incomplete years",
            "{0} {0:year lacks|years lack} some days and {0:was|were} left out: {0:the one|those} starting in"
                    + " {1:list}."),
    ZERO_LOW_FLOWS(
            "zero flows",
            "The {0}-day low is zero in {1} of {2} years, which is allowed for by conditional probability."),
    ZERO_PEAKS("zero flows", "The peak is zero in {0} of {1} years; {2}."),
    POOR_LOW_FLOW_FIT(
            "a poor fit",
            "Log-Pearson III follows the {0} poorly (Anderson-Darling test, p = {1:digits2}). Look at the"
                    + " frequency plot before using it."),
    FIT_FAILED("a fit that could not be made", "{0} gave no fit: {1}."),
    LEADING_FIT_IN_DOUBT(
            "no distribution that passes its checks",
            "{0}{1} is in doubt. {2} Look at the frequency plot before using it."),
    FLOOD_HARDLY_LIMITED(
            "an interval that reaches over 5 times its estimate",
            "The record hardly limits the {0:digits6}-year value: its interval reaches {1:digits2} times the"
                    + " estimate. Regional or historical evidence is needed to narrow it.");

    private final String topic;
    private final String template;

    RecordWarning(String topic, String template) {
        this.topic = topic;
        this.template = template;
    }

    @Override
    public String topic() {
        return topic;
    }

    @Override
    public String template() {
        return template;
    }
}
