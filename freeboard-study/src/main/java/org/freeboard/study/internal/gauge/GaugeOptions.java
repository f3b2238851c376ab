package org.freeboard.study.internal.gauge;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.table.TableOptions;

/**
 * What the user says about a gauge file.
 *
 * @param sites the sites to keep; none stands for all
 * @param column the flow column's name, or its number counted from 1
 */
public record GaugeOptions(List<String> sites, Optional<String> column, TableOptions table, Month yearStart) {
    /** Makes options that draw peaks from a series by water years, from October. */
    public GaugeOptions(List<String> sites, Optional<String> column, TableOptions table) {
        this(sites, column, table, Month.OCTOBER);
    }

    /** Returns options that leave everything to the file. */
    public static GaugeOptions none() {
        return new GaugeOptions(List.of(), Optional.empty(), TableOptions.none());
    }
}
