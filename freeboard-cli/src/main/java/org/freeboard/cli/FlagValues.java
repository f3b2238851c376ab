package org.freeboard.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freeboard.flood.Estimator;
import org.freeboard.study.internal.input.Choices;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.input.NumberText;
import org.jspecify.annotations.Nullable;

/** Reads the values of the flood commands' repeatable flags, and collects their mistakes. */
final class FlagValues {
    private static final double MOST_YEARS = 1e9;

    private final InputErrors errors = new InputErrors();

    void throwIfAny() {
        errors.throwIfAny();
    }

    List<Double> returnPeriods(List<String> texts) {
        return numbers("--return-period", texts, t -> t > 1 && t <= MOST_YEARS, "more than 1 year and at most 1e9");
    }

    List<Double> designLives(List<String> texts) {
        return numbers("--design-life", texts, n -> n >= 1 && n <= MOST_YEARS, "from 1 to 1e9 years");
    }

    List<Estimator> estimators(List<String> texts) {
        return each(texts, text -> Choices.estimator(text, "--estimator", Location.NONE));
    }

    <E extends Enum<E>> List<E> choices(String flag, List<String> texts, Class<E> type) {
        return each(texts, text -> Choices.of(type, text, flag, Location.NONE));
    }

    /** Returns what a flag's value makes, or nothing if the flag was not given or its value is a mistake. */
    <T> Optional<T> given(@Nullable String text, Function<String, T> read) {
        return text == null ? Optional.empty() : errors.attempt(() -> read.apply(text));
    }

    List<Double> numbers(String flag, List<String> texts, DoublePredicate allowed, String range) {
        return each(texts, text -> within(NumberText.number(text, flag, Location.NONE), allowed, flag, range, text));
    }

    List<Double> probabilities(String flag, List<String> texts) {
        return each(
                texts,
                text -> within(
                        NumberText.fraction(text, flag, Location.NONE),
                        p -> p >= 1e-12 && p <= 0.999999,
                        flag,
                        "between 0 and 1, such as 0.1 or 10%",
                        text));
    }

    List<Integer> wholes(String flag, List<String> texts, int least, int most) {
        return each(texts, text -> (int) within(
                (double) NumberText.whole(text, flag, Location.NONE),
                n -> n >= least && n <= most,
                flag,
                "from " + least + " to " + most,
                text));
    }

    Optional<Integer> whole(String flag, @Nullable String text, int least, int most) {
        return wholes(flag, Stream.ofNullable(text).toList(), least, most).stream()
                .findFirst();
    }

    long seed(String text) {
        return errors.attempt(() -> NumberText.whole(text, "--seed", Location.NONE))
                .orElse(1L);
    }

    private static double within(double value, DoublePredicate allowed, String flag, String range, String text) {
        if (!allowed.test(value)) {
            throw new InputException(Location.NONE, flag + " must be " + range + ", not " + text, "");
        }
        return value;
    }

    private <T> List<T> each(List<String> texts, Function<String, T> read) {
        return texts.stream()
                .flatMap(text -> errors.attempt(() -> read.apply(text)).stream())
                .distinct()
                .toList();
    }
}
