package org.freeboard.report.internal.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.report.internal.document.Section;
import org.freeboard.report.internal.reliability.Labels;
import org.freeboard.sensitivity.Ranking;

/** One output's rankings in one table, of the variables or of their groups. */
final class SideBySide {
    /** The measures from the most trustworthy guide to what matters, to the least. The first found orders the rows. */
    private static final List<String> TRUST = List.of(
            "sobol-total",
            "variance-share",
            "partial-rank-correlation",
            "rank-correlation",
            "partial-correlation",
            "correlation",
            "regional",
            "sobol-first",
            "normalized");

    private static final int LEADING_ROWS = 8;
    private static final int TOP_OF_EACH = 3;

    private final List<Column> columns = new ArrayList<>();
    private final List<Column> trusted;
    private final boolean groups;

    SideBySide(List<Ranking> rankings, boolean groups, Labels labels) {
        this.groups = groups;
        boolean several = rankings.stream()
                        .filter(ranking -> ranking.failure().isPresent())
                        .count()
                > 1;
        for (Ranking ranking : rankings) {
            String suffix = ranking.failure()
                    .filter(failure -> several)
                    .map(failure -> ", " + labels.name(failure))
                    .orElse("");
            Column column = Column.of(ranking, groups, suffix);
            if (!column.values().isEmpty()) {
                columns.add(ranking.measure().equals("variance-share") ? 0 : columns.size(), column);
            }
        }
        trusted = columns.stream()
                .sorted(Comparator.comparingInt(
                        column -> TRUST.indexOf(column.ranking().measure())))
                .toList();
    }

    List<Column> columns() {
        return columns;
    }

    void addTo(Section section, boolean inSummary) {
        if (columns.isEmpty()) {
            return;
        }
        List<String> all = trusted.stream()
                .flatMap(column -> column.descending().stream())
                .distinct()
                .toList();
        List<String> leading = IntStream.range(0, all.size())
                .filter(k -> k < LEADING_ROWS
                        || all.size() <= LEADING_ROWS + TOP_OF_EACH
                        || columns.stream()
                                .anyMatch(column -> column.ranks().keySet().stream()
                                        .limit(TOP_OF_EACH)
                                        .anyMatch(all.get(k)::equals)))
                .mapToObj(all::get)
                .toList();
        String kind = groups ? "group" : "variable";
        String caption = leading.size() < all.size()
                ? "The leading " + leading.size() + " of " + all.size() + " " + kind + "s"
                : "Each " + kind;
        PrintedTable table = table(caption + ": value (rank). A value too small to tell from 0 has no rank.", leading);
        if (inSummary) {
            verdict().ifPresent(section::paragraph);
            section.table(table);
        } else {
            verdict().ifPresent(section::detail);
            section.detail(table);
        }
    }

    /** Says who comes first, and where the measures differ on that. */
    private Optional<String> verdict() {
        Map<String, Set<String>> measures = new LinkedHashMap<>();
        for (Column column : trusted) {
            List<String> first = column.ranks().entrySet().stream()
                    .filter(entry -> entry.getValue() == 1)
                    .map(Map.Entry::getKey)
                    .toList();
            if (!first.isEmpty()) {
                measures.computeIfAbsent(
                                Wording.list(first) + (first.size() > 1 ? " come" : " comes"),
                                key -> new LinkedHashSet<>())
                        .add(column.inWords());
            }
        }
        List<String> clauses = new ArrayList<>();
        measures.forEach((who, by) -> clauses.add(who + " first by "
                + (measures.size() == 1 && by.size() > 2 ? "every measure" : Wording.list(List.copyOf(by)))));
        if (clauses.isEmpty()) {
            return Optional.empty();
        }
        boolean misleads =
                measures.size() > 1 && measures.values().stream().anyMatch(Set.of("normalised sensitivity")::equals);
        return Optional.of((groups ? "Of the groups, " : "Of the variables, ")
                + String.join("; ", clauses)
                + (misleads ? ", which ignores how uncertain each one is." : "."));
    }

    private PrintedTable table(String caption, List<String> names) {
        PrintedTable table = new PrintedTable(caption).text(groups ? "Group" : "Variable");
        columns.forEach(column -> table.numbers(column.heading()));
        for (String name : names) {
            List<String> cells = new ArrayList<>(List.of(name));
            columns.forEach(column -> cells.add(cell(column, name)));
            table.row(cells);
        }
        return table;
    }

    private static String cell(Column column, String name) {
        Double value = column.values().get(name);
        if (value == null) {
            return "";
        }
        double largest = column.largest();
        boolean fine =
                column.ranking().chanceLevel().isEmpty() && column.intervals().isEmpty();
        boolean tight = column.ranking().chanceLevel().isEmpty()
                && column.intervals().values().stream().allMatch(interval -> interval.high() - interval.low() < 0.04);
        int decimals = tight ? 3 : 2;
        String number = largest < 0.01 && fine ? Numbers.significant(value, 2) : Numbers.fixed(value, decimals);
        Integer rank = column.ranks().get(name);
        return number
                + column.interval(name)
                        .map(interval -> " \u00b1"
                                + Numbers.fixed(Math.max(interval.high() - value, value - interval.low()), decimals))
                        .orElse("")
                + " (" + (rank == null ? "-" : rank) + ")";
    }
}
