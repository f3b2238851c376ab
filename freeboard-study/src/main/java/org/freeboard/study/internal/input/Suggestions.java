package org.freeboard.study.internal.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds what a misspelt name was meant to be. */
public final class Suggestions {
    /** A list longer than the first is not read, so it is cut to the second. */
    private static final int LONGEST_LIST = 24;

    private static final int MOST_LISTED = 10;
    private static final int MOST_OFFERED = 3;
    private static final int LONGEST_COMPARED = 64;

    private Suggestions() {}

    /** Returns "Did you mean ...?" or, with nothing close, a sentence that lists the candidates, or the likeliest of many. */
    public static String remedy(String name, Collection<String> candidates) {
        List<String> nearest = nearest(name, candidates);
        if (!nearest.isEmpty()) {
            return "Did you mean "
                    + nearest.stream()
                            .limit(MOST_OFFERED)
                            .map(InputMessage::quote)
                            .collect(Collectors.joining(" or ")) + "?";
        }
        if (candidates.isEmpty()) {
            return "Remove it.";
        }
        if (candidates.size() <= LONGEST_LIST) {
            return "Use one of: " + String.join(", ", candidates) + ".";
        }
        Set<String> typed = new HashSet<>(name.length() > LONGEST_COMPARED ? List.of() : Meanings.words(name));
        Map<String, Long> shared = new LinkedHashMap<>();
        candidates.forEach(candidate -> shared.put(
                candidate,
                Meanings.words(candidate).stream().filter(typed::contains).count()));
        List<String> likeliest = shared.keySet().stream()
                .sorted(Comparator.comparing((String candidate) -> -shared.getOrDefault(candidate, 0L))
                        .thenComparing(candidate -> shared.getOrDefault(candidate, 0L) == 0 ? 0 : candidate.length()))
                .limit(MOST_LISTED)
                .toList();
        return "Use one of: " + String.join(", ", likeliest) + ", or " + (shared.size() - likeliest.size()) + " more.";
    }

    /** Returns the first of the nearest candidates, if a slip of the fingers or a longer form could explain it. */
    public static Optional<String> closest(String name, Collection<String> candidates) {
        return nearest(name, candidates).stream().findFirst();
    }

    /** Returns the candidates that are equally near, leaving out those that mean something else. */
    private static List<String> nearest(String name, Collection<String> candidates) {
        String wanted = fold(name);
        if (wanted.isEmpty() || wanted.length() > LONGEST_COMPARED) {
            return List.of();
        }
        Optional<String> usual = Headings.meant(name, candidates);
        if (usual.isPresent() && match(name, candidates).isEmpty()) {
            return List.of(usual.get());
        }
        List<String> words = Meanings.words(name);
        Set<String> best = new LinkedHashSet<>();
        int slips = Math.min(3, (wanted.length() + 1) / 3);
        int least = slips + 1;
        for (String candidate : candidates) {
            String folded = fold(candidate);
            List<String> its = Meanings.words(candidate);
            int distance = Meanings.same(words, its)
                    ? 0
                    : Math.abs(folded.length() - wanted.length()) <= slips
                            ? distance(wanted, folded)
                            : Integer.MAX_VALUE;
            distance = distance <= slips ? distance : sharesStem(wanted, folded) ? slips + 1 : Integer.MAX_VALUE;
            if (distance <= least && !(distance > 0 && Meanings.differ(words, its))) {
                if (distance < least) {
                    best.clear();
                }
                least = distance;
                best.add(candidate);
            }
        }
        return List.copyOf(best);
    }

    /** Returns the one candidate that is the name but for letter case, spaces, hyphens and underscores. */
    public static Optional<String> match(String name, Collection<String> candidates) {
        if (candidates.contains(name)) {
            return Optional.of(name);
        }
        String wanted = fold(name);
        var same = candidates.stream()
                .filter(candidate -> fold(candidate).equals(wanted))
                .toList();
        return same.size() == 1 ? Optional.of(same.get(0)) : Optional.empty();
    }

    private static boolean sharesStem(String a, String b) {
        return Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a));
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("-", "").replace("_", "");
    }

    /** Returns the edits between two words, where swapping neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
