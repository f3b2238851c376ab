package org.freeboard.study.internal.program.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freeboard.study.internal.text.PrintedNumber;

/**
 * Finds the cells of a row that is laid out with spaces. In a fixed format a wide number touches the one before it, and
 * a missing one leaves only spaces, so counting words would shift the columns.
 */
final class FixedColumns {
    /** Stands for a number whose place is known, but not where it ends and its neighbour begins. */
    static final String UNCLEAR = "?";

    /** How far to look, each way, for a row whose numbers stand apart. */
    private static final int REACH = 200;

    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern NUMERIC = Pattern.compile("[-+.\\d*][-+.\\d*EeDd]*");
    private static final Pattern DATE =
            Pattern.compile("\\d\\d?\\.\\d\\d?\\.(?:\\d{4}|\\d\\d)?|\\d{4}\\.\\d\\d?\\.\\d\\d?");
    private static final Pattern BETWEEN = Pattern.compile(
            "(?<=[\\d.*])(?=[-+])|(?<=[\\d.])(?=\\*)|(?<=\\*)(?=[\\d.])|(?<=[EeDd][-+]\\d\\d)(?=\\d*\\.)");

    private final Lines lines;
    private final int from;
    private final int to;
    private final Optional<String> heading;
    private final int width;

    /** Takes the lines that may show the layout, and the heading if the table is read by one. */
    FixedColumns(Lines lines, int from, int to, Optional<String> heading) {
        this.lines = lines;
        this.from = from;
        this.to = to;
        this.heading = heading;
        width = heading.map(line -> words(line).size()).orElse(0);
    }

    /** Returns a row's cells, of which those up to the wanted one are sure to be in their columns. */
    List<String> cells(int row, int wanted) throws NoResult {
        List<String> words = lines.cells(row);
        boolean touching = words.stream().anyMatch(FixedColumns::isRunTogether);
        if (words.size() == width && !touching) {
            return words;
        }
        String line = lines.text(row);
        Optional<List<String>> cut =
                byNeighbours(row, line, words.size(), touching).or(() -> heading.flatMap(top -> byHeading(line, top)));
        if (cut.isPresent()) {
            return cut.get();
        }
        List<String> cells = new ArrayList<>();
        for (String word : words) {
            // Asterisks fill their field, so a run of them may hide any number of fields.
            if (width == 0 && cells.size() <= wanted && word.contains("*") && isRunTogether(word)) {
                throw new NoResult("asterisks touch a number, so the columns cannot be told apart");
            }
            cells.addAll(isRunTogether(word) ? split(word, words) : List.of(word));
        }
        if (width > 0 && cells.size() != width) {
            throw new NoResult("the row has " + cells.size() + " cells under " + width + " headings");
        }
        return cells;
    }

    private Optional<List<String>> byNeighbours(int row, String line, int count, boolean touching) throws NoResult {
        Optional<List<String>> withBlanks = Optional.empty();
        int alike = 0;
        int fuller = 0;
        for (int step : new int[] {-1, 1}) {
            int reach = width > 0 || touching ? REACH : 3;
            for (int i = row + step; i >= from && i < to && Math.abs(i - row) <= reach && !lines.isText(i); i += step) {
                String other = lines.text(i);
                List<String> cells = lines.cells(i);
                alike += cells.size() == count ? 1 : 0;
                boolean fits = width > 0
                        ? cells.size() == width
                        : cells.size() > count
                                && other.stripTrailing().length()
                                        == line.stripTrailing().length();
                if (!fits || cells.stream().anyMatch(FixedColumns::isRunTogether)) {
                    continue;
                }
                Optional<List<String>> cut = cut(line, other).filter(pieces -> sameForms(pieces, cells));
                if (cut.isPresent() && (width > 0 || !cut.get().contains(""))) {
                    return cut;
                }
                if (cut.isPresent()) {
                    withBlanks = cut;
                    fuller++;
                }
            }
        }
        // With no heading, a row of fewer cells may have a format of its own, so the fuller rows must be the rule.
        return fuller > 1 && fuller > alike ? withBlanks : Optional.empty();
    }

    private static Optional<List<String>> byHeading(String line, String heading) {
        List<String> words = words(line).stream().map(MatchResult::group).toList();
        return cut(line, heading)
                .filter(pieces -> pieces.stream()
                        .allMatch(piece ->
                                piece.isEmpty() || words.contains(piece) || isNumber(piece) || piece.matches("\\*+")))
                // A heading of two words has an edge where the rows have none, which must not cut a sound number.
                .filter(pieces -> pieces.stream().noneMatch(FixedColumns::isRunTogether)
                        && words.stream().allMatch(word -> isRunTogether(word) || pieces.contains(word)));
    }

    /** Cuts a line where the model's words end, if each of its own words ends at such a place too. */
    private static Optional<List<String>> cut(String line, String model) {
        List<Integer> edges = words(model).stream().map(MatchResult::end).toList();
        if (!new HashSet<>(edges)
                .containsAll(words(line).stream().map(MatchResult::end).toList())) {
            return Optional.empty();
        }
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (int edge : edges) {
            int end = Math.min(edge, line.length());
            pieces.add(line.substring(start, end).strip());
            start = end;
        }
        return Optional.of(pieces);
    }

    private static boolean sameForms(List<String> pieces, List<String> model) {
        return IntStream.range(0, pieces.size())
                .allMatch(k -> !isRunTogether(pieces.get(k))
                        && (!isNumber(pieces.get(k))
                                || !isNumber(model.get(k))
                                || pieces.get(k).contains(".") == model.get(k).contains(".")));
    }

    /** Parts numbers at their signs and exponents, and otherwise by the decimals that the rest of the row has. */
    private static List<String> split(String word, List<String> row) {
        Set<Integer> decimals = row.stream()
                .filter(cell -> cell.matches("[-+.\\d]*\\.\\d*"))
                .map(cell -> cell.length() - 1 - cell.lastIndexOf('.'))
                .collect(Collectors.toSet());
        boolean uniform = decimals.size() == 1
                && row.stream()
                                .filter(cell -> isNumber(cell) && cell.contains("."))
                                .count()
                        >= 2;
        List<String> cells = new ArrayList<>();
        for (String part : BETWEEN.split(word, -1)) {
            int points = points(part);
            List<String> pieces = points < 2
                    ? List.of(part)
                    : uniform
                            ? List.of(part.split(
                                    "(?<=\\.\\d{" + decimals.iterator().next() + "})"))
                            : List.of();
            cells.addAll(
                    points < 2 || (pieces.size() == points && pieces.stream().allMatch(FixedColumns::isNumber))
                            ? pieces
                            : Collections.nCopies(points, UNCLEAR));
        }
        return cells;
    }

    private static boolean isRunTogether(String word) {
        boolean possible = points(word) > 0 || word.indexOf('*') >= 0;
        return possible
                && NUMERIC.matcher(word).matches()
                && word.chars().anyMatch(Character::isDigit)
                && !isNumber(word)
                && !DATE.matcher(word).matches();
    }

    private static int points(String word) {
        return (int) word.chars().filter(c -> c == '.').count();
    }

    private static boolean isNumber(String word) {
        return PrintedNumber.parse(word).isPresent();
    }

    private static List<MatchResult> words(String line) {
        return WORD.matcher(line).results().toList();
    }
}
