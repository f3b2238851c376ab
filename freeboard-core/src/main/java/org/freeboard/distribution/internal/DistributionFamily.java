package org.freeboard.distribution.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.freeboard.distribution.Distribution;
import org.freeboard.distribution.Distributions;

/** The families that a file may name, each with the sets of parameters that define it. */
enum DistributionFamily {
    NORMAL("normal", "mean sd"),
    LOGNORMAL("lognormal", "mean sd", "log_mean log_sd", "log10_mean log10_sd"),
    GAMMA("gamma", "mean sd location?", "shape scale location?"),
    GUMBEL("gumbel", "mean sd", "location scale"),
    WEIBULL("weibull", "mean sd location?", "shape scale location?"),
    UNIFORM("uniform", "min max", "mean sd"),
    TRIANGULAR("triangular", "min mode max", "mean sd"),
    PERT("pert", "min mode max"),
    LOG_UNIFORM("log-uniform", "min max", "mean sd"),
    BETA("beta", "mean sd min? max?", "alpha beta min? max?"),
    EXPONENTIAL("exponential", "mean location?", "mean sd", "scale location?"),
    GEV("gev", "location scale shape", "mean sd shape"),
    GENERALIZED_PARETO("generalized-pareto", "location scale shape", "mean sd shape"),
    PEARSON3("pearson3", "mean sd skew", "location scale shape"),
    LOG_PEARSON3(
            "log-pearson3",
            "log_mean log_sd log_skew",
            "log10_mean log10_sd log_skew",
            "mean sd skew",
            "mean sd log_skew",
            "location scale shape");

    /** A set of parameters. A min or max that is not among them truncates. */
    record Form(List<String> required, List<String> all) {
        /** Returns whether each key is one of the set, or truncates. */
        boolean takes(Set<String> keys) {
            return keys.stream().allMatch(key -> all.contains(key) || key.equals("min") || key.equals("max"));
        }
    }

    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The list and those in it are unmodifiable.
    private final List<Form> forms;

    DistributionFamily(String label, String... forms) {
        this.label = label;
        this.forms = Stream.of(forms).map(DistributionFamily::parse).toList();
    }

    private static Form parse(String form) {
        List<String> keys = List.of(form.split(" ", -1));
        return new Form(
                keys.stream().filter(key -> !key.endsWith("?")).toList(),
                keys.stream().map(key -> key.replace("?", "")).toList());
    }

    List<Form> forms() {
        return forms;
    }

    /** Returns whether the values are multiples of the mean by nature, so that a new mean scales them all. */
    boolean isProportional() {
        return this == LOGNORMAL
                || this == GAMMA
                || this == WEIBULL
                || this == EXPONENTIAL
                || this == LOG_PEARSON3
                || this == LOG_UNIFORM;
    }

    /** Returns whether the location is the least value. */
    boolean startsAtLocation() {
        return this == GAMMA || this == WEIBULL || this == EXPONENTIAL || this == GENERALIZED_PARETO;
    }

    /** Returns whether a parameter must be above zero. */
    boolean isPositive(String key) {
        return switch (key) {
            case "sd", "cv", "log_sd", "log10_sd", "alpha", "beta" -> true;
            case "shape" -> this != GEV && this != GENERALIZED_PARETO;
            case "scale" -> this != PEARSON3 && this != LOG_PEARSON3;
            default -> false;
        };
    }

