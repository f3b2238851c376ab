package org.freeboard.report.internal.river;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.freeboard.internal.Wording;
import org.freeboard.report.internal.document.Document;
import org.freeboard.report.internal.document.Numbers;
import org.freeboard.report.internal.document.Text;
import org.freeboard.river.internal.network.Inflow;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Parameter;
import org.freeboard.river.internal.network.Units.Measure;
import org.freeboard.study.internal.river.RiverFile;

/** The design conditions of a river, for page one: its extent, flows, temperature and discharges. */
public final class RiverConditions {
    private static final int MOST_NAMED = 3;

    private RiverConditions() {}

    /** States the river as its file gives it. A variable or a scenario may change these values. */
    public static void add(RiverFile river, Document document) {
        Network network = river.network();
        int reaches = network.reaches().size();
        double length = IntStream.range(0, reaches)
                .mapToDouble(r -> network.value(r, Parameter.LENGTH))
                .sum();
        DoubleSummaryStatistics warmth = IntStream.range(0, reaches)
                .mapToDouble(r -> network.value(r, Parameter.TEMPERATURE))
                .summaryStatistics();
        String temperature = network.heatBalance() || !Double.isFinite(warmth.getSum())
                ? "with its temperature from the heat balance"
                : "at " + number(warmth.getMin())
                        + (warmth.getMax() > warmth.getMin() ? " to " + number(warmth.getMax()) : "") + " "
                        + network.units().label(Measure.TEMPERATURE);
        document.condition(
                "River",
                Numbers.count(reaches) + (reaches == 1 ? " reach, " : " reaches, ") + number(length) + " "
                        + network.units().label(Measure.DISTANCE) + ", in steady flow " + temperature
                        + (network.engine().hasDailyCycle()
                                ? ", through a day that repeats itself (QUAL2Kw's equations)."
                                : "."));
        flows("Headwaters", network, inflow -> inflow.kind() == Inflow.Kind.HEADWATER, document);
        flows(
                "Discharges",
                network,
                inflow -> !inflow.withdrawal()
                        && (inflow.kind() == Inflow.Kind.POINT || inflow.kind() == Inflow.Kind.SPREAD),
                document);
        flows("Withdrawals", network, Inflow::withdrawal, document);
    }

    private static void flows(String name, Network network, Predicate<Inflow> wanted, Document document) {
        List<Integer> found = IntStream.range(0, network.inflows().size())
                .filter(f -> wanted.test(network.inflows().get(f)))
                .boxed()
                .sorted(Comparator.comparingDouble(f -> -Math.abs(network.flow(f))))
                .toList();
        String unit = " " + network.units().label(Measure.FLOW);
        List<String> parts = new ArrayList<>();
        int named = found.size() > MOST_NAMED ? MOST_NAMED - 1 : found.size();
        found.subList(0, named)
                .forEach(f -> parts.add(Text.isolated(network.inflows().get(f).name()) + " ("
                        + number(Math.abs(network.flow(f))) + unit + ")"));
        if (named < found.size()) {
            parts.add((found.size() - named) + " others ("
                    + number(found.stream()
                            .skip(named)
                            .mapToDouble(f -> Math.abs(network.flow(f)))
                            .sum()) + unit + " in all)");
        }
        if (!parts.isEmpty()) {
            document.condition(name, Wording.list(parts) + ".");
        }
    }

    private static String number(double value) {
        return Wording.number(value, 4);
    }
}
