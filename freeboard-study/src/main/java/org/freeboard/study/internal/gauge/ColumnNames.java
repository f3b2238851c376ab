package org.freeboard.study.internal.gauge;

import java.util.List;
import java.util.Set;
import org.freeboard.study.internal.dialect.FlowUnits;
import org.freeboard.study.internal.dialect.Measurand;
import org.freeboard.study.internal.dialect.Statistic;
import org.freeboard.study.internal.dialect.Words;
import org.freeboard.study.internal.table.Cells;

/** What a gauge file's column holds, judged by its name. */
final class ColumnNames {
    /** What a column holds. */
    enum Role {
        /** Values of some {@link Measurand}, or a {@link Statistic} of one that is not named. */
        MEASURE,
        SITE,
        SITE_NAME,
        DATE,
        YEAR,
        MONTH,
        DAY,
        CODES,
        /** A number or code of something, which may be the site. */
        IDENTIFIER,
        /** Something known not to be a measurement, such as a rank or a flag. */
        OTHER,
        UNKNOWN
    }

    private static final Set<String> VALUES =
            Words.vocabulary("value values wert messwert valeur valor valore resultat original va");
    private static final Set<String> DATES =
            Words.vocabulary("date dt datetime timestamp datum dato fecha data yyyymmdd дата 날짜 일자 日期 日付 年月日");
    private static final Set<String> YEARS =
            Words.vocabulary("year yr yyyy wy wateryear jahr annee an ano anno jaar rok год 연도 년도 년 年 年份 年度");
    private static final Set<String> MONTHS = Words.vocabulary("month mon mnth mo monat mois mes mese maand");
    private static final Set<String> DAYS = Words.vocabulary("day dy dd tag jour dia giorno dag");
    private static final Set<String> SITES =
            Words.vocabulary("site station gauge gage stn sta staid siteno siteid stationid gaugeid"
                    + " gageid location pegel estacion estacao stazione пост 지점 관측소 站点 站号 観測所");
    private static final Set<String> IDENTIFIERS = Words.vocabulary("id no nr num number code codigo usgs monitoring");
    private static final Set<String> STAMPS =
            Words.vocabulary("ag last modify modified updated created retrieved prod");
    private static final Set<String> MOMENTS = Words.vocabulary("month day since time hour doy");
    private static final Set<String> OTHERS = Words.vocabulary(
            "rank index cd code codes flag flags quality qual qualifier qualifiers sym symbol status"
                    + " type tm time hour agency id no lat latitude lon longitude area probability period log ln error sd uncertainty note notes remarks comment");

    private ColumnNames() {}

    static boolean isKnown(String name) {
        return role(name) != Role.UNKNOWN;
    }

    static Role role(String name) {
        if (name.length() > 100) {
            return Role.UNKNOWN;
        }
        String key = Cells.key(name);
        Words words = new Words(List.of(Cells.words(name).split(" ", -1)));
        Measurand quantity = Measurand.of(name);
        if (Set.of("peakcd", "peakcode", "peakcodes", "code", "codes").contains(key)) {
            return Role.CODES;
        }
        if (Set.of("stationnm", "stationname", "sitename", "gaugename", "name").contains(key)) {
            return Role.SITE_NAME;
        }
        if (words.any(SITES)
                && quantity != Measurand.LEVEL
                && words.all().stream().allMatch(w -> SITES.contains(w) || IDENTIFIERS.contains(w))) {
            return Role.SITE;
        }
        if (words.any(STAMPS)) {
            return Role.OTHER;
        }
        if ((words.any(DATES)
                        && !(words.has("data")
                                && (words.all().size() > 2
                                        || words.has("type")
                                        || words.any(VALUES)
                                        || quantity == Measurand.FLOW)))
                || key.equals("time")
                || DATES.contains(key)) {
            return Role.DATE;
        }
        boolean rate = words.has("per") || name.contains("/");
        boolean names = words.all().size() > 2 && words.all().get(1).equals("of");
        String subject = names ? words.all().get(0) : words.last();
        if (words.any(YEARS) && (quantity == Measurand.UNKNOWN || (YEARS.contains(subject) && !rate))) {
            return Role.YEAR;
        }
        if (MONTHS.contains(key) || DAYS.contains(key)) {
            return DAYS.contains(key) ? Role.DAY : Role.MONTH;
        }
        if (words.any(IDENTIFIERS)
                && quantity == Measurand.UNKNOWN
                && Set.of("id", "no", "nr", "number").contains(words.last())
                && !words.has("series")) {
            return Role.IDENTIFIER;
        }
        if (words.any(OTHERS)
                || (MOMENTS.contains(subject)
                        && !rate
                        && !words.has("mm")
                        && FlowUnits.of(name).isEmpty())) {
            return Role.OTHER;
        }
        return quantity != Measurand.UNKNOWN || Statistic.of(name) != Statistic.UNKNOWN || words.any(VALUES)
                ? Role.MEASURE
                : Role.UNKNOWN;
    }

    /** Returns whether this is a name that the USGS gives to a flow. */
    static boolean isUsgsFlow(String name) {
        return Cells.key(name).equals("peakva") || Measurand.isUsgsFlow(name);
    }

    static boolean isWaterYear(String name) {
        return Words.of(name).any(Set.of("water", "wy", "wateryear", "hydro", "hydrological", "hydrologic"));
    }

    /** Returns the unit that a column's name implies, or an empty string. */
    static String unit(String name) {
        String last = Words.of(name).last();
        String flow = isUsgsFlow(name) ? FlowUnits.CFS : FlowUnits.of(name);
        return flow.isEmpty()
                        && Set.of("mm", "cm", "m", "ft", "in", "inches").contains(last)
                        && name.length() > last.length()
                ? last
                : flow;
    }
}
