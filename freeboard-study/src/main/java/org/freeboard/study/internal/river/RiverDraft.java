package org.freeboard.study.internal.river;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.freeboard.formula.Formulas;
import org.freeboard.model.Failure;
import org.freeboard.model.Problem;
import org.freeboard.model.Side;
import org.freeboard.river.internal.Binding;
import org.freeboard.river.internal.Network;
import org.freeboard.river.internal.Probe;
import org.freeboard.river.internal.Probe.Statistic;
import org.freeboard.river.internal.Quantity;
import org.freeboard.river.internal.RiverModel;
import org.freeboard.study.internal.definition.BaseModel;

/** Collects what a study's formulas ask of a river, and then makes the model that gives just that and the profile. */
final class RiverDraft implements BaseModel.Draft {
    private final Network network;
    private final List<Binding> bindings;
    private final RiverOutputs outputs;
    private final Optional<List<Quantity>> chosen;
    private final Map<String, Probe> probes = new LinkedHashMap<>();
    private final List<Probe> profile = new ArrayList<>();
    private UnaryOperator<String> origin = UnaryOperator.identity();

    RiverDraft(Network network, List<Binding> bindings, RiverOutputs outputs, Optional<List<Quantity>> chosen) {
        this.network = network;
        this.bindings = bindings;
        this.outputs = outputs;
        this.chosen = chosen;
    }

    @Override
    public void before(Formulas formulas) {
        formulas.lookup((aggregate, name, arguments) -> {
            Optional<Probe> probe = outputs.find(aggregate, name, arguments);
            probe.ifPresent(found -> probes.putIfAbsent(found.name(), found));
            return probe.map(Probe::name).stream().toList();
        });
    }

    @Override
    public void after(Formulas formulas) {
        List<Quantity> used =
                probes.values().stream().map(Probe::quantity).distinct().toList();
        for (Quantity quantity : chosen.orElse(used)) {
            for (Probe probe : outputs.profile(quantity)) {
                profile.add(probe);
                probes.putIfAbsent(probe.name(), probe);
            }
        }
        formulas.base(new RiverModel(network, bindings, List.copyOf(probes.values())));
        origin = formulas::origin;
    }

    @Override
    public Problem complete(Problem problem) {
        List<Failure> local = new ArrayList<>();
        for (Failure standard : standards(problem.failures())) {
            Probe extreme = extreme(standard).orElseThrow();
            for (Probe place : profile) {
                if (place.quantity().equals(extreme.quantity())
                        && place.from() >= extreme.from()
                        && place.from() < extreme.to()) {
                    local.add(Failure.of(standard.name(), place.name(), standard.side(), standard.threshold()));
                }
            }
        }
        return problem.withProfile(profile.stream().map(Probe::name).toList(), local);
    }

    /** Returns the failures that are followed along the river: single conditions, or else each curve's middle one. */
    private List<Failure> standards(List<Failure> failures) {
        Map<String, List<Failure>> byName = failures.stream()
                .filter(failure -> extreme(failure).isPresent())
                .collect(Collectors.groupingBy(Failure::name, LinkedHashMap::new, Collectors.toList()));
        boolean hasCondition = byName.values().stream().anyMatch(curve -> curve.size() == 1);
        return byName.values().stream()
                .filter(curve -> curve.size() == 1 || !hasCondition)
                .map(curve -> curve.get(curve.size() / 2))
                .toList();
    }

    /** Returns the extreme that a failure tests, if the river fails just when one of its places does. */
    private Optional<Probe> extreme(Failure failure) {
        Statistic worst = failure.side() == Side.BELOW ? Statistic.MIN : Statistic.MAX;
        return Optional.ofNullable(probes.get(origin.apply(failure.output())))
                .filter(probe -> probe.statistic() == worst && probe.to() - probe.from() > 1);
    }
}
