package org.freeboard.study.internal.river.q2k;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.Limits;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Field;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Fields;

/** Reads the records of QUAL2Kw 5.1. */
final class Qual2kwLayout {
    /** Joules in a calorie. */
    static final double CALORIE = 4.183076;

    private static final String REACH =
            "$upper $lower $name km z_up z_dn lat_d lat_m lat_s lon_d lon_m lon_s flow B s1 s2 S n a b c d D f_alg f_sed sod j_ch4 j_nh4 j_p Hw Bw kappa diffusivity Hs f_hyp poros rhocp sky";
    private static final String OWN_RATES =
            "ka v_iss k_hc k_ds k_dc k_hn v_on k_n k_dn v_dn k_hp v_op v_ip g_p r_p d_p Kn_p Kp_p KL_p Kx_p v_p g_b bmax r_b r2_b e_b d_b Kn_b Kp_b KL_b Kx_b q0N q0P uN uP KqN KqP wN wP k_dt v_dt k_x v_x a_x g_h Kc_h Ko_h r_h d_h Kn_h Kp_h Kx_h hmax k_g v_g";
    private static final String RATES = """
            v_iss gC gN gP gD gA
            t_ka r_oc r_on
            Ko_c Ko_n Ko_dn Ko_p Ko_b k_hc t_k_hc k_ds t_k_ds k_dc t_k_dc k_hn t_k_hn v_on
            k_n t_k_n k_dn t_k_dn v_dn t_v_dn k_hp t_k_hp v_op v_ip K_sp
            g_p t_g_p r_p t_r_p d_p t_d_p Kn_p Kp_p Kc_p KL_p
            Kx_p v_p $order_b g_b t_g_b r_b r2_b t_r_b e_b t_e_b d_b bmax
            t_d_b Kn_b Kp_b Kc_b KL_b Kx_b k_dt t_k_dt v_dt
            q0N q0P uN uP ratioN ratioP wN wP
            k_x t_k_x v_x a_x k_g t_k_g v_g $cod
            $m_c $m_n $m_dn $m_p $m_b $light_p $light_b
            $reaer $wind_reaer
            $hco3_p $hco3_b
            $order_h g_h t_g_h Kc_h $m_h Ko_h r_h t_r_h d_h t_d_h Kn_h Kp_h Kx_h hmax""";
    private static final String CONSTITUENTS = Q2kInflows.SHARED + " detritus coliform generic alkalinity";

    private final Q2kRecords records;
    private final Q2kRiver river;
    private final InputErrors errors;
    private final Fields all;
    private final String hyporheic;
    private final Q2kRates rates;

    Qual2kwLayout(Q2kRecords records, Q2kRiver river, InputErrors errors) {
        this.records = records;
        this.river = river;
        this.errors = errors;
        all = records.read("the run's settings", "tz pco2 dt days $method $solver $hyp $curves $vars $diag $alk");
        hyporheic = new Q2kRates(errors, false).known(all.get("hyp"), "No", "Level 1", "Level 2");
        rates = new Q2kRates(errors, !hyporheic.equals("No"));
    }

    /** Reads the rest of the file, and returns the field that gives the days of its run. */
    Field read() {
        readReaches();
        List<Field> temperatures = new ArrayList<>();
        for (int r = 1; r <= river.reaches.size(); r++) {
            temperatures.add(records.read("the starting values of reach " + r, "temperature pH algae N P")
                    .get("temperature"));
        }
        for (int r = 1; r <= river.reaches.size(); r++) {
            records.read("the starting concentrations of reach " + r, CONSTITUENTS);
        }
        all.and(records.read("the light's settings", "par ke0 ke_a ke_a23 ke_iss ke_det ke_mac"));
        all.and(records.read("the heat's settings", "$solar nfac atc $longwave kbrut $windf kcl1 kcl2"));
        Q2kInflows inflows = new Q2kInflows(records, river, errors, CONSTITUENTS, false);
        inflows.readPointSources();
        inflows.readDiffuseSources();
        readRates();
        river.weather.put(
                "time_zone",
                all.number("tz")
                        + records.single("the hours of daylight saving").number(),
                all.get("tz"));
        boolean bounded = inflows.readBoundaryFlag();
        inflows.readBoundary("the headwater", river.headwater);
        if (bounded) {
            inflows.readBoundary("the downstream boundary", river.boundary);
        }
        for (String key : List.of("shade", "air_temperature", "dew_point", "wind_speed", "cloud_cover")) {
            river.readWeather(records, key, true);
        }
        river.readWeather(records, "sunlight", all.text("solar").equals("Observed"));
        chooseVariables(temperatures);
        new Q2kObservations(records, river, errors, false).read();
        return all.get("days");
    }

