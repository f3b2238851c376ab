package org.freeboard.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.table.TableOptions;
import org.freeboard.study.internal.table.TableOptions.DateOrder;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a gauge file. */
final class GaugeFlags {
    @Option(names = "--site", paramLabel = "ID", description = "Use only this site. Repeatable.")
    List<String> sites = new ArrayList<>();

    @Option(names = "--column", paramLabel = "NAME", description = "The flow column's name or number.")
    @Nullable
    String column;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an xlsx workbook.")
    @Nullable
    String sheet;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where 1,234 is ambiguous.")
    @Nullable
    String decimal;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, where 01/02/1990 is ambiguous.")
    @Nullable
    String dateOrder;

    GaugeOptions options(FlagValues values) {
        return new GaugeOptions(
                sites,
                Optional.ofNullable(column),
                new TableOptions(
                        values.choice("--decimal", decimal, DecimalMark.class),
                        values.choice("--date-order", dateOrder, DateOrder.class),
                        Optional.ofNullable(sheet),
                        true));
    }
}
