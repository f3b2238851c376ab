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
    READINGS_WITHOUT_FLOW("readings with no flow", "Some readings have no usable flow: {0:list}."),
    PARTIAL_DAYS(
            "days with too few readings",
            "{0} {0:day has|days have} a long gap between readings and {0:was|were} taken as missing."),
    PEAKS_OF_DAILY_MEANS(
            "peaks drawn from daily means",
            "The peaks are the highest daily means of each complete year from 1 {0}. Daily means understate a flood's peak, most of all on small or flashy streams. For design, use the annual instantaneous peaks."),
    PEAKS_OF_READINGS(
            "peaks drawn from a series",
            "The peaks are the highest readings of each complete year from 1 {0}. A flood may have peaked between two readings, so prefer the agency's annual peaks."),
    PEAKS_ARE_MEANS("means in place of peaks", "The values are named as means, which understate a flood's peak."),
    LOWS_OF_MAXIMA(
            "maxima in place of daily means",
            "The values are named as maxima, which overstate a low flow. Use daily means."),
    MISSING_CODE("codes for no value", "{0} was taken as a code for no value, and left out ({1:line|lines} {2:list})."),
    PERHAPS_A_CODE(
            "values that may be codes",
            "{0} was used as a flow ({1:line|lines} {2:list}). If it is a code for no value, empty its cell."),
    STATION_NUMBER("rows left out", "Line {0}, {1}, was taken for the station's number and not for a flow of {2}."),
    FAR_BEYOND(
            "values far beyond the others",
            "{1:list} {0:is|are} over 10 times the next highest value, {2}, and {0:was|were} used. Check for a slip, a code or another unit."),
    DAYS_MARKED_DRY("days marked dry", "Days marked dry were taken as zero flow ({0} in all)."),
    REPEATED_DAYS("repeated days", "Rows that repeat an earlier day or time were left out ({0} in all).");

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