    /** Builds the untruncated distribution from parameters that fit one of the forms. */
    Distribution build(Map<String, Double> p) {
        if (p.containsKey("mean")) {
            return ofMoments(p, get(p, "mean"), p.getOrDefault("sd", Double.NaN));
        }
        double location = p.getOrDefault("location", 0.0);
        return switch (this) {
            case LOGNORMAL -> Distributions.lognormalOfLogs(ofLog(p, "mean"), ofLog(p, "sd"));
            case GAMMA ->
                Distributions.shifted(Distributions.gammaOfShapeScale(get(p, "shape"), get(p, "scale")), location);
            case WEIBULL ->
                Distributions.shifted(Distributions.weibullOfShapeScale(get(p, "shape"), get(p, "scale")), location);
            case GUMBEL -> Distributions.gumbelOfLocationScale(location, get(p, "scale"));
            case UNIFORM -> Distributions.uniform(get(p, "min"), get(p, "max"));
            case TRIANGULAR -> Distributions.triangular(get(p, "min"), get(p, "mode"), get(p, "max"));
            case PERT -> Distributions.pert(get(p, "min"), get(p, "mode"), get(p, "max"));
            case LOG_UNIFORM -> Distributions.logUniform(get(p, "min"), get(p, "max"));
            case GENERALIZED_PARETO ->
                Distributions.generalizedParetoOfLocationScale(location, get(p, "scale"), get(p, "shape"));
            case BETA ->
                Distributions.betaOfShapes(
                        get(p, "alpha"), get(p, "beta"), p.getOrDefault("min", 0.0), p.getOrDefault("max", 1.0));
            case EXPONENTIAL -> Distributions.shifted(Distributions.exponential(get(p, "scale")), location);
            case GEV -> Distributions.gevOfLocationScale(location, get(p, "scale"), get(p, "shape"));
            case PEARSON3 -> Distributions.pearson3OfLocationScale(location, get(p, "scale"), get(p, "shape"));
            case LOG_PEARSON3 -> {
                if (!p.containsKey("shape")) {
                    yield Distributions.logPearson3OfLogs(ofLog(p, "mean"), ofLog(p, "sd"), get(p, "log_skew"));
                }
                Distribution log = PEARSON3.build(p);
                double skew = Math.copySign(2 / Math.sqrt(get(p, "shape")), get(p, "scale"));
                yield Distributions.logPearson3OfLogs(log.mean(), log.standardDeviation(), skew);
            }
            case NORMAL -> throw new IllegalStateException("a normal always has a mean");
        };
    }

    private Distribution ofMoments(Map<String, Double> p, double mean, double sd) {
        double location = p.getOrDefault("location", 0.0);
        return switch (this) {
            case NORMAL -> Distributions.normal(mean, sd);
            case LOGNORMAL -> Distributions.lognormal(mean, sd);
            case GAMMA -> Distributions.shifted(Distributions.gamma(mean - location, sd), location);
            case WEIBULL -> Distributions.shifted(Distributions.weibull(mean - location, sd), location);
            case GUMBEL -> Distributions.gumbel(mean, sd);
            case UNIFORM -> Distributions.withMoments(Distributions.uniform(-1, 1), mean, sd);
            case TRIANGULAR -> Distributions.withMoments(Distributions.triangular(-1, 0, 1), mean, sd);
            case PERT -> throw new IllegalStateException("a PERT never has a mean");
            case LOG_UNIFORM -> Distributions.withMoments(Distributions.logUniform(1, 2), mean, sd);
            case GENERALIZED_PARETO ->
                Distributions.withMoments(
                        Distributions.generalizedParetoOfLocationScale(0, 1, get(p, "shape")), mean, sd);
            case BETA -> Distributions.beta(mean, sd, p.getOrDefault("min", 0.0), p.getOrDefault("max", 1.0));
            case EXPONENTIAL ->
                p.containsKey("sd")
                        ? Distributions.shifted(Distributions.exponential(sd), mean - sd)
                        : Distributions.shifted(Distributions.exponential(mean - location), location);
            case GEV -> Distributions.gev(mean, sd, get(p, "shape"));
            case PEARSON3 -> Distributions.pearson3(mean, sd, get(p, "skew"));
            case LOG_PEARSON3 ->
                p.containsKey("skew")
                        ? Distributions.logPearson3(mean, sd, get(p, "skew"))
                        : Distributions.withMoments(
                                Distributions.logPearson3OfLogs(0, 1, get(p, "log_skew")), mean, sd);
        };
    }

    private static double ofLog(Map<String, Double> p, String moment) {
        return p.containsKey("log_" + moment) ? get(p, "log_" + moment) : get(p, "log10_" + moment) * Math.log(10);
    }

    private static double get(Map<String, Double> parameters, String key) {
        return Objects.requireNonNull(parameters.get(key));
    }
}
