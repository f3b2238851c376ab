package org.freeboard.study.internal.river;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.freeboard.formula.internal.FormulaSet;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Side;
import org.freeboard.river.internal.model.InputBinding;
import org.freeboard.river.internal.model.ProfileStatistic;
import org.freeboard.river.internal.model.ProfileStatistic.Statistic;
import org.freeboard.river.internal.model.RiverModel;
import org.freeboard.river.internal.network.Network;
import org.freeboard.river.internal.network.Quantity;
import org.freeboard.study.internal.definition.BaseModel;

/** Collects what a study's formulas ask of a river, and then makes the model that gives just that and the profile. */
final class RiverModelBuilder implements BaseModel.Draft {
    private final Network network;
    private final List<InputBinding> bindings;
    private final RiverOutputs outputs;
    private final Optional<List<Quantity>> chosen;
    private final Map<String, ProfileStatistic> probes = new LinkedHashMap<>();
    private final List<ProfileStatistic> profile = new ArrayList<>();
    private UnaryOperator<String> origin = UnaryOperator.identity();

    RiverModelBuilder(
            Network network, List<InputBinding> bindings, RiverOutputs outputs, Optional<List<Quantity>> chosen) {
        this.network = network;
        this.bindings = bindings;
        this.outputs = outputs;
        this.chosen = chosen;
    }

    @Override
    public void before(FormulaSet formulas) {
        formulas.lookup((aggregate, name, arguments) -> {
            Optional<ProfileStatistic> probe = outputs.find(aggregate, name, arguments);
            probe.ifPresent(found -> probes.putIfAbsent(found.name(), found));
            return probe.map(ProfileStatistic::name).stream().toList();
        });
    }

    @Override
    public void after(FormulaSet formulas) {
        List<Quantity> used = probes.values().stream()
                .map(ProfileStatistic::quantity)
                .distinct()
                .toList();
        chosen.orElse(used).forEach(quantity -> profile.addAll(outputs.profile(quantity)));
        // Design-point searches and MFOSM need the places of every extreme, whether or not the user wants to see them.
        for (ProfileStatistic asked : List.copyOf(probes.values())) {
            if (asked.isExtreme()) {
                places(asked).forEach(place -> probes.putIfAbsent(place.name(), place));
            }
        }
        profile.forEach(place -> probes.putIfAbsent(place.name(), place));
        formulas.base(new RiverModel(network, bindings, List.copyOf(probes.values())));
        origin = formulas::origin;
    }

    @Override
    public Problem complete(Problem problem) {
        List<Failure> local = new ArrayList<>();
        for (Failure standard : standards(problem.failures())) {
            for (ProfileStatistic place : places(extreme(standard).orElseThrow())) {
                local.add(Failure.of(standard.name(), place.name(), standard.side(), standard.threshold()));
            }
        }
        return problem.withProfile(profile.stream().map(ProfileStatistic::name).toList(), local);
    }

    private List<ProfileStatistic> places(ProfileStatistic extreme) {
        return outputs.profile(extreme.quantity()).stream()
                .filter(extreme::isExtremeOver)
                .toList();
    }

    /** Returns the failures that are followed along the river: each condition, and each curve's middle threshold. */
    private List<Failure> standards(List<Failure> failures) {
        return failures.stream()
                .filter(failure -> extreme(failure).isPresent())
                .collect(Collectors.groupingBy(Failure::name, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(curve -> curve.get(curve.size() / 2))
                .toList();
    }

    /** Returns the extreme that a failure tests, if the river fails just when one of its places does. */
    private Optional<ProfileStatistic> extreme(Failure failure) {
        Statistic worst = failure.side() == Side.BELOW ? Statistic.MIN : Statistic.MAX;
        return Optional.ofNullable(probes.get(origin.apply(failure.output())))
                .filter(probe -> probe.statistic() == worst && probe.isExtreme());
    }
}
