package org.freeboard.river.internal.qual2kw.reactions;

import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.ALGAL_DRY_WEIGHT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_AMMONIA_PREFERENCE_CONSTANT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_CAPACITY;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_CARBON_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_COVER;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_DEATH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_EXCRETION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_GROWTH;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_INHIBITION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_LIGHT_CONSTANT;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_N_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_PHOTORESPIRATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_P_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.BOTTOM_ALGAE_RESPIRATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.INTERNAL_N_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.INTERNAL_P_HALF_SATURATION;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.N_UPTAKE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.N_UPTAKE_FROM_WATER;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.O2_PER_CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.P_UPTAKE;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.P_UPTAKE_FROM_WATER;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SUBSISTENCE_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleParameter.SUBSISTENCE_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.AMMONIA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.BOTTOM_ALGAE;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.CARBON;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DETRITUS;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.DISSOLVED_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.N_QUOTA;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_N;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.ORGANIC_P;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.OXYGEN;
import static org.freeboard.river.internal.qual2kw.terms.CycleState.P_QUOTA;

import java.util.Arrays;
import org.freeboard.river.internal.qual2kw.periodic.PeriodicSolver;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;

/**
 * The plants on the bed, which store nitrogen and phosphorus and grow by those stores (Droop's model). The stores are
 * followed as quotas, which have a meaning however few the plants are.
 */
final class BottomAlgae {
    /** A quota counts as settled at once where it returns to balance much faster than this, in 1/d. */
    private static final double QUICK = 3;

    /**
     * Growth stops at the subsistence quota with a corner, which is rounded over this share of the quota so that
     * starving plants have a smooth cycle. It adds a millionth of the greatest growth to that of plants which are fed.
     */
    private static final double ROUNDING = 2e-3;

    /** In 1/d. It keeps the search finite for plants that lose nothing. */
    static final double LEAST_LOSS = 1e-3;

    private final double[] light;

    /** The greatest growth, where a quota limits it, over the plants' mass; and otherwise 0. */
    private final double[] limitedByN;

    private final double[] limitedByP;

    /** In g/m²/d. */
    private final double[] growth;

    /** Per day: the gain in mass that brings no nutrients with it, and the rates of excretion and death. */
    private final double[] dilution;

    private final double[] excretion;
    private final double[] death;
    private final double[] crowding;
    private final double[] uptake;
    private final double[] uptakeSlope;
    private final double[] store;
    private final double[] massChange;

    /** By how much growth will rise, in g/m²/d, once the quota that limits it is corrected. */
    private final double[] expected;

    BottomAlgae(int nodes) {
        light = new double[nodes];
        limitedByN = new double[nodes];
        limitedByP = new double[nodes];
        growth = new double[nodes];
        dilution = new double[nodes];
        excretion = new double[nodes];
        death = new double[nodes];
        crowding = new double[nodes];
        uptake = new double[nodes];
        uptakeSlope = new double[nodes];
        store = new double[nodes];
        massChange = new double[nodes];
        expected = new double[nodes];
    }

    /** Starts with living plants that are well fed. */
    static void guess(Reactor r) {
        double losses = r.get(BOTTOM_ALGAE_RESPIRATION) + r.get(BOTTOM_ALGAE_DEATH) + 0.05;
        double mass = r.options.bottomAlgaeOrder == CycleOptions.GrowthOrder.FIRST_ORDER
                ? r.get(BOTTOM_ALGAE_CAPACITY)
                : r.get(BOTTOM_ALGAE_GROWTH) / losses;
        Arrays.fill(r.state[BOTTOM_ALGAE], Reactor.SEED + 0.2 * mass);
        Arrays.fill(r.state[N_QUOTA], 2 * r.get(SUBSISTENCE_N) + r.get(INTERNAL_N_HALF_SATURATION) + 1e-3);
        Arrays.fill(r.state[P_QUOTA], 2 * r.get(SUBSISTENCE_P) + r.get(INTERNAL_P_HALF_SATURATION) + 1e-3);
    }

