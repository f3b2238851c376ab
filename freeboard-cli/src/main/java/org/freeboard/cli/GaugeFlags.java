package org.freeboard.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freeboard.study.GaugeFile;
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

    GaugeFile file(Path path, FlagValues values) {
        GaugeFile file = GaugeFile.of(path).withSites(sites);
        file = values.given(column, file::withColumn).orElse(file);
        file = values.given(sheet, file::withSheet).orElse(file);
        file = values.given(decimal, file::withDecimal).orElse(file);
        return values.given(dateOrder, file::withDateOrder).orElse(file);
    }
}
