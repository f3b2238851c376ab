package org.freeboard.report.internal.flood;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.RecordSource;
import org.freeboard.flood.internal.RecordWarning;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.internal.Wording;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Warnings;

/** What the reports of floods and of low flows both say about a gauge record. */
final class Records {
    /** With more sites than this, a summary has one line a site, and warnings are counted by topic. */
    static final int FEW_SITES = 3;

    /** With more sites than this, a report has no figures. */
    static final int MOST_DRAWN = 20;

    private static final double LEAST_RISK = 1e-6;

    private Records() {}

    static String title(AnnualRecord record) {
        return record.name().isEmpty() ? record.site() : record.site() + " " + record.name();
    }

    /** Returns " from 1901 to 2019", or an empty string if the years are unknown. */
    static String span(AnnualRecord record) {
        List<Integer> years = record.years();
        return years.isEmpty() ? "" : " from " + years.get(0) + " to " + years.get(years.size() - 1);
    }

    /** A flow has three digits, as gauges publish it, however wide its interval. */
    static String flow(double flow) {
        return flow == 0 ? "0" : Numbers.significant(flow, 3);
    }

    static String flows(Interval interval) {
        return flow(interval.low()) + " to " + flow(interval.high());
    }

    /** No record supports the digits of a risk under one in a million. */
    static String risk(double risk) {
        return risk < LEAST_RISK ? "under " + Numbers.plain(100 * LEAST_RISK) + " %" : Numbers.percent(risk);
    }

    static String risks(Interval interval) {
        return risk(interval.low()) + " to " + risk(interval.high());
    }

    static String years(double years) {
        return Numbers.plain(years) + (years == 1 ? " year" : " years");
    }

    /** Writes a computed return period. */
    static String period(double returnPeriod) {
        return returnPeriod > 1e6 ? "over 1,000,000" : Numbers.significant(returnPeriod, returnPeriod < 10 ? 3 : 2);
    }

    /** Says what was read, and gives the sites' warnings. */
    static <T> void warn(
            Document document,
            List<T> sites,
            Function<T, AnnualRecord> record,
            Function<T, List<SiteWarning>> concerns) {
        long count =
                sites.stream().map(site -> record.apply(site).site()).distinct().count();
        sayWhatWasRead(
                document,
                sites.stream()
                        .map(record)
                        .filter(each -> each.source().rows() > 0)
                        .toList());
        Map<String, List<String>> byTopic = new LinkedHashMap<>();
        for (T site : sites) {
            String id = record.apply(site).site();
            for (SiteWarning concern : concerns.apply(site)) {
                if (count <= FEW_SITES || concern.diagnostic().is(RecordWarning.NO_ANSWER)) {
                    document.warn((count > 1 ? "Site " + id + ": " : "") + Warnings.text(concern.diagnostic()));
                } else {
                    byTopic.computeIfAbsent(concern.topic(), topic -> new ArrayList<>())
                            .add(id);
                }
            }
        }
        byTopic.forEach((topic, all) -> {
            List<String> ids = all.stream().distinct().toList();
            document.warn(ids.size() + " of " + count + " sites " + (ids.size() == 1 ? "has " : "have ") + topic + ": "
                    + Wording.list(ids) + ".");
        });
    }

    static JsonObject json(AnnualRecord record, List<SiteWarning> concerns, boolean answered) {
        List<Integer> years = record.years();
        return new JsonObject()
                .put("site", record.site())
                .put("name", record.name().isEmpty() ? null : record.name())
                .put("unit", record.unit().isEmpty() ? null : record.unit())
                .put("status", !answered ? "failed" : concerns.isEmpty() ? "ok" : "warning")
                .put("n", record.size())
                .put("first_year", years.isEmpty() ? null : years.get(0))
                .put("last_year", years.isEmpty() ? null : years.get(years.size() - 1))
                .put("zeros", record.zeros())
                .put("read", json(record.source()))
                .put(
                        "left_out",
                        record.leftOut().entrySet().stream()
                                .map(reason -> new JsonObject()
                                        .put("reason", reason.getKey())
                                        .put("count", reason.getValue()))
                                .toList())
                .put(
                        "trend",
                        record.trend()
                                .map(trend -> new JsonObject()
                                        .put("tau", trend.tau())
                                        .put("p_value", trend.pValue())
                                        .put("slope", trend.slope())))
                .warnings(SiteWarning.diagnostics(concerns));
    }

    static void addWarnings(DataTable table, AnnualRecord record, List<SiteWarning> concerns) {
        concerns.forEach(concern -> table.row(record.site(), Warnings.text(concern.diagnostic())));
    }

    private static void sayWhatWasRead(Document document, List<AnnualRecord> records) {
        Map<String, RecordSource> bySite = new LinkedHashMap<>();
        records.forEach(record -> bySite.put(record.site(), record.source()));
        bySite.values().stream()
                .reduce(RecordSource::and)
                .ifPresent(read ->
                        document.condition("Data", read.sentence(records.get(0).unit())));
    }

    static JsonObject json(RecordSource read) {
        return new JsonObject()
                .put("format", read.format())
                .put("column", read.column().isEmpty() ? null : read.column())
                .put("quantity", read.quantity())
                .put("step", read.step().word())
                .put("first", read.first().isEmpty() ? null : read.first())
                .put("last", read.last().isEmpty() ? null : read.last())
                .put("rows", read.rows())
                .put(
                        "other_rows",
                        read.passedOver().entrySet().stream()
                                .map(kind -> new JsonObject()
                                        .put("reason", kind.getKey())
                                        .put("count", kind.getValue()))
                                .toList());
    }
}
