package org.freeboard.decision;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.freeboard.decision.AllowableValue.SafeSide;
import org.freeboard.model.Interval;
import org.jspecify.annotations.Nullable;

/** The one value that meets several standards, each of which has an allowable value of its own. It is immutable. */
public final class GoverningLimit {
    /** Values with no sampling error tie if they agree to this share, which is beyond the digits of any limit. */
    private static final double TIE = 1e-6;

    /** What is no doubt about the limit when it is said of a standard that does not govern. */
    private static final List<AllowableWarning> HARMLESS = List.of(
            AllowableWarning.WHOLE_RANGE_SAFE,
            AllowableWarning.EVERY_VALUE_MEETS,
            AllowableWarning.RISK_HARDLY_CHANGES,
            AllowableWarning.OUTPUT_UNCHANGED);

    private final Map<String, AllowableValue> standards;
    private final @Nullable String governing;
    private final AllowableValue value;

    private GoverningLimit(Map<String, AllowableValue> standards) {
        this.standards = Collections.unmodifiableMap(new LinkedHashMap<>(standards));
        List<Interval> safe = standards.values().stream()
                .map(AllowableValue::safeRanges)
                .reduce(GoverningLimit::common)
                .orElseThrow();
        Optional<String> unmet = riskiest(own -> own.answer().isEmpty(), AllowableValue::best);
        Optional<String> top =
                safe.isEmpty() ? Optional.empty() : bounding(safe.get(0).high(), true);
        Optional<String> bottom =
                safe.isEmpty() ? Optional.empty() : bounding(safe.get(0).low(), false);
        governing = unmet.or(() -> top)
                .or(() -> bottom)
                .or(() -> safe.isEmpty()
                        ? Optional.empty()
                        : riskiest(GoverningLimit::responds, AllowableValue::answer)
                                .or(() -> riskiest(own -> true, AllowableValue::answer)))
                .orElse(null);
        if (standards.size() == 1) {
            value = standards.values().iterator().next();
            return;
        }

        AllowableValue.Builder result =
                governing == null ? new AllowableValue.Builder() : of(governing).copy();
        result.safeRanges.clear();
        result.safeRanges.addAll(safe);
        result.evaluations = standards.values().stream()
                .mapToLong(AllowableValue::evaluations)
                .sum();
        if (governing == null) {
            result.warnings.add(AllowableWarning.STANDARDS_CONFLICT.with(standards.entrySet().stream()
                    .filter(entry -> entry.getValue().safeSide() != SafeSide.EVERYWHERE)
                    .map(entry -> "'" + entry.getKey() + "' is met "
                            + AllowableWarning.ranges(entry.getValue().safeRanges()))
                    .toList()));
        } else if (top.isPresent() || bottom.isPresent()) {
            moveTo(result, top.isPresent() ? safe.get(0).high() : safe.get(0).low(), top.isPresent());
            if (safe.size() > 1 || (top.isPresent() && bottom.isPresent())) {
                result.monotonic = false;
                result.warnings.add(AllowableWarning.metOnly(safe));
            }
            standards.values().forEach(other -> takeStricterAtMeans(result, other));
        }
        standards.forEach((name, own) -> own.diagnostics().stream()
                .filter(doubt -> !name.equals(governing)
                        && HARMLESS.stream().noneMatch(doubt::is)
                        && !(doubt.is(AllowableWarning.RISK_NEAR_TARGET) && result.safeSide != SafeSide.EVERYWHERE)
                        && !result.warnings.contains(doubt))
                .forEach(doubt -> result.warnings.add(AllowableWarning.OTHER_STANDARD.with(name, doubt))));
        value = result.build();
    }

    /** Returns the limit over these standards, by name, all searched over one range. Of two that tie exactly, the first governs. */
    public static GoverningLimit of(Map<String, AllowableValue> standards) {
        if (standards.isEmpty()) {
            throw new IllegalArgumentException("a limit needs a standard");
        }
        return new GoverningLimit(standards);
    }

