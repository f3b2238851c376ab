package org.freeboard.study.internal.gauge;

import org.freeboard.flood.internal.SiteWarning;

/** Doubts that arise in reading a site's rows. */
enum GaugeWarning implements SiteWarning.Kind {
    ROWS_LEFT_OUT("rows left out", "{0} of {1} rows {0:was|were} left out: {2}."),
    TOTAL_LEFT_OUT("rows left out", "Line {0} is the total of the flows above it and was left out."),
    REGULATED_PEAKS(
            "regulated peaks",
            "{0} of {1} peaks {0:is|are} affected by regulation or diversion (code 5 or 6), so the fit mixes"
                    + " the river's floods with the way its dams were run.{2}"),
    URBANISED_PEAKS(
            "urbanised peaks",
            "{0} of {1} peaks {0:is|are} affected by urbanisation or a changed channel (code C).{2}"),
    PEAKS_BELOW_VALUE(
            "peaks known only as an upper limit",
            "{0} of {1} peaks {0:is|are} less than the value given (code 4), which was used as it is."),
    PEAKS_ABOVE_VALUE(
            "peaks known only as a lower limit",
            "{0} of {1} peaks {0:is|are} greater than the value given (code 8), which was used as it is."),
    UNSYSTEMATIC_PEAKS(
            "peaks outside the systematic record",
            "{0} of {1} peaks {0:is|are} outside the systematic record (code 3, 7 or O), which may bias the"
                    + " fit upwards."),
    TWO_PEAKS_IN_A_YEAR(
            "years with two peaks",
            "There is more than one peak in {0:list}. All were kept, but the record should have one a year."),
    DAYS_WITHOUT_FLOW("days with no flow", "Some days have no usable flow: {0:list}."),
    DAYS_MARKED_DRY("days marked dry", "Days marked dry were taken as zero flow ({0} in all)."),
    REPEATED_DAYS("repeated days", "Rows that repeat an earlier day were left out ({0} in all).");

    private final String topic;
    private final String template;

    GaugeWarning(String topic, String template) {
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
