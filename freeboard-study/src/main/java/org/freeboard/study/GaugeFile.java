package org.freeboard.study;

import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.DailyRecord;
import org.freeboard.flood.internal.SiteWarning;
import org.freeboard.study.internal.fitted.BulletinSettings;
import org.freeboard.study.internal.fitted.PeakInput;
import org.freeboard.study.internal.gauge.DailyReader;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.gauge.PeakReader;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.table.TableOptions;
import org.freeboard.study.internal.table.TableOptions.DateOrder;
import org.freeboard.study.internal.table.TableOptions.DecimalMark;

/** An agency's or a user's file of flows, with what the file itself cannot say. Instances are immutable. */
public final class GaugeFile {
    final Path path;
    final InputFiles files;
    private List<String> sites = List.of();
    private Optional<String> column = Optional.empty();
    private Optional<String> sheet = Optional.empty();
    private Optional<DecimalMark> decimal = Optional.empty();
    private Optional<DateOrder> dateOrder = Optional.empty();
    private Month yearStart = Month.OCTOBER;
    private List<String> leftOutCodes = PeakReader.USUALLY_LEFT_OUT;

    private GaugeFile(Path path, InputFiles files) {
        this.path = path;
        this.files = files;
    }

    public static GaugeFile of(Path path) {
        return of(path, InputFiles.onDisk());
    }

    public static GaugeFile of(Path path, InputFiles files) {
        return new GaugeFile(path, files);
    }

    private GaugeFile with(Consumer<GaugeFile> change) {
        GaugeFile copy = new GaugeFile(path, files);
        copy.sites = sites;
        copy.column = column;
        copy.sheet = sheet;
        copy.decimal = decimal;
        copy.dateOrder = dateOrder;
        copy.leftOutCodes = leftOutCodes;
        copy.yearStart = yearStart;
        change.accept(copy);
        return copy;
    }

    /** Returns a copy that keeps only these sites, or all if there are none. */
    public GaugeFile withSites(List<String> ids) {
        return with(copy -> copy.sites = List.copyOf(ids));
    }

    /** Returns a copy that takes the flows from the column of this name, or of this number counted from 1. */
    public GaugeFile withColumn(String name) {
        return with(copy -> copy.column = Optional.of(name));
    }

    /** Returns a copy that reads this sheet of a workbook. */
    public GaugeFile withSheet(String name) {
        return with(copy -> copy.sheet = Optional.of(name));
    }

    /** Returns a copy whose decimal mark is "point" or "comma". */
    public GaugeFile withDecimal(String mark) {
        return with(
                copy -> copy.decimal = Optional.of(Choices.of(DecimalMark.class, mark, "--decimal", Location.NONE)));
    }

    /** Returns a copy whose dates are "day-first" or "month-first". */
    public GaugeFile withDateOrder(String order) {
        return with(copy ->
                copy.dateOrder = Optional.of(Choices.of(DateOrder.class, order, "--date-order", Location.NONE)));
    }

    /** Returns a copy that draws peaks from a daily or finer record by years from this month, in place of October. */
    public GaugeFile withYearStart(Month month) {
        return with(copy -> copy.yearStart = month);
    }

    /** Returns a copy that leaves out the peaks with these USGS codes, in place of 3, 7 and O. */
    public GaugeFile withLeaveOutCodes(List<String> codes) {
        return with(copy -> copy.leftOutCodes = List.copyOf(codes));
    }

    /**
     * Reads each site's annual peaks.
     *
     * @throws IllegalArgumentException with the file's {@link Mistake mistakes}, or if a site's flows are not annual peaks
     */
    public List<AnnualSeries> peaks() {
        InputErrors errors = new InputErrors();
        return peaks(files.open(), errors).stream()
                .map(record -> {
                    record.fault().ifPresent(fault -> {
                        throw new InputException(Location.of(path), "at " + record.site() + ", " + fault, "");
                    });
                    return new AnnualSeries(
                            record,
                            Stream.concat(
                                            errors.diagnostics().stream(),
                                            SiteWarning.diagnostics(record.concerns()).stream())
                                    .toList());
                })
                .toList();
    }

    List<AnnualRecord> peaks(Sources sources, InputErrors errors) {
        return PeakReader.read(path, sources.read(path), options(), leftOutCodes, errors);
    }

    PeakInput floods(Sources sources, BulletinSettings settings, InputErrors errors) {
        return PeakInput.read(path, sources, options(), leftOutCodes, settings, Location.NONE, errors);
    }

    List<DailyRecord> daily(Sources sources, InputErrors errors) {
        return DailyReader.read(path, sources.read(path), options(), errors);
    }

    private GaugeOptions options() {
        return new GaugeOptions(sites, column, new TableOptions(decimal, dateOrder, sheet, true), yearStart);
    }
}
