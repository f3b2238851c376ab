package org.freeboard.study.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.internal.FitChoice;

/** The choices that flags and study files share, by their names in kebab-case. */
public final class Choices {
    private static final String L_MOMENTS = "l-moments";

    private Choices() {}

    /** Returns the constant that the text names, or throws. */
    public static <E extends Enum<E>> E of(Class<E> type, String text, String subject, Location location) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        return type.getEnumConstants()[names.indexOf(match(text, names, subject, location))];
    }

    /** Returns the estimator that the text names, or throws. */
    public static Estimator estimator(String text, String subject, Location location) {
        String name = match(text, List.of("mom", "pwm", L_MOMENTS, "ml"), subject, location);
        return name.equals(L_MOMENTS) ? Estimator.PWM : of(Estimator.class, name, subject, location);
    }

    /** Returns the estimator that the text names, or nothing for the expected moments of Bulletin 17C, or throws. */
    public static Optional<Estimator> floodEstimator(String text, String subject, Location location) {
        String name = match(text, List.of("mom", "pwm", L_MOMENTS, "ml", "ema"), subject, location);
        return name.equals("ema") ? Optional.empty() : Optional.of(estimator(name, subject, location));
    }

    /** Returns the level of a two-sided interval, or throws. */
    public static double confidence(String text, String subject, Location location) {
        double level = NumberText.fraction(text, subject, location);
        if (!(level >= 0.5 && level <= 0.995)) {
            throw new InputException(
                    location,
                    subject + " must be from 0.5 to 0.995, not " + text,
                    "Write 0.9 or 90% for a 90 % interval.");
        }
        return level;
    }

    /** Returns the allowed pairs, with all of whichever list is empty, or throws if there is none. */
    public static List<FitChoice> pairs(
            List<FloodDistribution> distributions, List<Estimator> estimators, Location location) {
        List<FitChoice> pairs = FitChoice.pairs(distributions, estimators);
        if (pairs.isEmpty()) {
            throw new InputException(
                    location,
                    "log-pearson3 is fitted by moments only",
                    "Use the estimator mom, or ema for Bulletin 17C.");
        }
        return pairs;
    }

    private static String match(String text, List<String> names, String subject, Location location) {
        return Suggestions.match(text, names)
                .orElseThrow(() -> new InputException(
                        location, subject + " cannot be " + InputMessage.quote(text), Suggestions.remedy(text, names)));
    }
}
