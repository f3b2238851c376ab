package org.freeboard.river.internal.qual2kw.reactions;

import org.freeboard.river.internal.network.ReachParameter;
import org.freeboard.river.internal.qual2kw.periodic.DayGrid;
import org.freeboard.river.internal.qual2kw.physics.RiverChannels;
import org.freeboard.river.internal.qual2kw.terms.CycleOptions;
import org.freeboard.river.internal.qual2kw.terms.CycleParameter;
import org.freeboard.river.internal.qual2kw.terms.CycleState;
import org.freeboard.river.internal.qual2kw.terms.RunValues;
import org.jspecify.annotations.Nullable;

/**
 * The body of water whose reactions are being added up, which is an element's open water or the pore water under it,
 * and what its processes share. Every array has a value for each node of the day.
 */
final class Reactor {
    /** Stands in for a half-saturation constant of 0, and keeps 0 / 0 away. */
    static final double TINY = 1e-12;

    /**
     * What settles on every bed from elsewhere, in g/m²/d. It is far too little to see, and means that a bare bed is
     * never a solution where something could grow.
     */
    static final double SEED = 1e-5;

    /** A demand that QUAL2Kw keeps up to the last of the oxygen fades out at about this, in mg/L. */
    private static final double LAST_OXYGEN = 2e-4;

    final RunValues run;
    final RiverChannels channels;
    final DayGrid grid;
    final int nodes;

    int element;
    int reach;
    CycleOptions options;
    WaterChemistry chemistry;

    /** 0 for the open water, and {@link CycleState#PORE} for the pore water. */
    int offset;

    double[][] state = new double[0][];
    double[][] rates = new double[0][];
    double[][] losses = new double[0][];

    /** The share of ammonia that is ionised. */
    final double[] ionised;

    /** Dissolved CO₂ in mol/L, and how fast it rises with the inorganic carbon. */
    final double[] co2;

    final double[] co2Slope;

    /** The nitrogen, in mg/L/d, that is nitrified, and that which denitrification and the air take from the water. */
    final double[] nitrified;

    final double[] denitrified;
    final double[] fromAir;

    /** What the bed and the roots in it give the water and its plants, in mg/L/d. */
    final double[] nitrogenFromBed;

    final double[] phosphorusFromBed;

    /** The optical depth of the water. */
    final double[] murk;

    /** The last oxygen factor that was asked for, and its slope. Most rivers have the same for every process. */
    final double[] aerobic;

    final double[] aerobicSlope;
    private CycleOptions.@Nullable OxygenResponse lastResponse;
    private double lastConstant;

    Reactor(RunValues run, RiverChannels channels, DayGrid grid) {
        this.run = run;
        this.channels = channels;
        this.grid = grid;
        nodes = grid.nodes;
        options = run.options(0);
        chemistry = new WaterChemistry(new double[0]);
        ionised = new double[nodes];
        co2 = new double[nodes];
        co2Slope = new double[nodes];
        nitrified = new double[nodes];
        denitrified = new double[nodes];
        fromAir = new double[nodes];
        nitrogenFromBed = new double[nodes];
        phosphorusFromBed = new double[nodes];
        murk = new double[nodes];
        aerobic = new double[nodes];
        aerobicSlope = new double[nodes];
    }

    void enter(
            int newElement,
            int newOffset,
            WaterChemistry water,
            double[][] newState,
            double[][] rate,
            double[][] loss) {
        element = newElement;
        reach = run.network.reachOf(element);
        options = run.options(reach);
        offset = newOffset;
        chemistry = water;
        state = newState;
        rates = rate;
        losses = loss;
        lastResponse = null;
    }

    double[] amount(int variable) {
        return state[offset + variable];
    }

    double[] rate(int variable) {
        return rates[offset + variable];
    }

    double[] loss(int variable) {
        return losses[offset + variable];
    }

    double get(CycleParameter parameter) {
        return run.get(reach, parameter);
    }

    /** Returns a half-saturation constant, which is above 0. */
    double half(CycleParameter parameter) {
        return get(parameter) + TINY;
    }

    /** Returns a rate's theta^(T - 20). */
    double[] warmth(ReachParameter rate) {
        return chemistry.power(run.theta(rate));
    }

    /** Returns the mass of something in algae over that of something else. */
    double ratio(CycleParameter of, CycleParameter per) {
        return get(of) / get(per);
    }

    /** Returns the sediment's area over the water's volume, which is 0 for the pore water. */
    double sediment() {
        return offset == 0 ? channels.bed(element, CycleParameter.SEDIMENT_COVER) : 0;
    }

