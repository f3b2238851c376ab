package org.freeboard.river.internal.network;

import java.util.List;
import java.util.Locale;

/** How users write the constants of an enum: {@code oconnor-dobbins} for {@code OCONNOR_DOBBINS}. */
public final class ChoiceWords {
    private ChoiceWords() {}

    public static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the constant for a word that is known to be one of them. */
    public static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public static List<String> words(List<? extends Enum<?>> choices) {
        return choices.stream().map(ChoiceWords::word).toList();
    }
}