    /** Returns the value that meets them all. Its risks are those of the governing standard. */
    public AllowableValue value() {
        return value;
    }

    /**
     * Returns the standard that sets the value, or that no value meets, or that comes nearest where every value meets
     * them all. There is none where each can be met, but not all at once.
     */
    public Optional<String> governing() {
        return Optional.ofNullable(governing);
    }

    /** Returns each standard's own allowable value, in the order given. */
    public Map<String, AllowableValue> standards() {
        return standards;
    }

    /** Returns the other standards whose own values sampling cannot tell from the governing one's. */
    public List<String> tied() {
        return standards.keySet().stream()
                .filter(name -> !name.equals(governing) && value.isLimit() && of(name).safeSide() == value.safeSide())
                .filter(name ->
                        !common(List.of(reach(value)), List.of(reach(of(name)))).isEmpty())
                .toList();
    }

    private AllowableValue of(String standard) {
        return Objects.requireNonNull(standards.get(standard));
    }

    private static boolean responds(AllowableValue own) {
        return own.diagnostics().stream()
                .noneMatch(doubt ->
                        doubt.is(AllowableWarning.OUTPUT_UNCHANGED) || doubt.is(AllowableWarning.RISK_HARDLY_CHANGES));
    }

    private static Interval reach(AllowableValue own) {
        double at = own.answer().orElseThrow().value();
        return own.interval().orElse(new Interval(at - TIE * Math.abs(at), at + TIE * Math.abs(at)));
    }

    private static List<Interval> common(List<Interval> some, List<Interval> others) {
        return some.stream()
                .flatMap(one -> others.stream()
                        .filter(other -> other.low() <= one.high() && one.low() <= other.high())
                        .map(other ->
                                new Interval(Math.max(one.low(), other.low()), Math.min(one.high(), other.high()))))
                .toList();
    }

    private Optional<String> riskiest(
            Predicate<AllowableValue> among, Function<AllowableValue, Optional<RiskPoint>> where) {
        return standards.keySet().stream()
                .filter(name -> among.test(of(name)))
                .max(Comparator.comparingDouble(name ->
                        where.apply(of(name)).map(RiskPoint::probability).orElse(0.0)));
    }

    /** Returns the first standard that is known to fail just beyond this top or bottom of a safe range. */
    private Optional<String> bounding(double edge, boolean top) {
        return standards.keySet().stream()
                .filter(name ->
                        of(name).safeRanges().stream().anyMatch(range -> (top ? range.high() : range.low()) == edge))
                .filter(name ->
                        of(name).curve().stream().anyMatch(point -> top ? point.value() > edge : point.value() < edge))
                .findFirst();
    }

    /** Another standard may rule out the part of the range in which the governing one has its own answer. */
    private static void moveTo(AllowableValue.Builder result, double edge, boolean top) {
        result.safeSide = top ? SafeSide.BELOW : SafeSide.ABOVE;
        if (Objects.requireNonNull(result.answer).value() != edge) {
            result.answer =
                    Collections.min(result.curve, Comparator.comparingDouble(point -> Math.abs(point.value() - edge)));
            result.interval = null;
            result.explanation = "";
            result.firstOrderValue = Double.NaN;
            result.deterministicValue = Double.NaN;
            result.deterministicRisk = null;
        }
    }

    /** At the means another standard may govern, and the margin of safety is measured from that. */
    private static void takeStricterAtMeans(AllowableValue.Builder result, AllowableValue other) {
        double at = other.deterministicValue().orElse(Double.NaN);
        int sign = result.safeSide == SafeSide.BELOW ? 1 : -1;
        boolean sameSide = other.safeSide() == result.safeSide
                || (other.safeSide() == SafeSide.EVERYWHERE
                        && sign * (at - Objects.requireNonNull(result.answer).value()) > 0);
        if (sameSide && other.isMonotonic() && !Double.isNaN(at) && !(sign * (at - result.deterministicValue) >= 0)) {
            result.deterministicValue = at;
            result.deterministicRisk = other.deterministicRisk().orElse(null);
        }
    }
}
