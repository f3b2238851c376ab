package org.freeboard.study.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the words of a name mean, so that a suggestion mends a spelling and never puts another quantity in its place. */
final class Meanings {
    /** Each group is one meaning, under the word that Freeboard uses for it. */
    private static final List<String> SYNONYMS = List.of(
            "bod5 cbod5",
            "cbod cbodu ucbod",
            "ammonia nh3 nh4 nh3n nh4n ammonium ammonian",
            "nitrite no2 no2n nitriten",
            "nitrate no3 no3n nitraten",
            "do oxygen dissolvedoxygen",
            "chlorophyll chla chlorophylla",
            "mean average avg",
            "sd std stdev stddev standarddeviation",
            "min minimum",
            "max maximum",
            "log ln",
            "normal gaussian",
            "temperature temp");

    /** Words that are spelt rightly as they stand, and lie a letter or two from one that means something else. */
    private static final Set<String> DISTINCT = Set.of(
            "mean",
            "median",
            "mode",
            "min",
            "max",
            "mid",
            "sd",
            "se",
            "cv",
            "cov",
            "var",
            "variance",
            "log",
            "above",
            "below",
            "bod",
            "cbod",
            "nbod",
            "cod",
            "sod",
            "doc",
            "toc",
            "tkn",
            "nitrite",
            "nitrate",
            "total",
            "organic",
            "inorganic",
            "nitrification",
            "denitrification",
            "inflow",
            "outflow",
            "load",
            "logistic",
            "sinh",
            "cosh",
            "tanh",
            "erf",
            "erfc");

    private static final Map<String, String> PREFERRED = new HashMap<>();

    static {
        for (String group : SYNONYMS) {
            List<String> words = List.of(group.split(" ", -1));
            words.forEach(word -> PREFERRED.put(word, words.get(0)));
        }
    }

    private Meanings() {}

    /** Returns a name's words in lower case, each as Freeboard would say it. */
    static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        for (String part : name.toLowerCase(Locale.ROOT).split("\\.", -1)) {
            List<String> own = Stream.of(part.split("[-_ ]+", -1))
                    .filter(word -> !word.isEmpty())
                    .toList();
            String whole = PREFERRED.get(String.join("", own));
            words.addAll(
                    whole != null
                            ? List.of(whole)
                            : own.stream()
                                    .map(word -> PREFERRED.getOrDefault(word, word))
                                    .toList());
        }
        return words;
    }

    /** Returns whether two names have the same words, in any order. */
    static boolean same(List<String> typed, List<String> candidate) {
        return typed.stream()
                .sorted()
                .toList()
                .equals(candidate.stream().sorted().toList());
    }

    /** Returns whether the candidate would drop or change something that the typed name plainly says. */
    static boolean differ(List<String> typed, List<String> candidate) {
        String left = String.join("", typed);
        String right = String.join("", candidate);
        if (left.equals(right)) {
            return false;
        }
        boolean otherNumber = !digits(left).isEmpty() && !digits(left).equals(digits(right));
        boolean otherScale = (left.startsWith("log") && right.length() + 2 <= left.length() && !right.startsWith("lo"))
                || (right.startsWith("log") && left.equals(right.substring(3)));
        // A further word is a unit or a qualifier, as in flow_mgd.
        boolean qualified = typed.size() > candidate.size() && left.startsWith(right);
        return otherNumber
                || otherScale
                || qualified
                || typed.stream()
                        .anyMatch(word -> (DISTINCT.contains(word)
                                        || (word.length() == 1 && typed.size() > 1 && typed.size() == candidate.size()))
                                && !candidate.contains(word));
    }

    private static String digits(String name) {
        return name.chars()
                .filter(Character::isDigit)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
