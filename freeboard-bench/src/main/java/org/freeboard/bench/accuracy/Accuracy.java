package org.freeboard.bench.accuracy;

import java.util.List;
import java.util.Locale;
import org.freeboard.internal.Wording;
import org.freeboard.model.Problem;
import org.freeboard.model.Settings;
import org.freeboard.model.Status;
import org.freeboard.reliability.Afosm;
import org.freeboard.reliability.Auto;
import org.freeboard.reliability.ImportanceSampling;
import org.freeboard.reliability.Integration;
import org.freeboard.reliability.LatinHypercube;
import org.freeboard.reliability.Method;
import org.freeboard.reliability.Mfosm;
import org.freeboard.reliability.MonteCarlo;
import org.freeboard.reliability.Risk;
import org.freeboard.reliability.Sorm;
import org.freeboard.reliability.SubsetSimulation;

/**
 * Prints, as Markdown, how often a method is right. Arguments, all optional: the method (auto), the seeds (20), the
 * limit on evaluations (30000; 0 for the method's default), and a pattern for the problems' names.
 */
public final class Accuracy {
    static final String HEADING =
            "| Problem | True risk | Within 10 % | Interval covers | Warned | Failed | `ok` but off by 2"
                    + " | RMS error | Mean runs |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|";

    private static final List<Method> METHODS = List.of(
            Auto.of(),
            Mfosm.of(),
            Afosm.of(),
            Sorm.of(),
            Integration.of(),
            MonteCarlo.of(),
            LatinHypercube.of(),
            ImportanceSampling.of(),
            SubsetSimulation.of());

    private Accuracy() {}

    public static void main(String[] args) {
        String name = args.length > 0 ? args[0] : "auto";
        Method method = METHODS.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        int seeds = args.length > 1 ? Integer.parseInt(args[1]) : 20;
        long limit = args.length > 2 ? Long.parseLong(args[2]) : 30_000;
        Settings settings = limit > 0 ? Settings.defaults().withMaxEvaluations(limit) : Settings.defaults();
        System.out.println(HEADING);
        for (boolean published : new boolean[] {true, false}) {
            Score total = new Score();
            for (Case each : published ? Cases.published() : Cases.invented()) {
                if (args.length > 3 && !each.name().matches(args[3])) {
                    continue;
                }
                Score score = new Score();
                Problem problem = each.problem();
                for (int seed = 1; seed <= seeds; seed++) {
                    Risk risk = method.analyze(problem, settings.withSeed(seed)).risk();
                    score.add(risk, each.risk());
                    total.add(risk, each.risk());
                }
                score.print(each.name(), Wording.number(each.risk()));
            }
            total.print(published ? "**All of TNO's**" : "**All invented**", "");
        }
    }

    static final class Score {
        int answers;
        int close;
        int covered;
        int warned;
        int failed;
        int silentlyWrong;
        double squares;
        long runs;

        void add(Risk risk, double truth) {
            double ratio = risk.probability().orElse(Double.NaN) / truth;
            answers++;
            close += Math.abs(ratio - 1) <= 0.1 ? 1 : 0;
            covered +=
                    risk.interval().filter(interval -> interval.contains(truth)).isPresent() ? 1 : 0;
            warned += risk.status() == Status.WARNING ? 1 : 0;
            failed += risk.status() == Status.FAILED ? 1 : 0;
            silentlyWrong += risk.status() == Status.OK && (ratio > 2 || ratio < 0.5) ? 1 : 0;
            squares += risk.status() == Status.FAILED ? 0 : (ratio - 1) * (ratio - 1);
            runs += risk.evaluations();
        }

        void print(String name, String truth) {
            if (answers > 0) {
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %d/%d | %d | %d | %d | %d | %s | %s |%n",
                        name,
                        truth,
                        close,
                        answers,
                        covered,
                        warned,
                        failed,
                        silentlyWrong,
                        Wording.percent(Math.sqrt(squares / (answers - failed))),
                        Wording.count(runs / answers));
            }
        }
    }
}
