package org.freeboard.distribution.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;
import org.freeboard.distribution.internal.DefinitionException.Fault;
import org.freeboard.distribution.internal.DistributionFamily.Form;
import org.freeboard.internal.Wording;

/** A distribution as a family's name and named parameters. Every method may throw {@link DefinitionException}. */
public final class Definition {
    private static final List<String> BOUNDS = List.of("min", "max");

    private final DistributionFamily family;
    private final Distribution whole;
    private final double min;
    private final double max;
    private final boolean keepsCv;
    private final Distribution distribution;
    private final Map<String, Double> solved;

    private Definition(
            DistributionFamily family, Supplier<Distribution> whole, double min, double max, boolean keepsCv) {
        this(family, whole, min, max, keepsCv, Map.of());
    }

    private Definition(
            DistributionFamily family,
            Supplier<Distribution> whole,
            double min,
            double max,
            boolean keepsCv,
            Map<String, Double> solved) {
        this.solved = solved;
        this.family = family;
        this.min = min;
        this.max = max;
        this.keepsCv = keepsCv;
        try {
            this.whole = whole.get();
            boolean truncated = Double.isFinite(min) || Double.isFinite(max);
            this.distribution = truncated ? Distributions.truncated(this.whole, min, max) : this.whole;
        } catch (IllegalArgumentException e) {
            throw new DefinitionException("", String.valueOf(e.getMessage()));
        }
    }

    /** Returns the families' names. */
    public static List<String> families() {
        return Arrays.stream(DistributionFamily.values())
                .map(family -> family.label)
                .toList();
    }

    /** Returns every parameter that the family takes. */
    public static List<String> parameters(String family) {
        Set<String> keys = new LinkedHashSet<>();
        for (Form form : family(family).forms()) {
            keys.addAll(form.all());
        }
        keys.add("cv");
        keys.addAll(BOUNDS);
        return List.copyOf(keys);
    }

    /** Returns whether the parameters lack only a mean, which the caller may know from elsewhere. */
    public static boolean needsMean(String family, Set<String> keys) {
        Set<String> given = new LinkedHashSet<>(keys);
        if (given.remove("cv")) {
            given.add("sd");
        }
        List<Form> forms = family(family).forms();
        return forms.stream().noneMatch(form -> fits(form, given))
                && given.add("mean")
                && forms.stream().anyMatch(form -> fits(form, given));
    }

    private static DistributionFamily family(String name) {
        for (DistributionFamily family : DistributionFamily.values()) {
            if (family.label.equals(name)) {
                return family;
            }
        }
        throw new DefinitionException(
                "distribution", "there is no distribution named " + name + "; use " + String.join(", ", families()));
    }

    /** Returns the definition. A {@code cv} may stand for any {@code sd}; {@code min} and {@code max} truncate. */
    public static Definition of(String name, Map<String, Double> parameters) {
        DistributionFamily family = family(name);
        checkEach(family, parameters);
        Map<String, Double> given = new LinkedHashMap<>(parameters);
        Double cv = given.remove("cv");
        if (cv != null) {
            double mean = given.getOrDefault("mean", 1.0);
            if (given.put("sd", cv * Math.abs(mean)) != null) {
                throw new DefinitionException("cv", "both sd and cv are given; keep one of them");
            }
            if (mean == 0) {
                throw new DefinitionException("cv", "a cv is a share of the mean, which is 0; give sd instead");
            }
        }
        boolean ofLogs = given.containsKey("log_mean") || given.containsKey("log10_mean");
        if (ofLogs && given.containsKey("skew") && !given.containsKey("log_skew")) {
            given.put("log_skew", given.remove("skew"));
        }
        for (Form form : family.forms()) {
            if (fits(form, given.keySet())) {
                Map<String, Double> bounds = form.all().contains("min") ? Map.of() : given;
                return new Definition(
                        family,
                        () -> family.build(given),
                        bounds.getOrDefault("min", Double.NEGATIVE_INFINITY),
                        bounds.getOrDefault("max", Double.POSITIVE_INFINITY),
                        cv != null || (family.isProportional() && !given.containsKey("sd")));
            }
        }
        String forms = family.forms().stream()
                .map(form -> Wording.list(form.required()).replaceAll("\\bsd\\b", "sd (or cv)"))
                .collect(Collectors.joining(", or "));
        String cause = parameters.isEmpty()
                ? "the " + name + " distribution has no parameters"
                : "the " + name + " distribution is not defined by " + Wording.list(List.copyOf(parameters.keySet()));
        throw new DefinitionException("", cause + "; give " + forms);
    }

