package org.freeboard.study.internal.river.q2k;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Field;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Fields;

/** Reads the records of QUAL2K 2.12, and names each part of the model that has not been checked against that program. */
final class Qual2kLayout {
    private static final String REACH =
            "$upper $lower $name km_up km elements z_up z_dn lat_d lat_m lat_s lon_d lon_m lon_s flow B s1 s2 S n a b c d D f_alg f_sed sod j_ch4 j_nh4 j_p $weir Hw Bw dam_a dam_b evaporation";
    private static final String OWN_RATES =
            "ka v_iss k_hc k_ds k_dc k_hn v_on k_n k_dn v_dn k_hp v_op v_ip g_p r_p e_p d_p v_p g_b r_b e_b d_b k_dt v_dt ffast";
    private static final String RATES = """
            v_iss gC gN gP gD gA
            t_ka r_oc r_on
            Ko_c Ko_n Ko_dn Ko_p Ko_b k_hc t_k_hc k_ds t_k_ds k_dc t_k_dc k_hn t_k_hn v_on
            k_n t_k_n k_dn t_k_dn v_dn t_v_dn k_hp t_k_hp v_op v_ip K_sp sorption
            g_p t_g_p r_p t_r_p e_p t_e_p d_p t_d_p Kn_p Kp_p Kc_p KL_p
            Kx_p v_p $order_b g_b t_g_b r_b t_r_b e_b t_e_b d_b bmax
            t_d_b Kn_b Kp_b Kc_b KL_b Kx_b k_dt t_k_dt ffast v_dt
            q0N_p q0P_p uN_p uP_p KqN_p KqP_p
            q0N q0P uN uP KqN KqP
            k_x t_k_x v_x a_x
            k_g t_k_g v_g
            k_g2 t_k_g2 v_g2
            k_g3 t_k_g3 v_g3
            $m_c $m_n $m_dn $m_p $m_b $light_p $light_b
            $reaer $wind_reaer
            user_a user_b user_c""";
    private static final String CONSTITUENTS =
            Q2kInflows.SHARED + " - - detritus coliform alkalinity generic generic_2 generic_3";

    /** A cover under this is the modeller's way to switch the bed off. */
    private static final double BARE = 1e-3;

    /** The cover that the program puts for none. The rates of algae with no more than this may never have been set. */
    private static final double LEAST_COVER = 1e-5;

    private final Q2kRecords records;
    private final Q2kRiver river;
    private final InputErrors errors;
    private final Q2kRates rates;
    private final Fields all;
    private final List<Fields> reaches = new ArrayList<>();

    Qual2kLayout(Q2kRecords records, Q2kRiver river, InputErrors errors) {
        this.records = records;
        this.river = river;
        this.errors = errors;
        rates = new Q2kRates(errors, false);
        all = records.read("the run's settings", "tz pco2 dt days $method $solver");
    }

    /** Reads the rest of the file, and returns the field that gives the days of its run. */
    Field read() {
        readReaches();
        all.and(records.read("the light's settings", "par ke0 ke_a ke_a23 ke_iss ke_det"));
        all.and(records.read("the heat's settings", "$solar nfac atc $longwave $windf"));
        Fields bed = records.read("the bed's heat", "Hs diffusivity density water_density heat water_heat");
        all.and(records.read("the switch for diagenesis", "$diag"));
        Q2kInflows inflows = new Q2kInflows(records, river, errors, CONSTITUENTS, true);
        inflows.readPointSources();
        Field diffuse = inflows.readDiffuseSources();
        if (diffuse.number() > 0) {
            unchecked(diffuse, "diffuse sources are read as QUAL2Kw's are");
        }
        readRates();
        double capacity = Qual2kwLayout.CALORIE * bed.number("density") * bed.number("heat");
        river.coefficients
                .put("bed_conductivity", 100 * capacity * bed.number("diffusivity"), bed.get("Hs"))
                .put("bed_heat_capacity", capacity, bed.get("Hs"))
                .put("bed_thickness", bed.get("Hs"));
        Field saving = records.single("the hours of daylight saving");
        river.weather.put("time_zone", all.number("tz") + saving.number(), all.get("tz"));
        boolean bounded = inflows.readBoundaryFlag();
        Fields headwater =
                records.read("the headwater", "reach $name flow z_dn $weir Hw Bw a b c d S n B s1 s2 D dam_a dam_b");
        river.headwater.put("flow", headwater.get("flow"));
        river.setHeadwaterChannel(headwater, false, reaches.get(0).number("z_up"));
        inflows.readBoundary("the headwater", river.headwater);
        if (bounded) {
            inflows.readBoundary("the downstream boundary", river.boundary);
            unchecked(saving, "the downstream boundary is read as QUAL2Kw's is");
        }
        for (String key : List.of("shade", "air_temperature", "dew_point", "wind_speed", "cloud_cover")) {
            river.readWeather(records, key, true);
        }
        nameWhatIsUnchecked(headwater);
        new Q2kObservations(records, river, errors, true).read();
        return all.get("days");
    }

