package org.freeboard.study.internal.dialect;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a column, or a row of a long table, measures. */
public enum Measurand {
    FLOW,
    LEVEL,
    RAINFALL,
    OTHER,
    UNKNOWN;

    private static final Set<String> FLOWS = Words.vocabulary(
            "flow flows discharge discharges streamflow runoff inflow q qmax qmin qmean qp qpeak qobs hq mq nq"
                    + " peakflow peakvalue peakq amax abfluss durchfluss debit debits caudal caudales gasto vazao vazoes portata afvoer debiet pretok prutok prietok protok"
                    + " vannføring vattenforing vandføring virtaama przepływ расход qmnj qmj qmm qixnj qixm qinnj qinm");
    private static final List<String> FLOW_SIGNS = List.of("유량", "홍수량", "流量");
    private static final Set<String> LEVELS = Words.vocabulary(
            "stage stages height ht gh level levels waterlevel wl wse elevation elev depth wasserstand pegelstand"
                    + " hauteur niveau nivel cota cotas altura livello waterstand vodostaj vannstand vattenstand hixnj hixm уровень 수위 水位");
    private static final Set<String> RAIN = Words.vocabulary(
            "rain rainfall precipitation precip prcp ppt niederschlag pluie lluvia chuva precipitacion precipitacao pioggia 강우량 강수량 降水量 雨量");
    private static final Set<String> OTHERS = Words.vocabulary(
            "temperature temp temperatur temperatura wassertemperatur tmax tmin tmean conductivity turbidity sediment"
                    + " concentration load velocity evaporation pet salinity oxygen volume");
    private static final Set<String> LENGTHS =
            Words.vocabulary("m cm ft feet metre metres meter meters maod masl mahd msl");
    /** USGS parameter codes. */
    private static final Set<String> USGS_FLOWS = Words.vocabulary("00060 x00060 00061 30208");

    private static final Set<String> USGS_LEVELS = Words.vocabulary("00065 x00065 00062 62614 62615 63160 72019");

    /** Judges a name or a cell by its parameter code, its unit and its words, in that order. */
    public static Measurand of(String name) {
        Words words = Words.of(name);
        if (words.any(USGS_FLOWS)) {
            return FLOW;
        }
        if (words.any(USGS_LEVELS)) {
            return LEVEL;
        }
        if (words.all().stream().anyMatch(word -> word.length() == 5 && word.matches("00\\d{3}"))) {
            return OTHER;
        }
        if (!FlowUnits.of(name).isEmpty()) {
            return FLOW;
        }
        boolean flow = words.any(FLOWS) || FLOW_SIGNS.stream().anyMatch(name::contains);
        if (words.any(RAIN)) {
            return RAINFALL;
        }
        if (words.any(OTHERS)) {
            return OTHER;
        }
        if (words.any(LEVELS) || (LENGTHS.contains(words.last()) && !flow)) {
            return LEVEL;
        }
        return flow ? FLOW : UNKNOWN;
    }

    /** Judges the titles and details above a table, which may speak of several things. */
    static Measurand ofTitles(String titles) {
        Words words = Words.of(titles.replaceAll(
                "(?i)(sea|quality|confidence|datum|station|gauge) (level|elevation)|nivel ?(de )?consist", ""));
        if (!FlowUnits.all(titles).isEmpty()
                || words.any(FLOWS)
                || FLOW_SIGNS.stream().anyMatch(titles::contains)) {
            return FLOW;
        }
        if (words.any(RAIN)) {
            return RAINFALL;
        }
        if (words.any(LEVELS)) {
            return LEVEL;
        }
        return titles.contains("°C") ? OTHER : UNKNOWN;
    }

    /** Returns whether a column's name holds a USGS parameter code for a flow. */
    public static boolean isUsgsFlow(String name) {
        Words words = Words.of(name);
        return words.has("00060") || words.has("x00060");
    }

    /** Returns the word for it in a report. */
    public String word() {
        return this == OTHER || this == UNKNOWN ? "value" : name().toLowerCase(Locale.ROOT);
    }
}
