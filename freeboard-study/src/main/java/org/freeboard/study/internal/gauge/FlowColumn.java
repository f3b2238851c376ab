package org.freeboard.study.internal.gauge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.dialect.FlowUnits;
import org.freeboard.study.internal.dialect.Measurand;
import org.freeboard.study.internal.dialect.Statistic;
import org.freeboard.study.internal.dialect.Words;
import org.freeboard.study.internal.gauge.ColumnNames.Role;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.input.Location;
import org.freeboard.study.internal.table.Cells;
import org.freeboard.study.internal.table.Table;

/** Chooses the column of flows by its name, unit, parameter code and values, and asks where they leave a doubt. */
final class FlowColumn {
    /** A column that might hold the flows. */
    private record Candidate(
            int column, Measurand quantity, Statistic statistic, boolean named, boolean rated, boolean usgs) {}

    private final Table table;
    private final Wanted wanted;
    private final Measurand stated;
    private final List<Candidate> candidates = new ArrayList<>();
    private final Set<Integer> constants = new HashSet<>();

    /** {@code stated} is what the rows or the preamble say that the values are. */
    FlowColumn(Table table, ColumnRoles roles, Measurand stated, Wanted wanted) {
        this.table = table;
        this.wanted = wanted;
        this.stated = stated;
        List<Integer> measures = roles.with(Role.MEASURE);
        for (int column : Stream.concat(measures.stream(), roles.with(Role.UNKNOWN).stream())
                .sorted()
                .toList()) {
            String name = label(table, column);
            if (!measures.contains(column) && table.size() >= 10 && roles.isConstant(column)) {
                constants.add(column);
            }
            boolean usgs = ColumnNames.isUsgsFlow(name);
            Measurand quantity = usgs ? Measurand.FLOW : Measurand.of(name);
            // An empty column of flows still counts, so that a column of something else is not taken in its place.
            boolean empty = IntStream.range(0, table.size()).allMatch(row -> Cells.isMissing(table.text(row, column)));
            if (table.holdsValues(column)
                    || (quantity == Measurand.FLOW
                            && (!empty || stated != Measurand.FLOW)
                            && measures.contains(column))) {
                candidates.add(new Candidate(
                        column,
                        quantity,
                        Statistic.of(name),
                        measures.contains(column) || quantity == Measurand.FLOW,
                        usgs || !FlowUnits.of(name).isEmpty(),
                        usgs));
            }
        }
    }

    /** Returns a column's name with its unit, which may stand in the row below. */
    static String label(Table table, int column) {
        String name = table.names().get(column);
        return name.contains(table.unit(column)) ? name : name + " (" + table.unit(column) + ")";
    }

    int choose(InputErrors errors) {
        List<Candidate> found = best();
        if (found.size() != 1) {
            throw doubt(found);
        }
        Candidate chosen = found.get(0);
        Location header = Location.of(table.file(), table.headerLine());
        if (chosen.quantity == Measurand.UNKNOWN
                && (stated == Measurand.LEVEL
                        || stated == Measurand.OTHER
                        || (stated == Measurand.RAINFALL && wanted != Wanted.PEAKS))) {
            throw new InputException(
                    header,
                    "the file says that it holds "
                            + (stated == Measurand.OTHER ? "something else" : stated.word() + "s") + ", not flows",
                    "Download the flows, or give " + spell(name(chosen.column).replace("'", ""))
                            + " to use these values as they are.");
        }
        if (!chosen.named
                && stated == Measurand.UNKNOWN
                && table.hasHeader()
                && table.names().size() > 1) {
            errors.warn(
                    header,
                    "no column is named as a flow, so " + table.describe(chosen.column) + " was used",
                    "Give " + spell("NAME") + " to confirm it or to choose another.");
        }
        return chosen.column;
    }