    /**
     * Returns the definition in which percentiles, by their ranks from 0 to 100, take the place of as many parameters.
     * They hold after any truncation.
     */
    public static Definition of(String name, Map<String, Double> parameters, Map<Double, Double> percentiles) {
        if (percentiles.isEmpty()) {
            return of(name, parameters);
        }
        DistributionFamily family = family(name);
        checkEach(family, parameters);
        Map<String, Double> all = new LinkedHashMap<>(parameters);
        boolean ofValues = Stream.of("mean", "sd", "cv", "log_skew").anyMatch(all::containsKey);
        if (family == DistributionFamily.LOG_PEARSON3 && all.containsKey("skew") && !ofValues) {
            all.put("log_skew", all.remove("skew"));
        }
        Map<String, Double> solved =
                PercentileFit.solve(family, Collections.unmodifiableMap(new LinkedHashMap<>(all)), percentiles);
        all.putAll(solved);
        Definition found = of(name, all);
        boolean keepsCv = parameters.containsKey("cv") || (family.isProportional() && !parameters.containsKey("sd"));
        return new Definition(
                family, () -> found.whole, found.min, found.max, keepsCv, Collections.unmodifiableMap(solved));
    }

    private static boolean fits(Form form, Set<String> keys) {
        return keys.containsAll(form.required()) && form.takes(keys);
    }

    private static void checkEach(DistributionFamily family, Map<String, Double> parameters) {
        List<Fault> faults = new ArrayList<>();
        parameters.forEach((key, value) -> {
            if (!Double.isFinite(value)) {
                faults.add(new Fault(key, key + " must be a finite number"));
            } else if (family.isPositive(key) && value <= 0) {
                String remedy = value == 0 ? "; a value with no uncertainty belongs under constants" : "";
                faults.add(new Fault(key, key + " must be positive, but is " + Wording.number(value, 6) + remedy));
            }
        });
        if (!faults.isEmpty()) {
            throw new DefinitionException(faults);
        }
    }

    public String family() {
        return family.label;
    }

    public Distribution distribution() {
        return distribution;
    }

    /** Returns the parameters that were worked out from percentiles. */
    public Map<String, Double> solved() {
        return solved;
    }

    /** Returns the mean before truncation. */
    public double mean() {
        return whole.mean();
    }

    /**
     * Returns the definition with another mean before truncation. A spread given as {@code cv} or by the native
     * parameters of a positive family (lognormal, gamma, Weibull, exponential, log-Pearson III) keeps its cv. Any other
     * keeps its sd.
     */
    public Definition withMean(double mean) {
        if (mean == mean()) {
            return this;
        }
        if (keepsCv && mean == 0) {
            throw new DefinitionException("mean", "the mean cannot be 0, because the sd is a share of it");
        }
        double sd = whole.standardDeviation() * (keepsCv ? Math.abs(mean / mean()) : 1);
        return new Definition(family, () -> Distributions.withMoments(whole, mean, sd), min, max, keepsCv);
    }

    /** Returns the definition with its sd before truncation multiplied by a positive factor, at the same mean. */
    public Definition withSdTimes(double factor) {
        return new Definition(family, () -> Distributions.withSdTimes(whole, factor), min, max, keepsCv);
    }
}