    void react(Reactor r, double[] sunlight) {
        double bed = r.channels.bed(r.element, BOTTOM_ALGAE_COVER);
        Photosynthesis.light(
                r,
                sunlight,
                r.options.bottomAlgaeLight,
                BOTTOM_ALGAE_LIGHT_CONSTANT,
                !Photosynthesis.isRooted(r),
                light);
        grow(r, bed);
        respireAndDie(r, bed);
        Arrays.fill(massChange, 0);
        Arrays.fill(expected, 0);
        r.grid.subtractSlope(r.state[BOTTOM_ALGAE], massChange);

        double[] mass = r.state[BOTTOM_ALGAE];
        feed(r, true, bed);
        double fromWater = r.get(N_UPTAKE_FROM_WATER);
        double preference = r.half(BOTTOM_ALGAE_AMMONIA_PREFERENCE_CONSTANT);
        double oxygen = bed * r.get(O2_PER_CARBON) * r.ratio(ALGAL_CARBON, ALGAL_DRY_WEIGHT);
        for (int k = 0; k < r.nodes; k++) {
            double asAmmonia = r.takeNitrogen(k, fromWater * uptake[k], fromWater * uptakeSlope[k], preference);
            r.rates[OXYGEN][k] += oxygen * Photosynthesis.oxygenYield(asAmmonia) * growth[k];
        }
        PeriodicSolver.add(1 - fromWater, uptake, r.nitrogenFromBed);
        feed(r, false, bed);
        PeriodicSolver.add(-r.get(P_UPTAKE_FROM_WATER), uptake, r.rates[DISSOLVED_P]);
        PeriodicSolver.add(r.get(P_UPTAKE_FROM_WATER), uptakeSlope, r.losses[DISSOLVED_P]);
        PeriodicSolver.add(1 - r.get(P_UPTAKE_FROM_WATER), uptake, r.phosphorusFromBed);
        anticipate(r);
        if (r.options.bottomAlgaeOrder == CycleOptions.GrowthOrder.FIRST_ORDER) {
            steerFirstOrder(r, mass, r.rates[BOTTOM_ALGAE], r.losses[BOTTOM_ALGAE], crowding);
        }
    }

    /**
     * In starving plants the least error in the limiting quota swamps the growth. So the mass and the other quota are
     * corrected for the growth that is to be expected, which at the solution is the growth itself.
     */
    private void anticipate(Reactor r) {
        for (int k = 0; k < r.nodes; k++) {
            if (expected[k] != 0) {
                int other = limitedByN[k] > 0 ? P_QUOTA : N_QUOTA;
                r.rates[BOTTOM_ALGAE][k] += expected[k];
                r.rates[other][k] -= r.state[other][k] * expected[k] / r.state[BOTTOM_ALGAE][k];
            }
        }
    }

    private void grow(Reactor r, double bed) {
        boolean firstOrder = r.options.bottomAlgaeOrder == CycleOptions.GrowthOrder.FIRST_ORDER;
        double rate = r.get(BOTTOM_ALGAE_GROWTH);
        double perCapacity = 1 / r.get(BOTTOM_ALGAE_CAPACITY);
        double leastN = r.get(SUBSISTENCE_N);
        double leastP = r.get(SUBSISTENCE_P);
        double halfC = r.half(BOTTOM_ALGAE_CARBON_HALF_SATURATION);
        double carbon = bed * r.ratio(ALGAL_CARBON, ALGAL_DRY_WEIGHT) / Photosynthesis.CARBON_MOLE;
        double[] warmth = r.warmth(BOTTOM_ALGAE_GROWTH);
        for (int k = 0; k < r.nodes; k++) {
            growth[k] = 0;
            limitedByN[k] = 0;
            limitedByP[k] = 0;
            crowding[k] = 0;
            if (light[k] == 0) {
                continue;
            }
            double mass = r.state[BOTTOM_ALGAE][k];
            double lit = rate * warmth[k] * light[k];
            double greatest = firstOrder ? lit * mass * (1 - mass * perCapacity) : lit;
            double lackN = leastN / r.state[N_QUOTA][k];
            double lackP = leastP / r.state[P_QUOTA][k];
            double lackC = halfC / (halfC + Photosynthesis.usableCarbon(r, k, r.options.bottomAlgaeCarbon));
            double lack = lackN > lackP ? lackN : lackP;
            double spare = 1 - lack;
            double root = Math.sqrt(spare * spare + ROUNDING * ROUNDING);
            double share = (spare + root) / 2;
            if (1 - lackC < share) {
                share = 1 - lackC;
                r.losses[CARBON][k] += carbon
                        * Math.abs(greatest)
                        * lackC
                        * lackC
                        / halfC
                        * Photosynthesis.usableCarbonSlope(r, k, r.options.bottomAlgaeCarbon);
            } else {
                (lackN > lackP ? limitedByN : limitedByP)[k] = Math.abs(greatest) * lack * share / (root * mass);
            }
            growth[k] = greatest * share;
            crowding[k] = lit * share * mass * perCapacity;
        }
    }