    /** Returns the columns with the best claim. */
    private List<Candidate> best() {
        List<Candidate> usable = candidates.stream()
                .filter(c -> c.statistic != Statistic.MINIMUM
                        && c.statistic != Statistic.OTHER
                        && (wanted == Wanted.PEAKS || c.statistic != Statistic.MAXIMUM))
                .toList();
        List<Candidate> flows = only(usable, c -> c.quantity == Measurand.FLOW);
        List<Candidate> vague = only(usable, c -> c.quantity == Measurand.UNKNOWN && c.named);
        Statistic ideal = wanted == Wanted.PEAKS ? Statistic.MAXIMUM : Statistic.MEAN;
        List<Candidate> found = only(flows, c -> c.statistic == ideal);
        if (found.isEmpty() && wanted == Wanted.PEAKS) {
            // A bare "peak" beside a "flow" could be either a level or the flow that is wanted.
            List<Candidate> peaks = only(vague, c -> c.statistic == ideal);
            List<Candidate> plain = only(flows, c -> c.statistic != Statistic.MEAN);
            found = Stream.concat(plain.stream(), peaks.stream()).toList();
        }
        found = found.isEmpty() ? flows : found;
        found = found.isEmpty() ? prefer(vague, c -> c.statistic == ideal) : found;
        if (found.isEmpty()
                && candidates.stream()
                        .noneMatch(c -> c.quantity == Measurand.FLOW || (c.named && c.quantity == Measurand.UNKNOWN))) {
            found = prefer(only(usable, c -> c.quantity == Measurand.UNKNOWN), c -> !constants.contains(c.column));
            found = found.isEmpty() && wanted == Wanted.PEAKS
                    ? only(usable, c -> c.quantity == Measurand.RAINFALL)
                    : found;
        }
        found = prefer(prefer(found, c -> table.holdsValues(c.column)), Candidate::usgs);
        return prefer(found, c -> c.rated || !Words.of(label(table, c.column)).has("mm"));
    }

    private InputException doubt(List<Candidate> found) {
        List<Integer> choices = (found.isEmpty()
                        ? IntStream.range(0, table.names().size())
                                .filter(c -> table.holdsValues(c)
                                        && !Set.of(Role.SITE, Role.DATE)
                                                .contains(ColumnNames.role(
                                                        table.names().get(c))))
                                .boxed()
                        : found.stream().map(Candidate::column))
                .toList();
        if (choices.isEmpty()) {
            return new InputException(
                    Location.of(table.file(), table.line(0)),
                    "no column holds numbers, so this does not look like a gauge record",
                    "Give a table with one flow on each row.");
        }
        List<String> reasons = candidates.stream()
                .filter(c -> c.named)
                .map(c -> name(c.column) + " holds " + content(c))
                .toList();
        return new InputException(
                Location.of(table.file(), table.headerLine()),
                !found.isEmpty()
                        ? "several columns could hold the flow"
                        : "no column is named as a flow"
                                + (reasons.isEmpty() ? "" : " that can be used: " + Wording.list(reasons)),
                "Choose with " + spell(table.hasHeader() ? "NAME" : "NUMBER") + " among "
                        + Wording.list(choices.stream().map(this::name).toList()) + ".");
    }

    private static String content(Candidate candidate) {
        return switch (candidate.quantity) {
            case LEVEL -> "levels";
            case RAINFALL -> "rainfall";
            default ->
                candidate.statistic == Statistic.MINIMUM
                        ? "minima"
                        : candidate.statistic == Statistic.MAXIMUM && candidate.quantity != Measurand.OTHER
                                ? "maxima"
                                : "something else";
        };
    }

    private String name(int column) {
        return table.names().get(column).isEmpty()
                ? String.valueOf(column + 1)
                : InputMessage.quote(table.names().get(column));
    }

    private String spell(String value) {
        return table.options().spell("column", value.contains(" ") ? '"' + value + '"' : value);
    }

    private static List<Candidate> only(List<Candidate> all, Predicate<Candidate> test) {
        return all.stream().filter(test).toList();
    }

    private static List<Candidate> prefer(List<Candidate> all, Predicate<Candidate> test) {
        return all.stream().anyMatch(test) ? only(all, test) : all;
    }
}
