package org.freeboard.flood.internal;

/** Doubts about a Bulletin 17C fit and the record behind it. */
enum EmaWarning implements SiteWarning.Kind {
    THRESHOLD_ASSUMED(
            "assumed historic thresholds",
            "No perception thresholds were given, so Bulletin 17C assumed that no unrecorded flood reached"
                    + " {0:list}. Check that against what is known of those years, and state it with {option:threshold}."),
    HISTORIC_WITHOUT_THRESHOLD(
            "historic floods with no threshold",
            "No perception threshold above 0 covers the historic {0:flood|floods} of {1:list}, so {0:it"
                    + " counts|they count} like a gauged year, which biases the fit upwards. Give the years that {0:it"
                    + " stands|they stand} for with {option:threshold}."),
    HIGHEST_SINCE_UNUSED(
            "historic information that was not used",
            "The file says that the peak of {0} is the highest since {1}, which is before the years that were"
                    + " fitted. To use that, give {option:threshold} for every year from {1}."),
    EMA_ROWS_LEFT_OUT("rows left out", "Bulletin 17C took no peak from {0} of {1} rows: {2}."),
    EMA_REGULATED_LEFT_OUT(
            "regulated peaks",
            "Bulletin 17C left out {0} {0:peak|peaks} affected by regulation or urbanisation (code 6 or C)."
                    + " To keep {0:it|them}, give {option:include-regulated}."),
    EMA_REGULATED_KEPT(
            "regulated peaks",
            "Bulletin 17C was given {0} {0:peak|peaks} affected by regulation, diversion or urbanisation"
                    + " (code 5, 6 or C). The method is meant for natural floods."),
    FLOOD_TAKEN_AS_UNSEEN(
            "floods taken to be below a threshold",
            "The {0:flood|floods} of {1:list} {0:is|are} in the file but {0:was|were} not used, so {0:it"
                    + " counts|they count} as below the perception threshold. If that is not known, give an interval, or"
                    + " a threshold of inf."),
    BOUND_TAKEN_AS_EXACT(
            "peaks known only as a limit",
            "The {0:peak|peaks} of {1:list} {0:has|have} code 4 or 8 but no Interval line, and so"
                    + " {0:was|were} taken as exact, as PeakFQ does. Add an Interval line for each."),
    OUTSIDE_THRESHOLDS(
            "rows left out",
            "Bulletin 17C left out the {0} {0:row|rows} of {1:list}, outside the years that the thresholds span. To use {0:it|them}, widen the {option:threshold} of the gauged years."),
    THRESHOLD_OUTSIDE_RECORD(
            "thresholds that changed nothing",
            "The threshold for {0} to {1} covers no year that was fitted. Check its years."),
    EMA_SHORT_RECORD(
            "a short record (under 30 years)",
            "Bulletin 17C has only {0} gauged years here, and asks for at least 10."),
    IN_OTHER_FITS("rows that only Bulletin 17C uses as they are meant", "In the fits other than Bulletin 17C: {0}");

    private final String topic;
    private final String template;

    EmaWarning(String topic, String template) {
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
