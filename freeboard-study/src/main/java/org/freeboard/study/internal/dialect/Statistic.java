package org.freeboard.study.internal.dialect;

import java.util.Arrays;
import java.util.List;

/** Which value of its day or year a column, or a row of a long table, gives. The numbers are USGS statistic codes. */
public enum Statistic {
    MINIMUM("min minimum minima minimo minimal minimums lowest low qmin nq qinnj qinm 00002"),
    OTHER("median mediana baseflow base percentile total sum qmm 00008 00006"),
    MAXIMUM(
            "peak peaks max maximum maxima maximo maximal maximums highest flood floods amax qmax qp qpeak hq peakflow peakvalue peakq qixnj qixm 00001"),
    MEAN(
            "mean average avg mittel mittelwert tagesmittel tagesmittelwert moyen moyenne media medio promedio qmean mq qmnj qmj 00003"),
    INSTANT("instantaneous instant inst 00011 00000"),
    UNKNOWN("");

    private final String words;

    Statistic(String words) {
        this.words = " " + words + " ";
    }

    public static Statistic of(String name) {
        List<String> given =
                Words.of(name.replaceAll("(?i)(\\d[ _-]?|/)min\\b", "")).all();
        return Arrays.stream(values())
                .filter(kind -> given.stream().anyMatch(word -> kind.words.contains(" " + word + " ")))
                .findFirst()
                .orElse(UNKNOWN);
    }
}
