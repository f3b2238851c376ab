package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.List;
import org.freeboard.report.internal.document.DataTable;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.JsonObject;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.PrintedTable;
import org.freeboard.river.internal.model.Simulation;
import org.freeboard.river.internal.network.MassBudget;

/** What enters and leaves a river, as a table, CSV and JSON. */
final class BalanceTables {
    private BalanceTables() {}

    static void add(Simulation simulation, Document document, JsonObject json) {
        List<String> columns = List.of(
                "substance",
                "unit",
                "inflow",
                "from_bed",
                "converted",
                "settled",
                "withdrawn",
                "outflow",
                "relative_error");
        DataTable data = new DataTable("balances", columns);
        PrintedTable table = new PrintedTable(
                        "What enters and leaves the whole river. Nitrogen and phosphorus include what algae hold."
                                + (simulation.network().engine().hasDailyCycle()
                                        ? " What is converted is denitrified or crosses the surface. Heat counts from 0 °C."
                                        : ""))
                .text("Substance")
                .numbers("Inflow", "From the bed", "Converted", "Settled", "Withdrawn", "Outflow", "Error");
        List<JsonObject> rows = new ArrayList<>();
        for (MassBudget b : simulation.balances()) {
            List<Double> terms =
                    List.of(b.inflow(), b.fromBed(), b.converted(), b.settled(), b.withdrawn(), b.outflow());
            List<Object> cells = new ArrayList<>(List.of(b.substance(), b.unit()));
            cells.addAll(terms);
            cells.add(b.error());
            data.row(cells.toArray());
            rows.add(RiverPlaces.object(columns, cells));
            if (b.inflow() + b.fromBed() > 0) {
                List<String> row = new ArrayList<>(List.of(Numbers.label(b.substance(), b.unit())));
                terms.forEach(term -> row.add(term == 0 ? "" : Numbers.significant(term, 4)));
                row.add(Math.abs(b.error()) < 1e-8 ? "< 0.000001 %" : Numbers.significant(100 * b.error(), 2) + " %");
                table.row(row);
            }
        }
        document.data(data).appendix("Mass balances").table(table.withoutEmptyColumns());
        json.put("balances", rows);
    }
}
