package org.freeboard.river.internal.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.network.Units;
import org.freeboard.river.internal.network.ValidRange;
import org.freeboard.river.internal.qual2e.Qual2eParameter;

/** Finds a process that the file plainly means to have, but that a missing or mistaken rate switches off. */
final class IdleProcesses {
    /** Below this, in L/mg, nitrification runs at little more than half its rate even in 8 mg/L of oxygen. */
    private static final double STIFLING = 0.1;

    private final RiverDescription description;
    private final List<Finding> findings = new ArrayList<>();

    private IdleProcesses(RiverDescription description) {
        this.description = description;
    }

    static List<Finding> check(RiverDescription description) {
        IdleProcesses checks = new IdleProcesses(description);
        checks.nitrification();
        checks.partner(
                Qual2eParameter.AMMONIA_OXIDATION,
                Qual2eParameter.NITRITE_OXIDATION,
                "nitrification stops at nitrite, and a quarter of its oxygen demand is left out");
        checks.partner(
                Qual2eParameter.ALGAL_GROWTH, Qual2eParameter.ALGAL_RESPIRATION, "algae make oxygen and never use any");
        checks.load("cbod", Qual2eParameter.CBOD_DECAY);
        checks.load("bod5", Qual2eParameter.CBOD_DECAY);
        checks.load("ammonia", Qual2eParameter.AMMONIA_OXIDATION);
        return checks.findings;
    }

    private void nitrification() {
        ReachParameter key = Qual2eParameter.NITRIFICATION_INHIBITION;
        first(given -> given.getOrDefault(Qual2eParameter.AMMONIA_OXIDATION, 0.0) > 0
                        && given.getOrDefault(key, key.standard()) < STIFLING)
                .ifPresent(reach -> {
                    RiverDescription.Settings owner = reach.values.containsKey(key) ? reach : description.common;
                    double value = owner.values.getOrDefault(key, 0.0);
                    warn(
                            owner,
                            key,
                            key.key() + " is " + ValidRange.text(value) + ", which "
                                    + (value == 0 ? "stops" : "greatly slows")
                                    + " nitrification: the rates are multiplied by 1 - exp(-" + key.key() + " * do).",
                            "For no inhibition give a large number, such as 1000; the default is 0.6.");
                });
    }

    /** A partner that is written as 0 is taken as meant. */
    private void partner(ReachParameter rate, ReachParameter partner, String effect) {
        first(given -> given.getOrDefault(rate, 0.0) > 0 && !given.containsKey(partner))
                .ifPresent(reach -> warn(
                        reach.values.containsKey(rate) ? reach : description.common,
                        rate,
                        "Reach " + reach.name + " has " + rate.key() + " but no " + partner.key() + ", so " + effect
                                + ".",
                        "Give " + partner.key() + ", usually " + partner.usual().describe(Units.SI)
                                + " 1/d, or write 0 if you mean that."));
    }

    private void load(String constituent, ReachParameter rate) {
        if (description.reaches.stream()
                .anyMatch(reach -> DescriptionChecks.merged(description, reach).containsKey(rate))) {
            return;
        }
        description.sources.stream()
                .filter(source ->
                        source.values.getOrDefault(constituent, 0.0) > 0 && source.values.getOrDefault("flow", 0.0) > 0)
                .findFirst()
                .ifPresent(source -> findings.add(new Finding(
                        false,
                        source,
                        constituent,
                        "Source " + source.name + " has " + constituent + ", but the river has no " + rate.key()
                                + ", so it uses no oxygen.",
                        "Give " + rate.key() + " under coefficients, or write 0 if you mean that.")));
    }

    private Optional<RiverDescription.ReachPart> first(Predicate<Map<ReachParameter, Double>> test) {
        return description.reaches.stream()
                .filter(reach -> test.test(DescriptionChecks.merged(description, reach)))
                .findFirst();
    }

    private void warn(Object part, ReachParameter key, String cause, String remedy) {
        findings.add(new Finding(false, part, key.key(), cause, remedy));
    }
}
