package org.freeboard.study.internal.fitted;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.EmaOptions;
import org.freeboard.flood.internal.RecordSource;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.gauge.PeakReader;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.Sources;

/**
 * The sites of a file of peaks, or of a PeakFQ specification and the file that it names, with Bulletin 17C's options for
 * each.
 *
 * @param specifiedConfidence the level of the intervals, where the input is a specification
 * @param extended whether a specification asks for rarer floods than usual
 */
public record PeakInput(
        List<AnnualRecord> records,
        Map<String, EmaOptions> options,
        OptionalDouble specifiedConfidence,
        boolean extended) {
    /**
     * Reads the file, or throws with its mistakes.
     *
     * @param settings what the user has said outside the file, which overrides it
     * @param namedAt where the file and the settings are given
     */
    public static PeakInput read(
            Path file,
            Sources sources,
            GaugeOptions gauge,
            List<String> leftOutCodes,
            BulletinSettings settings,
            Location namedAt,
            InputErrors errors) {
        byte[] bytes = namedAt.equals(Location.NONE) ? sources.read(file) : sources.read(file, namedAt);
        Map<String, EmaOptions> options = new LinkedHashMap<>();
        if (!PeakFqSpec.isNamed(file)) {
            EmaOptions same = settings.resolve(
                    0,
                    Optional.empty(),
                    name -> gauge.table().flags() ? "--" + name : InputMessage.quote(name.replace('-', '_')),
                    namedAt);
            List<AnnualRecord> records = PeakReader.read(file, bytes, gauge, leftOutCodes, errors);
            records.forEach(record -> options.put(record.site(), same));
            return new PeakInput(records, options, OptionalDouble.empty(), false);
        }
        PeakFqSpec spec = PeakFqSpec.read(file, bytes, errors);
        List<AnnualRecord> all = PeakReader.read(
                spec.peaks(), sources.read(spec.peaks(), spec.peaksNamedAt()), gauge, leftOutCodes, errors);
        Map<String, AnnualRecord> bySite = new HashMap<>();
        all.forEach(record -> bySite.put(number(record.site()), record));
        List<AnnualRecord> records = new ArrayList<>();
        BiConsumer<AnnualRecord, SpecStation> add = (record, station) -> {
            records.add(record);
            errors.attempt(() -> station.options(settings, spec.plottingOffset, errors))
                    .ifPresent(found -> options.put(record.site(), found));
        };
        if (spec.stations.isEmpty()) {
            all.forEach(record -> add.accept(record, spec.common));
        }
        spec.stations.forEach((site, station) -> {
            AnnualRecord record = bySite.get(number(site));
            if (record != null) {
                add.accept(record, station);
            } else if (gauge.sites().isEmpty()) {
                errors.error(
                        station.location,
                        "the file of peaks has no station " + InputMessage.quote(site),
                        "It has "
                                + Wording.list(
                                        all.stream().map(AnnualRecord::site).toList()) + ".");
            }
        });
        if (records.isEmpty() && errors.count() == 0) {
            errors.error(
                    Location.of(file),
                    "no Station line names " + Wording.list(gauge.sites()),
                    "Choose among " + Wording.list(List.copyOf(spec.stations.keySet())) + ".");
        }
        errors.throwIfAny();
        return new PeakInput(records, options, OptionalDouble.of(spec.confidence), spec.extended);
    }

    private static String number(String site) {
        return site.replaceFirst("^(USGS-)?0*", "");
    }

    public static boolean isSpecification(Path file) {
        return PeakFqSpec.isNamed(file);
    }

    /** Returns whether a site gets Bulletin 17C unasked: it is a USGS station, or has floods that no other fit can use. */
    public static boolean callsForBulletin(AnnualRecord record) {
        boolean usgs = record.source().format().matches("(USGS|WATSTORE).*")
                || (record.unit().equals("ft³/s") && number(record.site()).matches("\\d{7,15}"));
        return (usgs && record.source().isFlow() && record.source().step() == RecordSource.Step.ANNUAL)
                || record.reported().stream().anyMatch(row -> row.hasInterval() && !row.hasFlow());
    }
}
