package org.freeboard.study.internal.dialect;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the general rules cannot see in one agency's files.
 *
 * @param name as a report gives it; empty for a file of no known agency
 * @param signature found near the top of each such file
 * @param columns the columns' names, for a file with no header; its data start at the first dated line
 * @param unit the flows' unit where the file does not give it
 */
public record Dialect(String name, Pattern signature, List<String> columns, String unit, Set<Trait> traits) {
    /** A habit that several agencies may share. */
    public enum Trait {
        /** Years are US water years, and codes are the USGS's. */
        USGS,
        /** Downloads come in pages. */
        PAGED,
        /** A point is always a decimal point. */
        POINT,
        /** The parameter is 1, 6 or 47 for a flow, and 2, 3 or 46 for a level. */
        NUMBERED_PARAMETERS,
        /** The column Calculated, where it has a value, corrects the column Original. */
        CORRECTED,
        /** Data end at [END], and the section [AM Rejected] lists water years that must not be used. */
        SECTIONS
    }

    static final Dialect NONE = of("", "", "", "");
    private static final List<Dialect> KNOWN = List.of(
            of("USGS Water Data API", "monitoring_location_id", "", "", Trait.USGS, Trait.PAGED),
            of("USGS WaterML", "\"sourceInfo\"", "", "", Trait.USGS),
            of("USGS RDB", "^agency_cd\\t", "", ""),
            of(
                    "Environment Canada",
                    "^\\W{0,3}ID\\W{1,3}PARAM\\W|Param[eè]tre,",
                    "",
                    FlowUnits.CUMECS,
                    Trait.NUMBERED_PARAMETERS),
            of(
                    "Environment Canada HYDAT",
                    "(?-i)STATION_NUMBER[\\s\\S]*(?:Sum_stat|PEAK_CODE|Symbol|SYMBOL)",
                    "",
                    FlowUnits.CUMECS),
            of(
                    "NRFA annual maxima",
                    "^\\[AM Values]",
                    "date,flow,stage",
                    FlowUnits.CUMECS,
                    Trait.POINT,
                    Trait.SECTIONS),
            of("NRFA time series", "^\\W{0,3}dataType\\W{1,6}(?:id|units)\\W", "date,value,flag", "", Trait.POINT),
            of("GRDC", "GRDC-No", "", FlowUnits.CUMECS, Trait.POINT, Trait.CORRECTED),
            of("eHYD", "^\"?Werte:", "date,value", ""),
            of("ZRXP", "^#.{0,400}\\|\\*\\|", "date,value,flag", "", Trait.POINT),
            of("KISTERS WISKI", "^\"?#ts_(?:id|name|unit)", "", ""),
            of("Bavarian GKD", "^\"?Messstellen-Nr", "", ""),
            of("Berlin Wasserportal", "Stationsnummer:", "", ""),
            of("ANA HidroWeb", "EstacaoCodigo", "", FlowUnits.CUMECS),
            of("Hub'Eau", "resultat_obs", "", "L/s"),
            of(
                    "CAMELS-US",
                    "\\A\\d{8} \\d{4} \\d\\d \\d\\d +-?\\d+\\.\\d\\d [AMP]",
                    "site,year,month,day,flow,flag",
                    FlowUnits.CFS,
                    Trait.POINT));

    private static Dialect of(String name, String signature, String columns, String unit, Trait... traits) {
        return new Dialect(
                name,
                Pattern.compile("(?im)" + signature),
                columns.isEmpty() ? List.of() : List.of(columns.split(",", -1)),
                unit,
                Set.of(traits));
    }

    /** Returns the dialect of the file that starts with this text. */
    static Dialect recognise(String top) {
        return KNOWN.stream()
                .filter(dialect -> dialect.signature.matcher(top).find())
                .findFirst()
                .orElse(NONE);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