    /** Finds the pH, and the forms of ammonia and carbon that follow from it. */
    void speciate() {
        double[] hydrogen = amount(CycleState.HYDROGEN);
        double[] alkalinity = amount(CycleState.ALKALINITY);
        double[] carbon = amount(CycleState.CARBON);
        for (int k = 0; k < nodes; k++) {
            hydrogen[k] = chemistry.hydrogen(k, alkalinity[k], carbon[k], hydrogen[k]);
        }
        for (int k = 0; k < nodes; k++) {
            double h = hydrogen[k];
            double k1 = chemistry.first[k];
            double per = 1 / (h * h + k1 * (h + chemistry.second[k]));
            double acid = h * h * per;
            double base = k1 * chemistry.second[k] * per;
            double charge = 1 - acid + base;
            double buffer = carbon[k] * (acid + base - (base - acid) * (base - acid));
            co2[k] = acid * carbon[k];
            co2Slope[k] = acid + co2[k] * charge * charge * h / (h * (buffer + h) + chemistry.water[k]);
            ionised[k] = chemistry.ionised(k, h);
        }
    }

    /** Makes {@link #aerobic} the share of a process that the oxygen allows. */
    void limitByOxygen(CycleOptions.OxygenResponse response, CycleParameter parameter) {
        double constant = get(parameter);
        if (response == lastResponse && constant == lastConstant) {
            return;
        }
        lastResponse = response;
        lastConstant = constant;
        double[] oxygen = amount(CycleState.OXYGEN);
        // A constant of 0 would leave the process running on no oxygen at all.
        double half = Math.max(
                constant,
                response == CycleOptions.OxygenResponse.SECOND_ORDER ? LAST_OXYGEN * LAST_OXYGEN : LAST_OXYGEN);
        for (int k = 0; k < nodes; k++) {
            double o = oxygen[k];
            if (response == CycleOptions.OxygenResponse.EXPONENTIAL) {
                double left = Math.exp(-constant * o);
                aerobic[k] = 1 - left;
                aerobicSlope[k] = constant * left;
            } else {
                boolean squared = response == CycleOptions.OxygenResponse.SECOND_ORDER;
                double per = 1 / (half + (squared ? o * o : o));
                aerobic[k] = 1 - half * per;
                aerobicSlope[k] = half * per * per * (squared ? 2 * o : 1);
            }
        }
    }

    /** Takes a demand, in mg/L/d, that does not slacken until the oxygen is all but gone. */
    void demandOxygen(int k, double demand) {
        double o = amount(CycleState.OXYGEN)[k];
        double per = 1 / Math.sqrt(o * o + LAST_OXYGEN * LAST_OXYGEN);
        rate(CycleState.OXYGEN)[k] -= demand > 0 ? demand * o * per : demand;
        loss(CycleState.OXYGEN)[k] += demand > 0 ? demand * LAST_OXYGEN * LAST_OXYGEN * per * per * per : 0;
    }

    /** Lets a variable decay and settle, and gives what decays to another, if that is 0 or more. */
    void decay(int variable, CycleParameter rate, CycleParameter velocity, int product) {
        double decay = get(rate);
        double settling = get(velocity) * sediment();
        double[] warmth = warmth(rate);
        double[] amount = amount(variable);
        double[] own = rate(variable);
        double[] loss = loss(variable);
        for (int k = 0; k < nodes; k++) {
            double lost = decay * warmth[k] + settling;
            own[k] -= lost * amount[k];
            loss[k] += lost;
        }
        if (product >= 0) {
            double[] other = rate(product);
            for (int k = 0; k < nodes; k++) {
                other[k] += decay * warmth[k] * amount[k];
            }
        }
    }

    void settle(int variable, CycleParameter velocity) {
        double settling = get(velocity) * sediment();
        double[] amount = amount(variable);
        double[] own = rate(variable);
        double[] loss = loss(variable);
        for (int k = 0; k < nodes; k++) {
            own[k] -= settling * amount[k];
            loss[k] += settling;
        }
    }

    /**
     * Takes up nitrogen at a node, as ammonia or nitrate by the organisms' preference, and returns ammonia's share.
     *
     * @param uptake in mg/L/d
     * @param slope how fast the uptake rises with the usable nitrogen
     * @param constant that of the preference for ammonia
     */
    double takeNitrogen(int k, double uptake, double slope, double constant) {
        double ammonium = ionised[k] * amount(CycleState.AMMONIA)[k];
        double nitrate = amount(CycleState.NITRATE)[k];
        double perAmmonium = 1 / (constant + ammonium);
        double perNitrate = 1 / (constant + nitrate);
        double perBoth = 1 / (ammonium + nitrate + TINY);
        double weight = constant * nitrate * perNitrate;
        double asNitrate = weight * (perAmmonium + perBoth);
        rate(CycleState.AMMONIA)[k] -= (1 - asNitrate) * uptake;
        rate(CycleState.NITRATE)[k] -= asNitrate * uptake;
        loss(CycleState.AMMONIA)[k] += ionised[k]
                * ((1 - asNitrate) * slope + uptake * weight * (perAmmonium * perAmmonium + perBoth * perBoth));
        double rise = asNitrate * slope
                + uptake
                        * (constant * constant * perNitrate * perNitrate * (perAmmonium + perBoth)
                                - weight * perBoth * perBoth);
        loss(CycleState.NITRATE)[k] += rise > 0 ? rise : 0;
        return 1 - asNitrate;
    }

    double usableNitrogen(int k) {
        return ionised[k] * amount(CycleState.AMMONIA)[k] + amount(CycleState.NITRATE)[k];
    }
}
