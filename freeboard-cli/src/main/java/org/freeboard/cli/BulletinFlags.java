package org.freeboard.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.freeboard.study.Bulletin17C;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.NumberText;
import org.freeboard.study.internal.input.ThresholdText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of Bulletin 17C. */
final class BulletinFlags {
    @Option(
            names = "--threshold",
            paramLabel = "FROM:TO:LOW[:HIGH]",
            description =
                    "Bulletin 17C: in these water years, any peak from LOW to HIGH would be on record; a LOW of inf is nothing known. Repeatable, and the last wins.")
    List<String> thresholds = new ArrayList<>();

    @Option(names = "--regional-skew", paramLabel = "G", description = "Bulletin 17C: the skew from a regional study.")
    @Nullable
    String regionalSkew;

    @Option(names = "--regional-skew-mse", paramLabel = "M", description = "Its mean square error.")
    @Nullable
    String regionalSkewError;

    @Option(
            names = "--skew",
            paramLabel = "NAME",
            description = "station, weighted or regional; default weighted if there is a regional skew.")
    @Nullable
    String skew;

    @Option(
            names = "--skew-weighting",
            paramLabel = "NAME",
            description = "hwn (PeakFQ 7.5; the default), inv (the Bulletin) or erl (HEC-SSP).")
    @Nullable
    String weighting;

    @Option(
            names = "--low-outlier-threshold",
            paramLabel = "FLOW",
            description = "Bulletin 17C: use this in place of the multiple Grubbs-Beck test.")
    @Nullable
    String lowOutlierThreshold;

    @Option(names = "--include-regulated", description = "Bulletin 17C: keep peaks with the codes 6 and C.")
    boolean includeRegulated;

    /** Returns the options, or nothing if no flag was given. */
    Optional<Bulletin17C> options(FlagValues values) {
        List<Optional<UnaryOperator<Bulletin17C>>> changes = new ArrayList<>();
        thresholds.forEach(text -> changes.add(values.given(text, BulletinFlags::threshold)));
        changes.add(values.given(regionalSkew, text -> number(text, "--regional-skew"))
                .map(value -> options -> options.withRegionalSkew(value)));
        changes.add(values.given(regionalSkewError, text -> number(text, "--regional-skew-mse"))
                .map(value -> options -> options.withRegionalSkewMse(value)));
        changes.add(values.given(lowOutlierThreshold, text -> number(text, "--low-outlier-threshold"))
                .map(value -> options -> options.withLowOutlierThreshold(value)));
        changes.add(values.given(skew, text -> Choices.of(Bulletin17C.Skew.class, text, "--skew", Location.NONE))
                .map(value -> options -> options.withSkew(value)));
        changes.add(values.given(
                        weighting,
                        text -> Choices.of(Bulletin17C.SkewWeighting.class, text, "--skew-weighting", Location.NONE))
                .map(value -> options -> options.withSkewWeighting(value)));
        if (includeRegulated) {
            changes.add(Optional.of(options -> options.withIncludeRegulated(true)));
        }
        Optional<Bulletin17C> result = Optional.empty();
        for (UnaryOperator<Bulletin17C> change :
                changes.stream().flatMap(Optional::stream).toList()) {
            result = Optional.of(change.apply(result.orElse(Bulletin17C.of())));
        }
        return result;
    }

    private static double number(String text, String flag) {
        return NumberText.number(text, flag, Location.NONE);
    }

    private static UnaryOperator<Bulletin17C> threshold(String text) {
        ThresholdText parts = ThresholdText.of(text, "--threshold", Location.NONE);
        UnaryOperator<Bulletin17C> add =
                options -> options.withThreshold(parts.from(), parts.to(), parts.low(), parts.high());
        parts.made(unused -> add.apply(Bulletin17C.of()), Location.NONE);
        return add;
    }
}
