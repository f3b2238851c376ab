package org.freeboard.bench.accuracy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freeboard.internal.Wording;
import org.freeboard.model.Runner;
import org.freeboard.model.Settings;
import org.freeboard.reliability.Auto;
import org.freeboard.reliability.Risk;

/**
 * Prints, as Markdown, how often auto is right when a problem is a slow black box that shows only its margin.
 * Arguments, all optional: the limit on runs (300), the seeds (3), and a pattern for the problems' names.
 *
 * <p>Every third problem of each list was kept apart while the method surrogate was developed.
 */
public final class SlowModels {
    private SlowModels() {}

    public static void main(String[] args) {
        Settings settings = Settings.defaults()
                .withMaxEvaluations(args.length > 0 ? Long.parseLong(args[0]) : 300)
                .withRunner(Runner.threads(1));
        int seeds = args.length > 1 ? Integer.parseInt(args[1]) : 3;
        String pattern = args.length > 2 ? args[2] : ".*";
        Map<String, Accuracy.Score> totals = new TreeMap<>();
        System.out.println(Accuracy.HEADING);
        List<List<Case>> lists = List.of(Cases.published(), EngineeringCases.all(), Cases.invented());
        for (int list = 0; list < lists.size(); list++) {
            for (int k = 0; k < lists.get(list).size(); k++) {
                Case each = lists.get(list).get(k);
                if (!each.name().matches(pattern)) {
                    continue;
                }
                String group = (list < 2 ? "Usual" : "Awkward") + (k % 3 == 2 ? ", kept apart" : ", developed on");
                Accuracy.Score score = new Accuracy.Score();
                for (int seed = 1; seed <= seeds; seed++) {
                    Risk risk = Auto.of()
                            .analyze(each.blackBox(), settings.withSeed(seed))
                            .risk();
                    score.add(risk, each.risk());
                    totals.computeIfAbsent(group, name -> new Accuracy.Score()).add(risk, each.risk());
                }
                score.print(each.name(), Wording.number(each.risk()));
            }
        }
        totals.forEach((group, score) -> score.print("**" + group + "**", ""));
    }
}