    private void respireAndDie(Reactor r, double bed) {
        double carbon = bed * r.ratio(ALGAL_CARBON, ALGAL_DRY_WEIGHT);
        double oxygen = r.get(O2_PER_CARBON) * carbon;
        double basal = r.get(BOTTOM_ALGAE_RESPIRATION);
        double inLight = r.get(BOTTOM_ALGAE_PHOTORESPIRATION);
        double deathRate = r.get(BOTTOM_ALGAE_DEATH);
        double excretionRate = r.get(BOTTOM_ALGAE_EXCRETION);
        double[] breathing = r.warmth(BOTTOM_ALGAE_RESPIRATION);
        double[] dying = r.warmth(BOTTOM_ALGAE_DEATH);
        double[] excreting = r.warmth(BOTTOM_ALGAE_EXCRETION);
        r.limitByOxygen(r.options.bottomAlgaeOxygen, BOTTOM_ALGAE_INHIBITION);
        for (int k = 0; k < r.nodes; k++) {
            double mass = r.state[BOTTOM_ALGAE][k];
            double greatest = basal * breathing[k] * mass + inLight * growth[k];
            double respired = r.aerobic[k] * greatest;
            double gain = growth[k] - respired + Reactor.SEED;
            death[k] = deathRate * dying[k];
            excretion[k] = excretionRate * excreting[k];
            dilution[k] = gain / mass;
            r.rates[BOTTOM_ALGAE][k] += gain - death[k] * mass;
            r.losses[BOTTOM_ALGAE][k] += r.aerobic[k] * basal * breathing[k] + death[k] + LEAST_LOSS;
            r.rates[DETRITUS][k] += bed * death[k] * mass;
            r.rates[OXYGEN][k] -= oxygen * respired;
            r.losses[OXYGEN][k] += oxygen * r.aerobicSlope[k] * Math.abs(greatest);
            r.rates[CARBON][k] += carbon * (1 / Photosynthesis.CARBON_MOLE) * (respired - growth[k]);
        }
    }

    /** Balances one store, returns what the plants lose of it to the water, and leaves their uptake in mg/L/d. */
    private void feed(Reactor r, boolean nitrogen, double bed) {
        int variable = nitrogen ? N_QUOTA : P_QUOTA;
        double greatest = r.get(nitrogen ? N_UPTAKE : P_UPTAKE);
        double least = r.get(nitrogen ? SUBSISTENCE_N : SUBSISTENCE_P);
        double outer = r.half(nitrogen ? BOTTOM_ALGAE_N_HALF_SATURATION : BOTTOM_ALGAE_P_HALF_SATURATION);
        double inner = r.half(nitrogen ? INTERNAL_N_HALF_SATURATION : INTERNAL_P_HALF_SATURATION);
        double[] limited = nitrogen ? limitedByN : limitedByP;
        double[] organic = r.rates[nitrogen ? ORGANIC_N : ORGANIC_P];
        double[] dissolved = r.rates[nitrogen ? AMMONIA : DISSOLVED_P];
        double[] mass = r.state[BOTTOM_ALGAE];
        double[] quota = r.state[variable];
        double[] rate = r.rates[variable];
        double[] loss = r.losses[variable];
        for (int k = 0; k < r.nodes; k++) {
            double outside = nitrogen ? r.usableNitrogen(k) : r.state[DISSOLVED_P][k];
            double perOutside = 1 / (outer + outside);
            double spare = quota[k] - least;
            double perInside = 1 / (inner + (spare > 0 ? spare : 0));
            double hunger = greatest * inner * perInside;
            double taken = hunger * outside * perOutside;
            double inWater = 1e-3 * bed * mass[k];
            uptake[k] = inWater * taken;
            uptakeSlope[k] = inWater * hunger * outer * perOutside * perOutside;
            organic[k] += inWater * quota[k] * death[k];
            dissolved[k] += inWater * quota[k] * excretion[k];
            store[k] = quota[k] * mass[k];
            rate[k] = mass[k] * (taken - quota[k] * (excretion[k] + dilution[k])) - quota[k] * massChange[k];
            loss[k] = (spare > 0 ? taken * perInside : 0) + excretion[k] + dilution[k] + limited[k];
        }
        // Over a day that repeats, dilution makes up for death. Until the mass has settled it may be far less.
        double shortfall = Math.max(0, r.grid.mean(death) - r.grid.mean(dilution)) + LEAST_LOSS;
        // The quota's change is found from those of the store and the mass, so that the steps conserve the store.
        r.grid.subtractSlope(store, rate);
        for (int k = 0; k < r.nodes; k++) {
            if (limited[k] > 0) {
                expected[k] = limited[k] * rate[k] / ((Math.max(0, loss[k]) + QUICK) * quota[k]);
            }
            loss[k] += shortfall;
            rate[k] /= -mass[k];
        }
        r.grid.subtractSlope(quota, rate);
        for (int k = 0; k < r.nodes; k++) {
            rate[k] = -rate[k];
        }
    }

    /**
     * Sets the loss of something that grows in proportion to itself so that a pass at most doubles it. Newton's method
     * would go from a small mass to none, which is a solution too.
     */
    static void steerFirstOrder(Reactor r, double[] mass, double[] rate, double[] loss, double[] crowding) {
        double steadying = 0.2 * r.grid.mean(loss);
        for (int k = 0; k < r.nodes; k++) {
            loss[k] = (Reactor.SEED - rate[k]) / mass[k];
        }
        double decline = r.grid.mean(loss);
        for (int k = 0; k < r.nodes; k++) {
            loss[k] += Math.abs(decline) - decline + crowding[k] + steadying;
        }
    }
}