    private void readReaches() {
        Fields size = records.read("the number of reaches", "reaches $geometry");
        int count = size.get("reaches").count(1, Limits.DAILY_ELEMENTS);
        boolean widthRating = !size.text("geometry").equals("Depth");
        List<Fields> reaches = new ArrayList<>();
        for (int r = 0; r <= count; r++) {
            reaches.add(records.read(r == 0 ? "the headwater" : "reach " + r, REACH));
        }
        records.read("the record after the last reach", REACH);
        river.headwater.put(
                "flow", 86400 * reaches.get(0).number("flow"), reaches.get(0).get("flow"));
        river.setHeadwaterChannel(reaches.get(0), widthRating, reaches.get(1).number("z_up"));
        for (int r = 1; r <= count; r++) {
            Fields f = reaches.get(r);
            Q2kRiver.Stretch reach = river.addReach(f, reaches.get(r - 1).number("km"), 1, widthRating);
            if (r < count) {
                Q2kRiver.addDrop(f, reaches.get(r + 1).number("z_up"), reach.channel);
            }
            reach.coefficients
                    .put("bed_conductivity", 100 * CALORIE * f.number("kappa"), f.get("kappa"))
                    .put("bed_heat_capacity", CALORIE * f.number("rhocp"), f.get("rhocp"))
                    .put("bed_thickness", f.get("Hs"))
                    .put("sky_view", f.get("sky"));
            if (!hyporheic.equals("No")) {
                reach.coefficients.put("hyporheic_flow", f.get("f_hyp")).put("bed_porosity", f.get("poros"));
            }
            rates.reach(records.read("the rates of reach " + r, OWN_RATES), reach.coefficients);
        }
        reaches.stream().filter(Q2kRiver::hasWeir).findFirst().ifPresent(weir -> {
            river.coefficients.put("weir_formula", "qual2kw", weir.get("Hw"));
            errors.warn(
                    weir.get("Hw").location(),
                    "QUAL2Kw takes the head over a weir as Q / (1.83 B)^(2/3), where (Q / (1.83 B))^(2/3) is right. Freeboard does the same here, so that the results agree",
                    "For the right depth, import the file and remove weir_formula.");
        });
    }

    private void readRates() {
        RATES.lines().forEach(names -> all.and(records.read("the river's rates", names)));
        all.put("KqN", all.number("ratioN") * all.number("q0N"), all.get("ratioN"));
        all.put("KqP", all.number("ratioP") * all.number("q0P"), all.get("ratioP"));
        if (all.number("g_b") > 0 && Math.min(all.number("ratioN"), all.number("ratioP")) < 1) {
            errors.warn(
                    all.get("ratioN").location(),
                    "with an internal half-saturation ratio under 1, QUAL2Kw's bottom algae take up nothing and die unless they are given a starting quota. Freeboard's live",
                    "Expect more algae than in your saved results, if those have none.");
        }
        rates.options(all, river.coefficients);
        river.coefficients
                .put("alkalinity_changes", isYes("alk"), all.get("alk"))
                .put("generic_is_cod", isYes("cod"), all.get("cod"))
                .put("algal_carbon_source", all.text("hco3_p").equals("No") ? "co2" : "bicarbonate", all.get("hco3_p"))
                .put(
                        "bottom_algae_carbon_source",
                        all.text("hco3_b").equals("No") ? "co2" : "bicarbonate",
                        all.get("hco3_b"));
        if (!hyporheic.equals("No")) {
            river.coefficients.put(
                    "hyporheic_exchange", hyporheic.equals("Level 1") ? "level-1" : "level-2", all.get("hyp"));
            rates.lenient(river.coefficients, "biofilm_model", all.get("order_h"), "Zero-order", "First-order");
        }
        rates.river(all, river.coefficients, river.thetas);
    }

    private String isYes(String field) {
        return rates.known(all.get(field), "No", "Yes").toLowerCase(Locale.ROOT);
    }

    private void chooseVariables(List<Field> startingTemperatures) {
        Field field = all.get("vars");
        String variables = rates.known(field, "All", "Temperature", "All except temperature");
        if (variables.equals("Temperature")) {
            errors.warn(
                    field.location(),
                    "the file asks for the temperature alone. Freeboard works out the water's quality too, from rates that may never have been set",
                    "Rely on the temperature only.");
        } else if (variables.equals("All except temperature")) {
            river.coefficients.put("water_temperature", "given", field);
            river.top.values.put("temperature", Objects.requireNonNull(river.headwater.values.get("temperature")));
            for (int r = 0; r < river.reaches.size(); r++) {
                if (startingTemperatures.get(r).number() >= 0) {
                    river.reaches.get(r).own.put("temperature", startingTemperatures.get(r));
                }
            }
        }
    }
}
