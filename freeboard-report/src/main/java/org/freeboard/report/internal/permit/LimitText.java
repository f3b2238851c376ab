package org.freeboard.report.internal.permit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.freeboard.decision.AllowableValue;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.decision.RiskPoint;
import org.freeboard.internal.Wording;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.study.internal.definition.AllowableRequest;
import org.freeboard.study.internal.fitted.RecordedValue;
import org.freeboard.study.internal.permit.Level;
import org.freeboard.study.internal.permit.Permit;
import org.freeboard.study.internal.run.Allowed;

/** Writes the parts of one allowable value. A limit is rounded towards safety, because it may be copied into a permit. */
record LimitText(Allowed allowed, Labels labels) {
    AllowableRequest request() {
        return allowed.request();
    }

    AllowableValue result() {
        return allowed.result();
    }

    Optional<RecordedValue> record() {
        return allowed.carried().value();
    }

    String names() {
        return Wording.list(request().names());
    }

    String unit() {
        return request().cut() ? "%" : labels.study().unit(request().names().get(0));
    }

    /** Returns whether the value is the mean of something that varies. */
    boolean isMean() {
        return allowed.levels().isEmpty()
                ? request().names().stream()
                        .noneMatch(name -> labels.study().inputs().named(name).isEmpty())
                : allowed.levels().stream().allMatch(Level::varies);
    }

    String subject() {
        boolean effluent = request().permit().isPresent()
                || allowed.levels().stream().anyMatch(level -> level.load().isPresent());
        return (request().cut()
                        ? "the cut in "
                        : !isMean() ? "" : effluent ? "the long-term average of " : "the mean of ")
                + names();
    }

    /** Returns the subject to start a sentence with. A user's name keeps its case. */
    String opening() {
        return subject().equals(names()) ? names() : "T" + subject().substring(1);
    }

    /** Returns " in summer", or an empty string for the study as it is written. */
    String scenario() {
        return request().scenario().map(name -> " in " + name).orElse("");
    }

    /** Returns the value that the study is shown at, such as "at the limit in summer". */
    String where() {
        return (isLimit()
                        ? "at the limit"
                        : Double.isFinite(allowed.adopted())
                                ? "at the worst value in the range"
                                : "at the best value in the range")
                + scenario();
    }

    /** Returns whether the adopted value is a most or a least. */
    boolean isLimit() {
        return record().isPresent() ? Double.isFinite(allowed.adopted()) : result().isLimit();
    }

    boolean isMost() {
        return record().map(RecordedValue::safeBelow).orElse(result().safeSide() == SafeSide.BELOW);
    }

    Failure governing() {
        return record().isPresent() ? allowed.failure(allowed.carried().governing()) : allowed.failure();
    }

    /** Returns what happens when a standard is broken. A threshold that follows the value has no one number. */
    String event(Failure failure) {
        return allowed.moving().contains(failure.name())
                ? labels.study()
                                .failure(failure.name())
                                .orElseThrow()
                                .formula()
                                .replaceAll("\\s*>(?!=)\\s*", " is above ")
                                .replaceAll("\\s*<(?!=)\\s*", " is below ")
                        + labels.period(failure)
                : labels.event(failure);
    }

    List<Permit> permits() {
        return record().isPresent() ? allowed.recordPermits() : allowed.permits();
    }

    /** Returns the adopted value without its unit. */
    String adopted() {
        if (!permits().isEmpty() && !request().cut()) {
            return ceiling(allowed.adopted());
        }
        return record().isPresent() ? recorded(allowed.adopted()) : cautious(result());
    }

    String target() {
        double target = request().target();
        return target >= 1e-4 ? Numbers.plain(100 * target) + " %" : Numbers.plain(target);
    }

    /** Returns a value in the unit shown, which for a cut is per cent. */
    double shown(double value) {
        return request().cut() ? 100 * value : value;
    }

    String withUnit(String number) {
        return Numbers.withUnit(number, unit());
    }

    String range() {
        return "from " + Numbers.plain(shown(request().range().low())) + " to "
                + withUnit(Numbers.plain(shown(request().range().high())));
    }

    String number(double value) {
        return Numbers.significant(shown(value), digits(value, result()));
    }

    String interval(Interval interval) {
        return Numbers.interval(new Interval(shown(interval.low()), shown(interval.high())));
    }

    /** Returns at least three digits, and enough that rounding stays small beside the sampling error. */
    private int digits(double value, AllowableValue own) {
        double width = own.interval()
                .map(range -> range.high() - range.low())
                .orElse((request().range().high() - request().range().low()) / 1000);
        return (int) Math.max(
                3, Math.min(12, 1 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(width / 2))));
    }

    String cautious(AllowableValue own) {
        double value = own.answer().orElseThrow().value();
        return own.isLimit()
                ? rounded(shown(value), digits(value, own), own.safeSide() == SafeSide.BELOW)
                : Numbers.plain(shown(value));
    }

    /** Writes a value that allows for the record. */
    String recorded(double value) {
        return rounded(shown(value), recordDigits(value), isMost());
    }

    String recorded(Interval interval) {
        return end(interval.low(), "far below the range") + " to " + end(interval.high(), "far above the range");
    }

    private String end(double value, String otherwise) {
        return Double.isNaN(value) ? otherwise : Numbers.significant(shown(value), recordDigits(value));
    }

    /** Returns the digits that show the interval's width to two figures, and at least three. */
    private int recordDigits(double value) {
        Interval interval = record().orElseThrow().interval();
        double width = interval.high() - interval.low();
        return width > 0 && value != 0
                ? (int) Math.max(
                        3, Math.min(8, 2 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(width))))
                : 3;
    }

    /** Writes a concentration or a load that must not be exceeded. */
    static String ceiling(double value) {
        return rounded(value, 3, true);
    }

    static String rounded(double value, int digits, boolean down) {
        BigDecimal clean = BigDecimal.valueOf(value).round(new MathContext(14));
        return Numbers.significant(
                clean.round(new MathContext(digits, down ? RoundingMode.FLOOR : RoundingMode.CEILING))
                        .doubleValue(),
                digits);
    }

    static String risk(RiskPoint point) {
        return point.probability() == 0
                ? "under " + Numbers.percent(point.interval().high())
                : Numbers.percent(point.probability(), point.interval());
    }
}
