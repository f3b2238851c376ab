package org.freeboard.study;

import java.util.List;
import java.util.function.Predicate;

/** Checks on the lists that the analyses of gauges take. */
final class Arguments {
    private Arguments() {}

    static List<Double> returnPeriods(List<Double> years) {
        return each(years, t -> t > 1 && Double.isFinite(t), "a return period must be more than 1 year");
    }

    static List<Double> designLives(List<Double> years) {
        return each(years, n -> n >= 1 && Double.isFinite(n), "a design life must be at least 1 year");
    }

    static <T> List<T> each(List<T> values, Predicate<T> allowed, String otherwise) {
        if (!values.stream().allMatch(allowed)) {
            throw new IllegalArgumentException(otherwise);
        }
        return values.stream().distinct().toList();
    }

    static <T> List<T> or(List<T> given, List<T> usual) {
        return given.isEmpty() ? usual : given;
    }
}
