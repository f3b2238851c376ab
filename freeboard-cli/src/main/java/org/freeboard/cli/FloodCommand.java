package org.freeboard.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.freeboard.flood.Estimator;
import org.freeboard.flood.FloodDistribution;
import org.freeboard.flood.internal.AnnualRecord;
import org.freeboard.flood.internal.Concern;
import org.freeboard.flood.internal.FloodQuestions;
import org.freeboard.flood.internal.SiteFloods;
import org.freeboard.report.internal.flood.FloodReport;
import org.freeboard.study.internal.gauge.Choices;
import org.freeboard.study.internal.gauge.GaugeOptions;
import org.freeboard.study.internal.gauge.PeakReader;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code flood} command. */
@Command(
        name = "flood",
        description = "Fit a record of annual peak flows.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  freeboard flood examples/gauges/mill-weir.csv --capacity 900 --design-life 50"})
final class FloodCommand implements Callable<Integer> {
    /** With more sites than this, one estimator a distribution is the default, since it gives the same summary. */
    private static final int MOST_COMPARED = 20;

    @Parameters(paramLabel = "FILE", description = "USGS RDB, WATSTORE, CSV, plain columns or xlsx.")
    Path file = Path.of("");

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "gumbel, gev, log-pearson3 or lognormal. Repeatable; default all.")
    List<String> distributions = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "NAME",
            description =
                    "mom, pwm (or l-moments) or ml. Repeatable; default all, or one for each distribution with over 20 sites.")
    List<String> estimators = new ArrayList<>();

    @Option(names = "--return-period", paramLabel = "YEARS", description = "Repeatable; default 2 to 500.")
    List<String> returnPeriods = new ArrayList<>();

    @Option(
            names = "--capacity",
            paramLabel = "FLOW",
            description = "Find the risk that this flow is exceeded. Repeatable.")
    List<String> capacities = new ArrayList<>();

    @Option(
            names = "--target-risk",
            paramLabel = "RISK",
            description = "Find the capacity with this risk, such as 10%%. Repeatable.")
    List<String> targetRisks = new ArrayList<>();

    @Option(
            names = "--design-life",
            paramLabel = "YEARS",
            description = "The years that a risk is over. Repeatable; default 50.")
    List<String> designLives = new ArrayList<>();

    @Mixin
    GaugeFlags gauge = new GaugeFlags();

    @Option(
            names = "--leave-out-codes",
            paramLabel = "CODE",
            split = ",",
            description = "Leave out peaks with these USGS codes, or none; default 3,7,O.")
    List<String> leftOutCodes = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the intervals' simulation; default 1.")
    String seed = "1";

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        FlagValues values = new FlagValues();
        List<FloodDistribution> families = values.choices("--distribution", distributions, FloodDistribution.class);
        List<Estimator> by = values.estimators(estimators);
        FloodQuestions questions = new FloodQuestions(
                Choices.pairs(families, by, Location.NONE),
                values.returnPeriods(returnPeriods, FloodQuestions.USUAL_RETURN_PERIODS),
                values.numbers("--capacity", capacities, List.of(), flow -> flow > 0, "above 0"),
                values.designLives(designLives, List.of(50.0)),
                values.probabilities("--target-risk", targetRisks),
                values.seed(seed));
        GaugeOptions options = gauge.options(values);
        values.throwIfAny();
        List<String> warnings = new ArrayList<>();
        if (!designLives.isEmpty() && capacities.isEmpty() && targetRisks.isEmpty()) {
            warnings.add("--design-life changes nothing without --capacity or --target-risk.");
        }
        if (families.contains(FloodDistribution.LOG_PEARSON3) && !by.isEmpty() && !by.contains(Estimator.MOM)) {
            warnings.add("Log-Pearson III is left out, because it is fitted by moments only. Add --estimator mom.");
        }
        List<String> codes = leftOutCodes.isEmpty() ? PeakReader.USUALLY_LEFT_OUT : leftOutCodes;
        return output.deliver(sources -> {
            InputErrors errors = new InputErrors();
            List<AnnualRecord> records = PeakReader.read(file, sources.read(file), options, codes, errors);
            List<SiteFloods> sites = SiteFloods.of(
                    records,
                    by.isEmpty() && records.size() > MOST_COMPARED ? questions.withFirstEstimators() : questions);
            errors.warnings().forEach(warning -> warnings.add(warning.toString()));
            SiteFloods first = sites.get(0);
            if (sites.size() == 1 && first.isUnusable()) {
                throw new InputException(
                        Location.of(file),
                        first.whyNoAnswer(),
                        Concern.text(first.record().concerns()));
            }
            return FloodReport.of(
                    sites, questions, warnings, output.folder().isPresent(), !families.isEmpty() && !by.isEmpty());
        });
    }
}
