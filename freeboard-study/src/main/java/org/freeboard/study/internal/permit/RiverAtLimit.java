package org.freeboard.study.internal.permit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.model.Failure;
import org.freeboard.model.Interval;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Draws;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.definition.FormulaEntry;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.definition.Variant;
import org.freeboard.study.internal.river.RiverBase;

/**
 * A river with an allowable value in force.
 *
 * @param headwaters each headwater's flow
 * @param temperature the water's lowest and highest along the river, at the means
 * @param profiles those of the quantities that the standards test, the governing one's first; or else that of oxygen
 * @param tail the share of cases that lie beyond each edge of a profile's band
 */
public record RiverAtLimit(List<Level> headwaters, Interval temperature, List<Profile> profiles, double tail) {
    /** The nominal seconds for the bands, and the fewest draws from which one is worth drawing. */
    private static final double SECONDS = 0.3;

    private static final int LEAST_DRAWS = 100;

    /**
     * One quantity by element, with NaN where there is no value.
     *
     * @param standards those that test it
     * @param central with every variable at its mean
     */
    public record Profile(
            Quantity quantity, List<Tested> standards, List<Double> central, List<Double> low, List<Double> high) {}

    /** A failure that tests the elements from {@code from} up to {@code to}, which is left out. */
    public record Tested(Failure failure, int from, int to) {}

    static RiverAtLimit of(
            Study study, RiverBase base, Variant variant, List<Failure> standards, double target, Settings settings) {
        Network network = base.river().network();
        Map<Quantity, List<Tested>> tested = new LinkedHashMap<>();
        for (Failure failure : standards) {
            base.riverOutputs()
                    .named(formula(study, failure.output()))
                    .ifPresent(probe -> tested.computeIfAbsent(probe.quantity(), key -> new ArrayList<>())
                            .add(new Tested(failure, probe.from(), probe.to())));
        }
        if (tested.isEmpty()) {
            tested.put(Quantity.named(network, "do").orElseThrow(), List.of());
        }
        Quantity temperature = Quantity.named(network, "temperature").orElseThrow();
        List<Quantity> all = Stream.concat(tested.keySet().stream(), Stream.of(temperature))
                .distinct()
                .toList();
        Problem problem =
                study.withBase(new RiverBase(base.river(), Optional.of(all))).problem(variant);
        int[] columns =
                problem.profileOutputs().stream().mapToInt(problem::column).toArray();
        Batch batch = new Batch(problem, settings, "allowable");
        double[][] central = batch.run(new double[][] {AtLimit.means(problem)}, columns);

        long count = Budgets.samples(problem, SECONDS, 0, 1000);
        double[][] points = new double
                [problem.inputs().size() == 0 || Budgets.isCostly(problem) ? 0 : (int) Math.max(LEAST_DRAWS, count)][];
        Draws draws = Draws.of(settings.seed(), "profile at the limit");
        Arrays.setAll(points, i -> draws.normals(i, problem.inputs().size()));
        double[][] runs = batch.runStandard(points, columns);

        double tail = Math.max(0.05, Math.min(0.25, target));
        int[] places = base.riverOutputs().places();
        List<Profile> profiles = new ArrayList<>();
        tested.forEach((quantity, own) -> {
            int first = all.indexOf(quantity) * places.length;
            profiles.add(new Profile(
                    quantity,
                    own,
                    along(network, places, k -> central[first + k][0]),
                    along(network, places, k -> percentile(runs[first + k], tail)),
                    along(network, places, k -> percentile(runs[first + k], 1 - tail))));
        });
        DoubleSummaryStatistics warmth = IntStream.range(0, places.length)
                .mapToDouble(k -> central[all.indexOf(temperature) * places.length + k][0])
                .summaryStatistics();
        return new RiverAtLimit(
                Level.of(study, variant, List.of("headwater.flow")),
                new Interval(warmth.getMin(), warmth.getMax()),
                profiles,
                tail);
    }

    private static String formula(Study study, String output) {
        return study.equations().outputs().stream()
                .filter(entry -> entry.name().equals(output))
                .map(FormulaEntry::formula)
                .findFirst()
                .orElse(output);
    }

    private static List<Double> along(Network network, int[] places, IntToDoubleFunction value) {
        List<Double> values = new ArrayList<>(Collections.nCopies(network.elements(), Double.NaN));
        for (int k = 0; k < places.length; k++) {
            values.set(places[k], value.applyAsDouble(k));
        }
        return values;
    }

    private static double percentile(double[] runs, double share) {
        double[] sorted = Arrays.stream(runs).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
