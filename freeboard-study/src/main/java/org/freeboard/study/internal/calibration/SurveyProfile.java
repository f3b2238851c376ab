package org.freeboard.study.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.calibration.internal.ObservedModel;
import org.freeboard.calibration.internal.Posterior;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.internal.Batch;
import org.freeboard.model.internal.Budgets;
import org.freeboard.model.internal.Draws;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.definition.FieldData;
import org.freeboard.study.internal.definition.FieldReading;
import org.freeboard.study.internal.definition.Study;
import org.freeboard.study.internal.river.RiverBase;

/**
 * A quantity along the river under a survey's own conditions, once calibrated.
 *
 * @param conditions those conditions in words, or an empty string if they are the river file's
 * @param bands for each element that the profile holds, the model's median and 90 % range
 * @param readings what the surveys under those conditions found
 */
public record SurveyProfile(
        Quantity quantity, String conditions, Map<Integer, Band> bands, List<FieldReading> readings) {
    /** The draws behind a band, and for a slow river. */
    private static final int DRAWS = 200;

    private static final int SLOW_DRAWS = 20;

    /** Further sets of conditions get no figures. */
    private static final int MOST_SURVEYS = 6;

    /** The 5th, 50th and 95th percentiles. */
    public record Band(double low, double median, double high) {}

    /** Returns a profile for each quantity of each survey, if the study has a river. */
    public static List<SurveyProfile> of(
            Study study, FieldData data, ReadingModels models, Posterior posterior, Settings settings) {
        if (!(study.base() instanceof RiverBase river)) {
            return List.of();
        }
        Map<Map<String, Double>, List<FieldReading>> surveys = Stream.concat(
                        data.readings().stream(), data.shown().stream())
                .filter(reading -> reading.element() >= 0)
                .collect(Collectors.groupingBy(FieldReading::conditions, LinkedHashMap::new, Collectors.toList()));
        return surveys.values().stream()
                .limit(MOST_SURVEYS)
                .flatMap(readings -> of(river, readings, models, posterior, settings).stream())
                .toList();
    }

    private static List<SurveyProfile> of(
            RiverBase river,
            List<FieldReading> readings,
            ReadingModels models,
            Posterior posterior,
            Settings settings) {
        FieldReading first = readings.get(0);
        List<Quantity> quantities = readings.stream()
                .map(FieldReading::quantity)
                .distinct()
                .flatMap(key -> Quantity.named(river.river().network(), key).stream())
                .toList();
        List<FieldReading> places = quantities.stream()
                .flatMap(quantity -> river.riverOutputs().profile(quantity).stream())
                .map(place -> new FieldReading(
                        "",
                        place.name(),
                        first.conditions(),
                        first.observation(),
                        "",
                        true,
                        place.from(),
                        Map.of(),
                        first.location()))
                .toList();
        ObservedModel model = models.after(places);
        Problem problem = Problem.of(posterior.inPlaceOf(model.priors()), model.model());
        Draws draws = Draws.of(settings.seed(), "survey profile");
        double[][] points = new double[Budgets.isCostly(problem) ? SLOW_DRAWS : DRAWS][];
        Arrays.setAll(points, i -> draws.normals(i, problem.inputs().size()));
        double[][] runs = new Batch(problem, settings, "survey profile")
                .runStandard(points, IntStream.range(0, places.size()).toArray());
        List<SurveyProfile> profiles = new ArrayList<>();
        int each = places.size() / quantities.size();
        for (int q = 0; q < quantities.size(); q++) {
            Map<Integer, Band> bands = new TreeMap<>();
            for (int k = q * each; k < (q + 1) * each; k++) {
                double[] sorted =
                        Arrays.stream(runs[k]).filter(Double::isFinite).sorted().toArray();
                int tail = (sorted.length - 1) / 20;
                if (sorted.length > 0) {
                    bands.put(
                            places.get(k).element(),
                            new Band(sorted[tail], sorted[sorted.length / 2], sorted[sorted.length - 1 - tail]));
                }
            }
            String key = quantities.get(q).key();
            profiles.add(new SurveyProfile(
                    quantities.get(q),
                    first.conditions().isEmpty() ? "" : PriorSet.describe(first.conditions()),
                    bands,
                    readings.stream()
                            .filter(reading -> reading.quantity().equals(key))
                            .toList()));
        }
        return profiles;
    }
}