    private void readReaches() {
        Fields size = records.read("the numbers of reaches, headwaters and elements", "reaches headwaters elements");
        if (size.get("headwaters").count(1, Integer.MAX_VALUE) > 1) {
            throw new InputException(
                    size.get("headwaters").location(),
                    "the river has " + size.text("headwaters")
                            + " headwaters, and Freeboard cannot tell from a file of QUAL2K 2.12 where its branches join",
                    "Save the main stem with each tributary as a point source. After 'freeboard import' you can add them as reaches, with 'joins'.");
        }
        int count = size.get("reaches").count(1, Limits.DAILY_ELEMENTS);
        int elements = 0;
        for (int r = 0; r < count; r++) {
            Fields f = records.read("reach " + (r + 1), REACH);
            if (f.number("S") <= 0 && f.number("km") != f.number("km_up")) {
                f.put(
                        "S",
                        (f.number("z_up") - f.number("z_dn")) / (1000 * Math.abs(f.number("km") - f.number("km_up"))),
                        f.get("S"));
            }
            Q2kRiver.Stretch reach =
                    river.addReach(f, f.number("km_up"), f.get("elements").count(1, Limits.DAILY_ELEMENTS), false);
            elements += reach.elements;
            if (r > 0) {
                join(reaches.get(r - 1), f, river.reaches.get(r - 1));
            }
            reaches.add(f);
        }
        if (elements != size.number("elements")) {
            throw size.get("elements")
                    .damaged("counts " + size.text("elements") + " elements, but the reaches have " + elements);
        }
    }

    private static void join(Fields upper, Fields lower, Q2kRiver.Stretch reach) {
        if (Math.abs(upper.number("km") - lower.number("km_up")) > 1e-4) {
            throw new InputException(
                    lower.get("km_up").location(),
                    "this reach starts at km " + lower.text("km_up") + ", but the one above ends at km "
                            + upper.text("km"),
                    "Make them meet.");
        }
        if (Q2kRiver.addDrop(upper, lower.number("z_up"), reach.channel)
                && upper.number("dam_a") > 0
                && upper.number("dam_b") > 0) {
            reach.dam.put("a", upper.get("dam_a")).put("b", upper.get("dam_b"));
        }
    }

    /** QUAL2K counts bottom algae in mg of chlorophyll, where QUAL2Kw counts grams of dry weight. */
    private void readRates() {
        RATES.lines().forEach(names -> all.and(records.read("the river's rates", names)));
        double grams =
                (all.number("gD") > 0 ? all.number("gD") : 100) / (all.number("gA") > 0 ? all.number("gA") : 1) / 1000;
        boolean switchedOff = reaches.stream().allMatch(f -> f.number("f_alg") <= LEAST_COVER);
        double growth = switchedOff ? 0 : all.text("order_b").equals("First-order") ? 1 : grams;
        scale(all, "g_b", growth);
        scale(all, "bmax", grams);
        Stream.of("q0N", "q0P", "uN", "uP", "KqN", "KqP").forEach(field -> scale(all, field, 1 / grams));
        if (all.text("solar").equals("Observed")) {
            throw all.get("solar").damaged("asks for measured sunlight, which a file of QUAL2K 2.12 does not hold");
        }
        rates.options(all, river.coefficients);
        rates.river(all, river.coefficients, river.thetas);
        for (int r = 0; r < reaches.size(); r++) {
            Fields own = records.read("the rates of reach " + (r + 1), OWN_RATES);
            scale(own, "g_b", growth);
            rates.reach(own, river.reaches.get(r).coefficients);
            reaches.get(r).and(own);
        }
    }

    private static void scale(Fields fields, String name, double factor) {
        fields.put(name, factor * fields.number(name), fields.get(name));
    }

    private void nameWhatIsUnchecked(Fields headwater) {
        first(
                f -> f.number("f_alg") > BARE && (f.number("g_b") < 0 ? all : f).number("g_b") > 0,
                "bottom algae follow QUAL2Kw's equations, with their numbers converted from chlorophyll to dry weight");
        first(
                f -> f.number("f_sed") > BARE,
                "the bed (its sediment oxygen demand, fluxes, settling and diagenesis) follows QUAL2Kw's equations, with no sorption of phosphorus");
        first(f -> f.number("evaporation") > 0, "evaporation is left out of the flow");
        Stream.concat(Stream.of(headwater), reaches.stream())
                .filter(f -> f.number("Hw") > 0 || !f.text("weir").isEmpty())
                .findFirst()
                .ifPresent(f -> unchecked(f.get("Hw"), "every weir is taken as sharp-crested"));
        if (reaches.stream().noneMatch(f -> f.number("Hw") > 0)) {
            IntStream.range(0, reaches.size())
                    .filter(r -> river.reaches.get(r).channel.values.containsKey("drop"))
                    .findFirst()
                    .ifPresent(r -> unchecked(
                            reaches.get(r).get("z_dn"), "a fall between reaches aerates the water as in QUAL2Kw"));
        }
        if (Stream.concat(Stream.of(river.headwater, river.boundary), river.sources.stream())
                .anyMatch(water -> water.values.containsKey("chlorophyll"))) {
            unchecked(
                    all.get("g_p"),
                    "phytoplankton are algae of a fixed composition, as in QUAL2Kw, without QUAL2K's quotas and excretion");
        }
    }

    private void first(Predicate<Fields> test, String treatment) {
        reaches.stream().filter(test).findFirst().ifPresent(f -> unchecked(f.get("km"), treatment));
    }

    private void unchecked(Field where, String treatment) {
        errors.warn(
                where.location(),
                treatment + ". That has not been checked against QUAL2K 2.12",
                "Compare the results with QUAL2K's own before you rely on them.");
    }
}
