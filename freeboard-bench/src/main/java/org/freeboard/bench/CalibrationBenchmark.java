package org.freeboard.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.freeboard.calibration.internal.Calibration;
import org.freeboard.calibration.internal.Calibrator;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.freeboard.study.internal.calibration.ReadingModels;
import org.freeboard.study.internal.definition.StudyFile;
import org.freeboard.study.internal.input.Sources;
import org.freeboard.study.internal.reader.StudyReader;

/**
 * The cost of calibration, and the coverage of its intervals. With {@code coverage N} it calibrates N simulated data
 * sets; otherwise it calibrates each study that is named, or else three small ones.
 */
public final class CalibrationBenchmark {
    /** Marske's six bottles, in Bates and Watts (1988), table A1.4: a banana with two long arms. */
    private static final String BOD = """
            variables:
              L: {distribution: uniform, min: 0, max: 60}
              k: {distribution: uniform, min: 0, max: 6}
              s: {distribution: lognormal, log_mean: 1, log_sd: 0.7}
            observations: [{data: data.csv, observed: y, model: 'L*(1 - exp(-k*x))', error: {sd: s}}]
            """;

    /** Tung's (1990) five variables, with invented readings that show only the rates over the velocity. */
    private static final String SAG = """
            variables:
              Kd: {distribution: lognormal, mean: 0.35, sd: 0.1}
              Ka: {distribution: lognormal, mean: 0.7, sd: 0.2}
              U: {distribution: lognormal, mean: 10, sd: 3}
              L0: {distribution: lognormal, mean: 18, sd: 5}
              D0: {distribution: lognormal, mean: 1, sd: 0.3}
            observations: [{data: data.csv, observed: y, model: 'sag_deficit(Kd, Ka, L0, D0, x, U)', error: {sd: 0.3}}]
            """;

    private static final String DECAY = """
            variables:
              c0: {distribution: lognormal, log_mean: 1, log_sd: 0.5}
              k: {distribution: uniform, min: 0.05, max: 0.6}
              s: {distribution: lognormal, log_mean: -1.5, log_sd: 0.5}
            observations: [{data: data.csv, observed: y, model: 'c0*exp(-k*x)', error: {sd: s}}]
            """;

    /** The runs for each simulated data set, about half the usual. */
    private static final int COVERAGE_RUNS = 25_000;

    private static final Settings ONE_THREAD = Settings.defaults().withRunner(Runner.threads(1));

    private CalibrationBenchmark() {}

    public static void main(String[] arguments) {
        if (arguments.length == 2 && arguments[0].equals("coverage")) {
            coverage(Integer.parseInt(arguments[1]));
        } else if (arguments.length > 0) {
            Arrays.stream(arguments).forEach(name -> cost(name, StudyReader.read(Path.of(name), new Sources())));
        } else {
            cost("BOD", study(BOD, "1,8.3\n2,10.3\n3,19\n4,16\n5,15.6\n7,19.8\n"));
            cost("Oxygen sag", study(SAG, "2,2.3\n4,2.9\n7,4.4\n10,4.7\n14,5.4\n19,4.9\n25,4.8\n32,3.7\n"));
            cost("Rating curve", StudyReader.read(Path.of("examples/rating-curve/study.yaml"), new Sources()));
        }
    }

    private static StudyFile study(String text, String rows) {
        return StudyReader.read(
                Path.of("study.yaml"),
                Sources.of(Map.of(
                        "study.yaml", text.getBytes(StandardCharsets.UTF_8),
                        "data.csv", ("x,y\n" + rows).getBytes(StandardCharsets.UTF_8))));
    }

    private static Calibration calibrate(StudyFile file, Settings settings) {
        return Calibrator.calibrate(
                new ReadingModels(file.study(), file.observations()).fitted(), Optional.empty(), settings);
    }

    private static void cost(String name, StudyFile file) {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        Calibration found = calibrate(file, ONE_THREAD);
        System.out.printf(
                Locale.ROOT,
                "%s: %d runs, %d effective samples, %.0f for each 1,000 runs, %.2f s of CPU%n",
                name,
                found.evaluations(),
                found.effectiveSamples(),
                1000.0 * found.effectiveSamples() / found.evaluations(),
                (clock.getCurrentThreadCpuTime() - start) / 1e9);
    }

    /** The truths are drawn from the priors, so exact 90 % intervals would hold them nine times in ten. */
    private static void coverage(int sets) {
        Random random = new Random(1);
        int[] held = new int[3];
        int warned = 0;
        for (int set = 0; set < sets; set++) {
            double[] truth = {
                Math.exp(1 + 0.5 * random.nextGaussian()),
                0.05 + 0.55 * random.nextDouble(),
                Math.exp(-1.5 + 0.5 * random.nextGaussian())
            };
            StringBuilder rows = new StringBuilder();
            for (int x = 0; x < 8; x++) {
                rows.append(x + "," + (truth[0] * Math.exp(-truth[1] * x) + truth[2] * random.nextGaussian()) + "\n");
            }
            Calibration found = calibrate(
                    study(DECAY, rows.toString()), ONE_THREAD.withSeed(set).withMaxEvaluations(COVERAGE_RUNS));
            for (int j = 0; j < held.length; j++) {
                held[j] += found.variables().get(j).range().contains(truth[j]) ? 1 : 0;
            }
            warned += found.status() == Status.OK ? 0 : 1;
        }
        System.out.printf(
                Locale.ROOT,
                "Of %d data sets, the 90 %% intervals of c0, k and s held the truth in %s; %d had a warning%n",
                sets,
                Arrays.toString(held),
                warned);
    }
}
