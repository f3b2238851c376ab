package org.freeboard.study.internal.gauge;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.freeboard.study.internal.table.Cells;

/** What a gauge file's column holds, judged by its name. */
final class ColumnNames {
    /** What a column holds. */
    enum Role {
        /** The flow, under the name that the USGS gives it. */
        USGS_FLOW,
        FLOW,
        SITE,
        SITE_NAME,
        DATE,
        YEAR,
        MONTH,
        DAY,
        CODES,
        /** Something known not to be a flow, such as a stage or a rank. */
        OTHER,
        UNKNOWN
    }

    private static final Pattern USGS_DAILY = Pattern.compile("x?\\d*0006000003");
    private static final Set<String> FLOWS =
            words("flow flows discharge discharges streamflow runoff q qmax qp qpeak hq"
                    + " peakflow peakvalue peakq amax cfs cms cumecs m3s abfluss durchfluss debit caudal vazao portata afvoer"
                    + " przepływ расход");
    private static final Set<String> PEAKS = words("peak peaks max maximum flood floods");
    private static final List<String> FLOW_SIGNS = List.of("유량", "홍수량", "流量");
    private static final Set<String> DATES = words("date dt datetime timestamp datum fecha data дата 날짜 일자 日期 日付 年月日");
    private static final Set<String> YEARS =
            words("year yr wy wateryear jahr annee an ano anno jaar rok год 연도 년도 년 年 年份 年度");
    private static final Set<String> SITES =
            words("site station gauge gage stn sta staid siteno siteid stationid gaugeid"
                    + " gageid location pegel estacion estacao stazione пост 지점 관측소 站点 站号 観測所");
    private static final Set<String> IDENTIFIERS = words("id no nr num number code usgs monitoring");
    private static final Set<String> OTHERS =
            words("stage height ht level elevation depth rank index cd code codes flag"
                    + " flags quality qualifier tm time hour agency last ag id no lat latitude lon longitude area rain rainfall"
                    + " precipitation temperature probability period log ln error sd uncertainty note notes remarks comment"
                    + " wasserstand hauteur nivel 수위 水位");

    private ColumnNames() {}

    static boolean isKnown(String name) {
        return role(name) != Role.UNKNOWN;
    }

    static Role role(String name) {
        if (name.length() > 100) {
            return Role.UNKNOWN;
        }
        String key = Cells.key(name);
        List<String> words = Arrays.asList(Cells.words(name).split(" ", -1));
        if (key.equals("peakva") || USGS_DAILY.matcher(key).matches()) {
            return Role.USGS_FLOW;
        }
        if (Set.of("peakcd", "peakcode", "peakcodes", "code", "codes").contains(key)) {
            return Role.CODES;
        }
        if (Set.of("stationnm", "stationname", "sitename", "gaugename", "name").contains(key)) {
            return Role.SITE_NAME;
        }
        if (any(words, SITES) && words.stream().allMatch(w -> SITES.contains(w) || IDENTIFIERS.contains(w))) {
            return Role.SITE;
        }
        if (words.contains("ag") || words.contains("last") || words.contains("modify")) {
            return Role.OTHER;
        }
        if (any(words, DATES) || key.equals("time")) {
            return Role.DATE;
        }
        boolean flow = any(words, FLOWS) || FLOW_SIGNS.stream().anyMatch(key::contains);
        if (any(words, YEARS) && !flow) {
            return Role.YEAR;
        }
        if (key.equals("month") || key.equals("day")) {
            return key.equals("day") ? Role.DAY : Role.MONTH;
        }
        if (any(words, OTHERS)) {
            return Role.OTHER;
        }
        return flow || any(words, PEAKS) ? Role.FLOW : Role.UNKNOWN;
    }

    /** Returns the unit that a flow column's name implies, or an empty string. */
    static String unit(String name) {
        List<String> words = Arrays.asList(Cells.words(name).split(" ", -1));
        if (role(name) == Role.USGS_FLOW || words.contains("cfs")) {
            return "ft³/s";
        }
        return any(words, Set.of("cms", "cumecs", "m3s")) || Cells.key(name).endsWith("m3s") ? "m³/s" : "";
    }

    private static boolean any(List<String> words, Set<String> among) {
        return words.stream().anyMatch(among::contains);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }
}
